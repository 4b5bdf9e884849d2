/** An experiment's results as tables and pages. */
@Internal
@NullMarked
package org.hubcycle.benchmark.pages;

import org.hubcycle.network.Internal;
import org.jspecify.annotations.NullMarked;
