/** Reads benchmark configs: the short form, and Timefold's XML. */
@Internal
@NullMarked
package org.hubcycle.benchmark.config;

import org.hubcycle.network.Internal;
import org.jspecify.annotations.NullMarked;
