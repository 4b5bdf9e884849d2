package org.hubcycle.io.linerlib;

import java.util.Locale;

/** LINERLIB's three cases of an instance. The high one has more and cheaper ships, the low one fewer and dearer. */
public enum FleetCase {
    LOW(1.4, 0.8),
    BASE(1, 1),
    HIGH(0.8, 1.2);

    private static final double CHARTER_STEP = 1000;

    private final double charterFactor;
    private final double shipsFactor;

    FleetCase(double charterFactor, double shipsFactor) {
        this.charterFactor = charterFactor;
        this.shipsFactor = shipsFactor;
    }

    /** The name used on the command line. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    double charter(double base) {
        return this == BASE ? base : CHARTER_STEP * Math.round(base * charterFactor / CHARTER_STEP);
    }

    int ships(int base) {
        return (int) Math.round(base * shipsFactor);
    }
}
