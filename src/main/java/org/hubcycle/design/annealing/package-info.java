/** Route design by simulated annealing with basin hopping. The other designers borrow its local search. */
@NullMarked
package org.hubcycle.design.annealing;

import org.jspecify.annotations.NullMarked;
