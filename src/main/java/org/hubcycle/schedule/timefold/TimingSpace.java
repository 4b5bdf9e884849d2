package org.hubcycle.schedule.timefold;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubcycle.cost.scorer.TimingModel;
import org.hubcycle.cost.ship.LegBills;
import org.hubcycle.cost.timing.CallNetwork;
import org.hubcycle.cost.timing.CargoWay;
import org.hubcycle.cost.timing.Connection;
import org.hubcycle.cost.timing.Harbour;
import org.hubcycle.cost.timing.Journey;
import org.hubcycle.cost.timing.Minutes;
import org.hubcycle.cost.timing.TimedCall;
import org.hubcycle.schedule.fit.RouteFit;
import org.hubcycle.schedule.fit.Slots;

/**
 * A {@link TimingModel} in the whole numbers of a score. Each journey's rates are rounded once and then added up, so
 * that times which cost the same score the same, and the next aim can decide between them.
 */
final class TimingSpace {
    /** What the worst times score, well inside a long and exact in a double. */
    private static final double RANGE = 1e15;

    private static final double LONG_LATE = 3 * 24 * 60;

    final TimingModel model;
    final CallNetwork network;
    final List<RouteFit> fits;
    final int size;

    /** By leg, for each of its minutes. */
    final long[] legCost;

    final long[] legVolume;

    final Connection[] connections;

    /** By connection, for each minute of waiting. */
    final long[] connectionCost;

    final long[] connectionVolume;

    /** Those with a transit limit. */
    final Journey[] journeys;

    /** By journey: what it loses by being late, or -1 if it may not be. */
    final long[] loss;

    /** By call, the numbers of those that its time bears on; its harbour is -1 if it has none. */
    final int[][] connectionsAt;

    final int[][] journeysAt;
    final int[] harbourAt;

    final double perMoney;

    TimingSpace(TimingModel model, List<RouteFit> fits) {
        this.model = model;
        this.fits = fits;
        network = model.network();
        size = network.callCount();
        double minute = Minutes.toTime(model.unit(), 1);
        double longest = IntStream.range(0, network.routeCount())
                .map(network::turn)
                .max()
                .orElse(1);
        perMoney = scale(mostMoney(longest * minute));
        double perVolume = scale(network.journeys().stream()
                .mapToDouble(journey -> 2 * journey.volume() * journey.hops().size() * longest)
                .sum());
        legCost = new long[size];
        legVolume = new long[size];
        Arrays.setAll(legCost, leg -> Math.round(perMoney * model.leg(leg).waitingCost() * minute));
        Map<Connection, long[]> weights = new LinkedHashMap<>();
        for (Journey journey : network.journeys()) {
            long volume = Math.round(perVolume * journey.volume());
            load(journey, Math.round(perMoney * journey.transitCost() * minute), volume);
            for (int index = 0; index < journey.way().connections().size(); index++) {
                long[] sums =
                        weights.computeIfAbsent(journey.way().connections().get(index), key -> new long[2]);
                sums[0] += Math.round(perMoney * journey.holdingCosts().get(index) * minute);
                sums[1] += volume;
            }
        }
        connections = weights.keySet().toArray(Connection[]::new);
        connectionCost = weights.values().stream().mapToLong(sums -> sums[0]).toArray();
        connectionVolume = weights.values().stream().mapToLong(sums -> sums[1]).toArray();
        journeys = network.journeys().stream()
                .filter(journey -> Double.isFinite(journey.limit()))
                .toArray(Journey[]::new);
        loss = Arrays.stream(journeys)
                .mapToLong(journey -> Double.isFinite(journey.worth()) ? Math.round(perMoney * journey.worth()) : -1)
                .toArray();
        connectionsAt =
                byCall(connections.length, index -> IntStream.of(connections[index].from(), connections[index].to()));
        journeysAt = byCall(journeys.length, index -> journeys[index].way().calls());
        List<Harbour> harbours = network.harbours();
        harbourAt = Arrays.stream(byCall(
                        harbours.size(),
                        index -> Arrays.stream(harbours.get(index).calls())))
                .mapToInt(own -> own.length == 0 ? -1 : own[0])
                .toArray();
    }

    private static double scale(double most) {
        return most > 0 ? RANGE / most : 0;
    }

    private double mostMoney(double longest) {
        double most = 0;
        for (int leg = 0; leg < size; leg++) {
            most += model.leg(leg).waitingCost() * longest
                    + model.leg(leg).hurryCost(model.leg(leg).least());
        }
        for (Journey journey : network.journeys()) {
            most += Double.isFinite(journey.limit()) && Double.isFinite(journey.worth()) ? journey.worth() : 0;
            most += journey.transitCost() * journey.hops().size() * longest;
            for (double holding : journey.holdingCosts()) {
                most += holding * longest;
            }
        }
        return most;
    }

    private void load(Journey journey, long cost, long volume) {
        for (CargoWay.Hop hop : journey.hops()) {
            for (int step = 0, leg = network.first(hop.route()) + hop.call();
                    step < hop.legs();
                    step++, leg = network.next(leg)) {
                legCost[leg] += cost;
                legVolume[leg] += volume;
            }
        }
    }

    private int[][] byCall(int count, IntFunction<IntStream> calls) {
        IntStream.Builder[] found =
                Stream.generate(IntStream::builder).limit(size).toArray(IntStream.Builder[]::new);
        IntStream.range(0, count)
                .forEach(index -> calls.apply(index).distinct().forEach(call -> found[call].add(index)));
        return Arrays.stream(found).map(own -> own.build().toArray()).toArray(int[][]::new);
    }

    long legCost(int leg, int minutes) {
        LegBills bills = model.leg(leg);
        return legCost[leg] * minutes + Math.round(perMoney * bills.hurryCost(Math.max(bills.least(), minutes)));
    }

    /** Late cargo may find another way, and a little late is near to on time, so the loss grows over the first days. */
    long lateCost(int journey, long minutes) {
        return minutes == 0 ? 0 : Math.round((double) loss[journey] * (1 + Math.min(1, minutes / LONG_LATE)) / 2);
    }

    Slots slots(int call) {
        return fits.get(network.call(call).route()).slots(call);
    }

    /** The minutes from the last full hour to the start of a stay. */
    int pastTheHour(int call, int time) {
        TimedCall own = network.call(call);
        return Math.floorMod(own.clock().local(time - own.stay()).minutes(), 60);
    }

    /** Moves each route by whole periods, so that it leaves its first call within the first. */
    void normalise(int[] times) {
        for (int route = 0; route < network.routeCount(); route++) {
            int first = network.first(route);
            int shift = times[first]
                    - Math.floorMod(times[first], network.weeks(route).period());
            for (int call = first; shift != 0 && call < first + network.size(route); call++) {
                times[call] -= shift;
            }
        }
    }
}
