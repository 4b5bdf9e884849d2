package org.hubcycle.benchmark.generator;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubcycle.network.Material;
import org.hubcycle.network.Network;
import org.hubcycle.network.Place;
import org.hubcycle.network.Rates;
import org.hubcycle.network.Route;
import org.hubcycle.network.Stop;
import org.hubcycle.network.TimeUnit;

/**
 * Draws one network of a recipe.
 *
 * <p>The thesis family has the ranges of table 5.1. Where the thesis's own networks (appendices E and F) depart from
 * that table, it follows them: in sailing times, and in the demand and call cost of demand ports. No stop holds stock
 * for less than 1 and the hub never for more, so Assumption 1 holds by construction.
 */
final class NetworkDraw {
    /** A rate for each material triples a file, so larger networks get one rate a stop. */
    private static final int MOST_DEMANDS_WITH_OWN_RATES = Recipe.MOST_DEMANDS / 5;

    private final Recipe recipe;
    private final SplittableRandom random;
    private final List<String> materials;

    NetworkDraw(Recipe recipe) {
        this.recipe = recipe;
        random = new SplittableRandom(recipe.seed());
        materials = IntStream.rangeClosed(1, recipe.sources())
                .mapToObj(i -> "M" + i)
                .toList();
    }

    Network network() {
        boolean thesis = recipe.family().equals(Recipe.THESIS);
        List<Material> cargo = materials.stream()
                .map(id -> new Material(id, thesis ? cents(8, 10) : cents(2, 10)))
                .toList();
        Place hub = Place.builder("Hub")
                .holdingCost(thesis ? each(materials, 0.6, 1) : each(materials, 0.4, 1.2))
                .handlingCost(thesis ? each(materials, 0.15, 0.25) : Rates.of(0.2))
                .build();
        List<Route> routes = new ArrayList<>();
        for (int route = 0; route < recipe.routes(); route++) {
            routes.add(thesis ? thesisRoute(route) : mixedRoute(route));
        }
        String description = "Synthetic, of the " + recipe.family() + " family.";
        return new Network(recipe.name(), description, TimeUnit.YEAR, cargo, hub, routes, null, null);
    }

    private Route thesisRoute(int route) {
        List<Stop> stops = new ArrayList<>();
        for (int stop = 1; stop < Recipe.MOST_STOPS; stop++) {
            Place place = thesisPlace(port(route, stop), List.of(), 400, 500);
            stops.add(Stop.of(place, thesisLeg(), whole(200, 550)));
        }
        String end = "O" + (route + 1);
        // A route without a source ends at the thesis's virtual supply port, which adds only sailing time.
        stops.add(
                route < recipe.sources()
                        ? Stop.of(thesisPlace(end, supplies(route), 1500, 2000), thesisLeg(), whole(600, 800))
                        : Stop.of(Place.builder(end).build(), thesisLeg(), 0));
        return route(route, whole(700, 1000), stops);
    }

    private Place thesisPlace(String port, List<String> supplies, int leastDemand, int mostDemand) {
        Map<String, Double> demand = demand(supplies, leastDemand, mostDemand);
        List<String> stocked =
                Stream.concat(supplies.stream(), demand.keySet().stream()).toList();
        boolean ownRates = recipe.demands() <= MOST_DEMANDS_WITH_OWN_RATES;
        return Place.builder(port)
                .supplies(supplies)
                .demand(demand)
                .holdingCost(ownRates ? each(stocked, 1, 2) : Rates.of(cents(1, 2)))
                .handlingCost(ownRates ? each(stocked, 0.1, 0.5) : Rates.of(cents(0.1, 0.5)))
                .build();
    }

    private double thesisLeg() {
        return whole(1, 5) / 200;
    }

    private Route mixedRoute(int route) {
        double volume = logUniform(10, 1000);
        double dues = logUniform(400, 10_000);
        int count = random.nextInt(2, Recipe.MOST_STOPS + 1);
        List<Stop> stops = new ArrayList<>();
        for (int stop = 1; stop <= count; stop++) {
            List<String> supplies = stop == count ? supplies(route) : List.of();
            Place place = Place.builder(port(route, stop))
                    .supplies(supplies)
                    .demand(demand(supplies, (int) (0.5 * volume), (int) (1.5 * volume)))
                    .holdingCost(Rates.of(cents(1, 2)))
                    .handlingCost(Rates.of(cents(0.1, 0.5)))
                    .build();
            stops.add(Stop.of(place, whole(40, 250) / 10_000, whole((int) (0.3 * dues), (int) dues)));
        }
        return route(route, whole((int) (0.75 * dues), (int) (1.25 * dues)), stops);
    }

    private static Route route(int index, double hubCallCost, List<Stop> stops) {
        return Route.builder("R" + (index + 1))
                .hubCallCost(hubCallCost)
                .stops(stops)
                .build();
    }

    private static String port(int route, int stop) {
        return "P" + (route + 1) + "." + stop;
    }

    private List<String> supplies(int route) {
        return route < recipe.sources() ? List.of(materials.get(route)) : List.of();
    }

    private Map<String, Double> demand(List<String> supplies, int least, int most) {
        IntStream wanted = recipe.materialsPerStop() < materials.size()
                ? sample(recipe.materialsPerStop())
                : IntStream.range(0, materials.size());
        Map<String, Double> demand = new LinkedHashMap<>();
        wanted.mapToObj(materials::get)
                .filter(id -> !supplies.contains(id))
                .forEachOrdered(id -> demand.put(id, whole(least, most)));
        return demand;
    }

    /** Floyd's sampling, whose work does not grow with the count of materials. */
    private IntStream sample(int count) {
        Set<Integer> chosen = new TreeSet<>();
        for (int last = materials.size() - count; last < materials.size(); last++) {
            if (!chosen.add(random.nextInt(last + 1))) {
                chosen.add(last);
            }
        }
        return chosen.stream().mapToInt(Integer::intValue);
    }

    private Rates each(List<String> ids, double least, double most) {
        Map<String, Double> rates = new LinkedHashMap<>();
        ids.forEach(id -> rates.put(id, cents(least, most)));
        return Rates.of(rates);
    }

    private double whole(int least, int most) {
        return random.nextInt(least, most + 1);
    }

    private double cents(double least, double most) {
        return whole((int) Math.round(100 * least), (int) Math.round(100 * most)) / 100;
    }

    private double logUniform(double least, double most) {
        return least * StrictMath.pow(most / least, random.nextDouble());
    }
}
