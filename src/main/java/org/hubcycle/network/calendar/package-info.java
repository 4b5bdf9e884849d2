/** What a planner states of the week: berths, windows, time zones, ties and buffers. */
@NullMarked
package org.hubcycle.network.calendar;

import org.jspecify.annotations.NullMarked;
