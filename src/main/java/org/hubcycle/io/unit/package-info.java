/** Quantities: what each field measures, the units that people write, and the conversion between the two. */
@Internal
@NullMarked
package org.hubcycle.io.unit;

import org.hubcycle.network.Internal;
import org.jspecify.annotations.NullMarked;
