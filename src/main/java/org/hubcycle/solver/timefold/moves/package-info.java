/** Works out starting plans and compound moves, for Timefold to score. It uses no framework type. */
@Internal
@NullMarked
package org.hubcycle.solver.timefold.moves;

import org.hubcycle.network.Internal;
import org.jspecify.annotations.NullMarked;
