/** The thesis's genetic algorithms (chapter 6) on Jenetics, and alterers for anyone's own engine. */
@NullMarked
package org.hubcycle.solver.jenetics;

import org.jspecify.annotations.NullMarked;
