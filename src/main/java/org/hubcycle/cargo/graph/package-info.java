/** The legs of a trade's routes as a graph, with the least prices and times through it. It knows nothing of the rows. */
@Internal
@NullMarked
package org.hubcycle.cargo.graph;

import org.hubcycle.network.Internal;
import org.jspecify.annotations.NullMarked;
