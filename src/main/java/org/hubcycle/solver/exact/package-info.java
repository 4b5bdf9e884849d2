/** The exact method: minimum cuts, level by level, for a fixed or a free base period; and the bounds that they give. */
@NullMarked
package org.hubcycle.solver.exact;

import org.jspecify.annotations.NullMarked;
