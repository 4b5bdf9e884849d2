/**
 * A network compiled to primitive arrays, plans, and their costs. Only this package and its subpackages hold a cost
 * formula.
 */
@NullMarked
package org.hubcycle.cost;

import org.jspecify.annotations.NullMarked;
