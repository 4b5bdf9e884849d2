/**
 * The entry points for files. Every format is read into one tree of nodes that remember where they stood, so that one
 * binder and one set of messages serve them all.
 */
@NullMarked
package org.hubcycle.io;

import org.jspecify.annotations.NullMarked;
