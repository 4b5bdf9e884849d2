/**
 * Files in and out. Every format is read into one tree of {@code Node}s that remember where they stood, so that one
 * binder and one set of messages serve them all.
 */
@NullMarked
package org.hubcycle.io;

import org.jspecify.annotations.NullMarked;
