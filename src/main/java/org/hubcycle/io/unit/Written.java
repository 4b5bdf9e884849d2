package org.hubcycle.io.unit;

import org.hubcycle.io.text.Located;
import org.hubcycle.io.text.NumberStyle;

/** A figure as its file has it. */
public interface Written extends Located {
    String text();

    /** Whether the file types it as a number, which has one spelling. */
    boolean isTyped();

    /** What its cell's format, a row of units or its header says. */
    Unit unit();

    NumberStyle numberStyle();
}
