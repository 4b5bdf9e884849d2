/** Questions answered by solving again: how the plan responds to other figures, and what each limit costs. */
@NullMarked
package org.hubcycle.whatif;

import org.jspecify.annotations.NullMarked;
