/** Draws synthetic networks. */
@Internal
@NullMarked
package org.hubcycle.benchmark.generator;

import org.hubcycle.network.Internal;
import org.jspecify.annotations.NullMarked;
