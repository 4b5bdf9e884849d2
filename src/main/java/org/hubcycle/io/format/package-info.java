/** Format 1 of networks and trades: which keys and tables there are, and their binding to records. */
@Internal
@NullMarked
package org.hubcycle.io.format;

import org.hubcycle.network.Internal;
import org.jspecify.annotations.NullMarked;
