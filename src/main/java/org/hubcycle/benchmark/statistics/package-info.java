/** Summaries and paired tests of the runs of an experiment. */
@Internal
@NullMarked
package org.hubcycle.benchmark.statistics;

import org.hubcycle.network.Internal;
import org.jspecify.annotations.NullMarked;
