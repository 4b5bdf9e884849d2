/** Tables: cells under headers, whatever file holds them, and CSV. */
@Internal
@NullMarked
package org.hubcycle.io.table;

import org.hubcycle.network.Internal;
import org.jspecify.annotations.NullMarked;
