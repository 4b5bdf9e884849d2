/** Document trees: nodes that remember where they stood, read from and written to JSON and YAML. */
@Internal
@NullMarked
package org.hubcycle.io.tree;

import org.hubcycle.network.Internal;
import org.jspecify.annotations.NullMarked;
