/** The entry point for library users: {@link org.hubcycle.Hubcycle}. */
@NullMarked
package org.hubcycle;

import org.jspecify.annotations.NullMarked;
