/** The report's map of the routes, and the schematic that stands in for it without positions. */
@Internal
@NullMarked
package org.hubcycle.report.map;

import org.hubcycle.network.Internal;
import org.jspecify.annotations.NullMarked;
