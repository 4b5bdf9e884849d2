/** Serves the workbench to a browser on this computer. */
@Internal
@NullMarked
package org.hubcycle.workbench.server;

import org.hubcycle.network.Internal;
import org.jspecify.annotations.NullMarked;
