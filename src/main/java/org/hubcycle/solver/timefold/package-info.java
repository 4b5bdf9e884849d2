/**
 * Local search on Timefold, for every kind of problem, and the planning model on which to write moves, move factories
 * and selection filters. Solver XML may rely on the name of every public class here.
 */
@NullMarked
package org.hubcycle.solver.timefold;

import org.jspecify.annotations.NullMarked;
