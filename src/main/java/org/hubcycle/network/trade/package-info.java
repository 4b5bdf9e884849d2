/** A trade in the planner's words: ports, cargo from port to port, a fleet, and perhaps today's routes. */
@NullMarked
package org.hubcycle.network.trade;

import org.jspecify.annotations.NullMarked;
