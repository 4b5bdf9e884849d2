/** The thesis's view of the problem: order the routes by interval, then choose multipliers for that ordering. */
@NullMarked
package org.hubcycle.solver.ordering;

import org.jspecify.annotations.NullMarked;
