/** Where calls fit their windows and ties, and the proofs that no timetable does. */
@Internal
@NullMarked
package org.hubcycle.schedule.fit;

import org.hubcycle.network.Internal;
import org.jspecify.annotations.NullMarked;
