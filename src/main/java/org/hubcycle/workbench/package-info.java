/** A planner's work on one file: edits, their prices and times, improvements and kept alternatives. */
@Internal
@NullMarked
package org.hubcycle.workbench;

import org.hubcycle.network.Internal;
import org.jspecify.annotations.NullMarked;
