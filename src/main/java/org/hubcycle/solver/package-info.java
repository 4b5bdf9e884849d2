/** The plug-in interface for solvers, and what every run shares: options, progress and the result. */
@NullMarked
package org.hubcycle.solver;

import org.jspecify.annotations.NullMarked;
