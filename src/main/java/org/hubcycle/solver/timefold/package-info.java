/**
 * Local search on Timefold, for every kind of problem. Apart from the two plug-ins, a class here is public only because
 * Timefold's XML names it or a benchmark needs it.
 */
@NullMarked
package org.hubcycle.solver.timefold;

import org.jspecify.annotations.NullMarked;
