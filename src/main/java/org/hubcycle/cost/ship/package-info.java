/** The bills of one route: what its cargo and calls cost, and its ships at each class, number, speed and course. */
@Internal
@NullMarked
package org.hubcycle.cost.ship;

import org.hubcycle.network.Internal;
import org.jspecify.annotations.NullMarked;
