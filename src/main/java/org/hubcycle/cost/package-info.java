/**
 * A network compiled to primitive arrays, plans, and the full and the incremental scorer. No other package holds a cost
 * formula.
 */
@NullMarked
package org.hubcycle.cost;

import org.jspecify.annotations.NullMarked;
