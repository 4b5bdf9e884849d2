/** Text and numerals: encodings, the spellings of names and numbers, limits on size, and files written whole. */
@Internal
@NullMarked
package org.hubcycle.io.text;

import org.hubcycle.network.Internal;
import org.jspecify.annotations.NullMarked;
