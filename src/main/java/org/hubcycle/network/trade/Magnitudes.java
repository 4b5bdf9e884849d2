package org.hubcycle.network.trade;

import static org.hubcycle.network.ValueChecks.each;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.Fleet;
import org.hubcycle.network.Internal;
import org.hubcycle.network.VesselClass;
import org.hubcycle.network.Words;
import org.jspecify.annotations.Nullable;

/**
 * Refuses a figure that is so much larger than the others of its kind that these would be lost in its rounding. A double
 * has sixteen digits, and the cargo programme needs nine of them.
 */
@Internal
public final class Magnitudes {
    private static final double MOST_FOR_MONEY = 1e7;
    private static final double MOST_FOR_VOLUMES = 1e6;

    private record Figure(Field row, String key, double value) {}

    private final List<Figure> perUnit = new ArrayList<>();
    private final List<Figure> perShip = new ArrayList<>();
    private final List<Figure> volumes = new ArrayList<>();

    Magnitudes(Fleet fleet, List<Port> ports, List<Cargo> cargo, List<TradeRoute> routes) {
        each(Field.of("vesselClasses"), fleet.classes(), (row, ship) -> {
            add(perShip, row, "charterPerDay", ship.charterPerDay());
            add(perShip, row, "seaFuelPerDay", ship.seaFuelPerDay() * fleet.fuelPrice());
            ship.canalFees().values().forEach(fee -> add(perShip, row, "canalFees", fee));
        });
        each(Field.of("ports"), ports, (row, port) -> {
            add(perShip, row, "callCost", port.callCost());
            add(perUnit, row, "handlingCost", port.handlingCost());
            add(perUnit, row, "transferCost", port.transferCost());
        });
        each(Field.of("cargo"), cargo, (row, offer) -> {
            add(perUnit, row, "revenue", offer.revenue());
            add(perUnit, row, "penalty", offer.penalty());
            add(volumes, row, "volume", offer.volume());
        });
        each(Field.of("routes"), routes, (row, route) -> add(perShip, row, "voyageCost", route.voyageCost()));
    }

    /** The lower median of the figures above 0; 0 without any. */
    public static double median(DoubleStream figures) {
        double[] sorted = figures.filter(figure -> figure > 0).sorted().toArray();
        return sorted.length == 0 ? 0 : sorted[(sorted.length - 1) / 2];
    }

    private static void add(List<Figure> figures, Field row, String key, @Nullable Double value) {
        if (value != null && value != 0) {
            figures.add(new Figure(row, key, Math.abs(value)));
        }
    }

    void check(Fleet fleet, List<Fault> faults) {
        double capacity = median(fleet.classes().stream().mapToDouble(VesselClass::capacity));
        double ship = median(perShip.stream().mapToDouble(Figure::value));
        double usual = median(perUnit.stream().mapToDouble(Figure::value));
        // Where most figures for a unit are huge, the ships' costs are what would be lost.
        double unit = ship > 0 ? Math.max(ship / capacity, Math.min(usual, ship)) : usual;
        refuse(perUnit, MOST_FOR_MONEY * unit, "amounts for a unit", faults);
        refuse(perShip, MOST_FOR_MONEY * ship, "costs of ships and calls", faults);
        refuse(volumes, MOST_FOR_VOLUMES * capacity, "loads of the ships", faults);
    }

    private static void refuse(List<Figure> figures, double most, String others, List<Fault> faults) {
        for (Figure figure : figures) {
            if (figure.value() > most) {
                faults.add(Fault.of(
                        figure.row().key(figure.key()),
                        null,
                        "is so large that the other " + others + " would be lost in its rounding",
                        switch (figure.key()) {
                            case "penalty" ->
                                "Give at most " + Words.rounded(most)
                                        + ", or for contract cargo set mustCarry instead.";
                            case "seaFuelPerDay" -> "Check it, and the fuelPrice.";
                            default -> "Give at most " + Words.rounded(most) + ".";
                        }));
            }
        }
    }
}
