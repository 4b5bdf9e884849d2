package org.hubcycle.io.text;

/** Something read from a file, which can say where it stood. */
public interface Located {
    String place();
}
