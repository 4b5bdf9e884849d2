/** A plan as dated calls, cargo and stock levels, and a replay of those calls that checks the scorer. */
@NullMarked
package org.hubcycle.schedule;

import org.jspecify.annotations.NullMarked;
