/** The planning value of the Timefold model of intervals and ships. */
@NullMarked
package org.hubcycle.solver.timefold.value;

import org.jspecify.annotations.NullMarked;
