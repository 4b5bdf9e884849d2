/**
 * Local search on Timefold, for every kind of problem. Apart from the two plug-ins, a class here is public only because
 * Timefold or the benchmarker must reach it. Solver XML may rely on the names; the members are not part of the stable API.
 */
@NullMarked
package org.hubcycle.solver.timefold;

import org.jspecify.annotations.NullMarked;
