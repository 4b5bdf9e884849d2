/** Figures of a valid network or trade that can hardly be right, and deserve a warning. */
@Internal
@NullMarked
package org.hubcycle.network.doubt;

import org.hubcycle.network.Internal;
import org.jspecify.annotations.NullMarked;
