package org.hubcycle.cost.trade;

/**
 * All that sets a unit of cargo apart on its way. Units of one kind share a search for ways.
 *
 * @param transitCost per time unit aboard
 */
public record CargoKind(double transitCost) implements Comparable<CargoKind> {
    /** The kind that costs no more than either on any way. */
    public CargoKind least(CargoKind other) {
        return new CargoKind(Math.min(transitCost, other.transitCost));
    }

    /** Kinds that cost about the same come together. */
    @Override
    public int compareTo(CargoKind other) {
        return Double.compare(transitCost, other.transitCost);
    }
}
