/** Which solvers run on which networks, and the runs themselves, on Timefold's benchmarker. */
@Internal
@NullMarked
package org.hubcycle.benchmark.experiment;

import org.hubcycle.network.Internal;
import org.jspecify.annotations.NullMarked;
