/** The report's charts: the timetable, the hub's stock, and the cost against the base period. */
@Internal
@NullMarked
package org.hubcycle.report.chart;

import org.hubcycle.network.Internal;
import org.jspecify.annotations.NullMarked;
