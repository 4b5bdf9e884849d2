package org.hubcycle.cost;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a plan means for a trade, beyond its costs. Amounts are per time unit.
 *
 * @param co2 tons, wherever they are emitted
 * @param routes in the plan's order
 * @param cargo in the trade's order
 */
public record TradeFigures(double revenue, double co2, List<Account> routes, List<CargoFigures> cargo) {
    public TradeFigures {
        routes = List.copyOf(routes);
        cargo = List.copyOf(cargo);
    }

    /**
     * One route.
     *
     * @param costs its own: all but the penalties, and the stock that waits because two routes' intervals differ
     * @param utilisation the share of its slot-miles that cargo fills
     */
    public record Account(List<Leg> legs, Costs costs, double co2, double utilisation) {
        public Account {
            legs = List.copyOf(legs);
        }

        /** Port ids, in sailing order. */
        public List<String> calls() {
            return legs.stream().map(Leg::from).toList();
        }
    }

    /**
     * One leg, between two port ids.
     *
     * @param load aboard each ship
     * @param slotValue what one more slot would earn on each sailing, at most; absent where cargo that must be carried
     *     needs it
     * @param estimated whether the miles come from the coastline
     */
    public record Leg(
            String from,
            String to,
            double miles,
            List<String> canals,
            double load,
            @Nullable Double slotValue,
            boolean estimated) {}

    /** The volume that must be carried and is not. */
    public double shortfall() {
        return cargo.stream()
                .filter(row -> row.cargo().mustBeCarried())
                .mapToDouble(CargoFigures::left)
                .sum();
    }
}
