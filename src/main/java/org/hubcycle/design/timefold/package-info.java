/** Route design by local search on Timefold. Solver XML may rely on the names of the public classes. */
@NullMarked
package org.hubcycle.design.timefold;

import org.jspecify.annotations.NullMarked;
