package org.hubcycle.cost.ship;

/**
 * Tons of fuel.
 *
 * @param idle in port and waiting
 * @param charged the part of both on which carbon is charged
 */
public record Burn(double atSea, double idle, double charged) {
    static final Burn NONE = new Burn(0, 0, 0);

    Burn plus(Burn other) {
        return new Burn(atSea + other.atSea, idle + other.idle, charged + other.charged);
    }

    public double tons() {
        return atSea + idle;
    }
}
