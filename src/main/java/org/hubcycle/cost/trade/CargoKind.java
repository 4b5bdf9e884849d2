package org.hubcycle.cost.trade;

import java.util.Comparator;

/**
 * All that sets a unit apart on its way. Units of one kind share a search for ways.
 *
 * @param weight tons
 * @param transitCost per time unit aboard
 */
public record CargoKind(boolean empty, boolean reefer, double weight, double transitCost)
        implements Comparable<CargoKind> {
    /** Dry cargo that weighs nothing and does not mind its time. */
    public static final CargoKind PLAIN = new CargoKind(false, false, 0, 0);

    private static final Comparator<CargoKind> ORDER = Comparator.comparing(CargoKind::empty)
            .thenComparing(CargoKind::reefer)
            .thenComparingDouble(CargoKind::weight)
            .thenComparingDouble(CargoKind::transitCost);

    /** The kind that costs no more than either on any way. Both must be laden, or both empty. */
    public CargoKind least(CargoKind other) {
        return new CargoKind(
                empty,
                reefer && other.reefer,
                Math.min(weight, other.weight),
                Math.min(transitCost, other.transitCost));
    }

    /** Kinds that cost about the same come together, and empties last. */
    @Override
    public int compareTo(CargoKind other) {
        return ORDER.compare(this, other);
    }
}
