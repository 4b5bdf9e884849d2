/** A hub network in the planner's words: immutable records and their validation. */
@NullMarked
package org.hubcycle.network;

import org.jspecify.annotations.NullMarked;
