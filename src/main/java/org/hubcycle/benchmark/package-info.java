/** Generated networks, and experiments that run solvers on networks through Timefold's benchmarker. */
@NullMarked
package org.hubcycle.benchmark;

import org.jspecify.annotations.NullMarked;
