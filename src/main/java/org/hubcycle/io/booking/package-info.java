/** A trade's list of cargo as a line exports it: by booking or by week, in boxes, with rates or totals. */
@Internal
@NullMarked
package org.hubcycle.io.booking;

import org.hubcycle.network.Internal;
import org.jspecify.annotations.NullMarked;
