/** The keys and tables of plans and results. */
@Internal
@NullMarked
package org.hubcycle.io.plan;

import org.hubcycle.network.Internal;
import org.jspecify.annotations.NullMarked;
