package org.hubcycle.cost;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.hubcycle.network.Internal;

/**
 * A route's share of a trade's revenue and cost, per time unit, by the {@link #RULE}. The shares of a plan's routes add
 * up to its own figures.
 *
 * @param sharedCost its part of the costs that belong to no route
 */
@Internal
public record RouteShare(double revenue, double ownCost, double sharedCost) {
    public static final String RULE = "A cargo's revenue is shared among the routes that carry it by its miles on each."
            + " What belongs to no route, such as penalties, idle ships and bought slots, is shared in proportion to their own costs.";

    public double profit() {
        return revenue - ownCost - sharedCost;
    }

    /** In the plan's order; none for a hub network, which has no revenue. */
    public static List<RouteShare> of(Evaluation priced) {
        TradeFigures trade = priced.trade();
        if (trade == null) {
            return List.of();
        }
        double[] revenues = byMiles(priced.routes(), trade);
        double[] costs = trade.routes().stream()
                .mapToDouble(route -> route.costs().total())
                .toArray();
        // Cargo that rides only in bought slots earns on no route.
        double otherRevenue = trade.revenue() - Arrays.stream(revenues).sum();
        double otherCost = priced.totalCost() - Arrays.stream(costs).sum();
        double[] parts = proportions(costs);
        return IntStream.range(0, costs.length)
                .mapToObj(route -> new RouteShare(
                        revenues[route] + parts[route] * otherRevenue, costs[route], parts[route] * otherCost))
                .toList();
    }

    private static double[] byMiles(List<RouteFigures> routes, TradeFigures trade) {
        Map<String, Integer> places = new HashMap<>();
        routes.forEach(route -> places.put(route.id(), places.size()));
        ToIntFunction<CargoFigures.Stretch> place = ride -> Objects.requireNonNull(places.get(ride.route()));
        double[] revenues = new double[routes.size()];
        for (CargoFigures row : trade.cargo()) {
            double rate = Objects.requireNonNullElse(row.cargo().revenue(), 0.0);
            for (CargoFigures.Way way : row.ways()) {
                List<CargoFigures.Stretch> own =
                        way.rides().stream().filter(ride -> !ride.bought()).toList();
                double[] parts = proportions(own.stream()
                        .mapToDouble(ride ->
                                miles(trade.routes().get(place.applyAsInt(ride)).legs(), ride))
                        .toArray());
                for (int ride = 0; ride < parts.length; ride++) {
                    revenues[place.applyAsInt(own.get(ride))] += parts[ride] * rate * way.volume();
                }
            }
        }
        return revenues;
    }

    private static double miles(List<TradeFigures.Leg> legs, CargoFigures.Stretch ride) {
        return IntStream.range(ride.call(), ride.call() + ride.legs())
                .mapToDouble(leg -> legs.get(leg % legs.size()).miles())
                .sum();
    }

    /** Equal if there is nothing to go by. */
    private static double[] proportions(double[] weights) {
        double sum = Arrays.stream(weights).sum();
        return Arrays.stream(weights)
                .map(weight -> sum > 0 ? weight / sum : 1.0 / weights.length)
                .toArray();
    }
}
