package org.hubcycle.schedule;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hubcycle.cost.CallTimes;
import org.hubcycle.cost.RouteFigures;
import org.hubcycle.cost.scorer.TimingModel;
import org.hubcycle.cost.timing.CallNetwork;
import org.hubcycle.cost.timing.CargoWay;
import org.hubcycle.cost.timing.Journey;
import org.hubcycle.cost.timing.Minutes;
import org.hubcycle.cost.timing.PortClock;
import org.hubcycle.cost.timing.TimedCall;
import org.hubcycle.cost.traffic.Cycle;
import org.hubcycle.cost.traffic.Traffic;
import org.hubcycle.network.Internal;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Operation;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.calendar.WeekTime;
import org.hubcycle.solver.Result;
import org.jspecify.annotations.Nullable;

/** The timetable that a line publishes: each call by weekday and local time, the transit times, and the berths. */
public final class ProForma {
    /** Own speeds nearly all differ from their mean, so a smaller difference is not marked. */
    private static final double NOTABLE_KNOTS = 0.5;

    private static final int MOST_STAYS_CHARTED = 2000;

    private final Result result;
    private final CallTimes legs;
    private final Traffic traffic;
    private final CallNetwork network;
    private final TimeUnit unit;
    private final Selection selection;
    private final int[] times;

    /**
     * One call of a route's first voyage. Its times are on the port's clock in winter.
     *
     * @param zone absent if no port has one
     * @param approach the leg that leads here
     * @param faster whether that leg is sailed above the route's speed, which is the mean if each leg has its own
     * @param estimated whether its miles come from the coastline
     * @param delay the part of its sailing time for which canals hold the ship up
     */
    public record Entry(
            RouteFigures route,
            String port,
            WeekTime arrives,
            WeekTime leaves,
            @Nullable ZoneId zone,
            CallTimes.Leg approach,
            boolean faster,
            boolean estimated,
            double delay) {
        /** A call with no delay on the way. */
        public Entry(
                RouteFigures route,
                String port,
                WeekTime arrives,
                WeekTime leaves,
                @Nullable ZoneId zone,
                CallTimes.Leg approach,
                boolean faster,
                boolean estimated) {
            this(route, port, arrives, leaves, zone, approach, faster, estimated, 0);
        }
    }

    private ProForma(Result result, CallTimes legs, Selection selection) {
        this.result = result;
        this.legs = legs;
        traffic = result.problem().model().traffic();
        this.selection = selection.within(traffic);
        unit = result.operation().timeUnit();
        network = new TimingModel(result.problem().model(), result.evaluation()).network();
        times = legs.routes().stream()
                .flatMap(List::stream)
                .mapToInt(leg -> (int) Math.round(Minutes.of(unit, leg.start())))
                .toArray();
    }

    /**
     * The chosen routes and ports of a schedule.
     *
     * @throws InvalidInputException if it lacks one of them
     */
    public static ProForma of(Schedule schedule, Selection selection) {
        return new ProForma(schedule.result(), schedule.times(), selection);
    }

    public Operation operation() {
        return result.operation();
    }

    /** How its times of day are to be read; empty where no clock differs from another or changes. */
    public Optional<String> clockNote() {
        if (network.zones().home() == null) {
            return Optional.empty();
        }
        List<PortClock> clocks = IntStream.range(0, times.length)
                .mapToObj(call -> network.call(call).clock())
                .toList();
        List<String> changes = new ArrayList<>();
        if (clocks.stream().anyMatch(PortClock::goesForward)) {
            changes.add("later by the clock in summer time");
        }
        if (clocks.stream().anyMatch(PortClock::goesBack)) {
            changes.add("earlier by a clock that is put back, as Morocco's is for Ramadan");
        }
        String note = changes.isEmpty()
                ? "Times are local."
                : "Times are local, in winter. Ships keep UTC all year, so a call comes "
                        + String.join(", and ", changes) + ". Windows are kept in both seasons.";
        return Optional.of(note + zoneNote().map(more -> " " + more).orElse(""));
    }

    /** The part of that note on the ports that state no zone. */
    @Internal
    public Optional<String> zoneNote() {
        Set<String> called = IntStream.range(0, times.length)
                .filter(this::isSelected)
                .mapToObj(call -> network.call(call).port().port())
                .collect(Collectors.toSet());
        return network.zones().notes(called).stream().reduce((one, other) -> one + " " + other);
    }

    /** Route by route, in sailing order. */
    public List<Entry> calls() {
        return IntStream.range(0, times.length)
                .filter(this::isSelected)
                .mapToObj(this::entry)
                .toList();
    }

    private boolean isSelected(int call) {
        return selection.includes(
                network.call(call).routeId(), network.call(call).port().label());
    }

    private Entry entry(int index) {
        TimedCall call = network.call(index);
        RouteFigures route = result.routes().get(call.route());
        int leg = network.previous(index) - network.first(call.route());
        CallTimes.Leg approach = legs.routes().get(call.route()).get(leg);
        return new Entry(
                route,
                call.port().label(),
                call.clock().local(times[index] - call.stay()),
                call.clock().local(times[index]),
                network.zones().zone(call.port().port()),
                approach,
                isFaster(call.route(), approach.speed()),
                isEstimated(call.route(), leg),
                traffic.cycles().get(call.route()).passage(leg).delay());
    }

    private boolean isFaster(int route, @Nullable Double speed) {
        Double usual = result.routes().get(route).speed();
        boolean ownSpeeds = result.trade()
                .filter(trade -> !trade.routes().get(route).paces().isEmpty())
                .isPresent();
        return speed != null && usual != null && speed > usual + (ownSpeeds ? NOTABLE_KNOTS : 0);
    }

    /** Whether canals hold up any ship of the plan. */
    public boolean hasDelays() {
        return traffic.cycles().stream()
                .anyMatch(cycle -> IntStream.range(0, cycle.size())
                        .anyMatch(leg -> cycle.passage(leg).delay() > 0));
    }

    private boolean isEstimated(int route, int leg) {
        Cycle cycle = traffic.cycles().get(route);
        return cycle.passage(leg % cycle.size()).estimated();
    }

    /** The ways that load or discharge at a selected call, the largest first. */
    public List<Transit> transits() {
        return network.journeys().stream()
                .filter(journey -> isSelected(journey.way()))
                .map(this::transit)
                .sorted(Comparator.comparingDouble(Transit::volume).reversed())
                .toList();
    }

    private boolean isSelected(CargoWay way) {
        return way.calls().anyMatch(this::isSelected)
                || IntStream.range(0, way.hops().size())
                        .filter(way::isBought)
                        .anyMatch(hop -> selection.includes(
                                        way.routeId(hop), way.from(hop).label())
                                || selection.includes(
                                        way.routeId(hop), way.to(hop).label()));
    }

    private Transit transit(Journey journey) {
        CargoWay way = journey.way();
        int hops = way.hops().size();
        List<Transit.Change> changes = IntStream.range(1, hops)
                .mapToObj(hop -> new Transit.Change(
                        way.from(hop).label(), way.routeId(hop), Minutes.toTime(unit, way.waitFor(hop, times))))
                .toList();
        return new Transit(
                way.from(0).label(),
                way.to(hops - 1).label(),
                journey.volume(),
                way.routeId(0),
                way.isBought(0) ? null : network.call(way.origin()).clock().local(times[way.origin()]),
                changes,
                Minutes.toTime(unit, way.transit(times)),
                Minutes.toTime(unit, journey.limit()),
                journey.hops().stream()
                        .anyMatch(hop -> IntStream.range(hop.call(), hop.call() + hop.legs())
                                .anyMatch(leg -> isEstimated(hop.route(), leg))));
    }

    /**
     * For each selected port with more than one call, the busiest first. A chart shows every route that calls there.
     */
    public List<BerthChart> berths() {
        return network.byPort().stream()
                .filter(calls -> calls.length > 1 && Arrays.stream(calls).anyMatch(this::isSelected))
                .sorted(Comparator.comparingInt(calls -> -calls.length))
                .flatMap(calls -> chart(calls).stream())
                .toList();
    }

    /** None where a ship comes every few minutes. */
    private Optional<BerthChart> chart(int[] calls) {
        int longest = Arrays.stream(calls)
                .map(call -> network.call(call).interval())
                .max()
                .orElseThrow();
        int weeks = (longest - 1) / WeekTime.WEEK + 1;
        int span = weeks * WeekTime.WEEK;
        if (Arrays.stream(calls)
                        .mapToObj(network::call)
                        .mapToLong(call -> (span + call.alongside()) / call.interval())
                        .sum()
                > MOST_STAYS_CHARTED) {
            return Optional.empty();
        }
        List<BerthChart.Stay> stays = new ArrayList<>();
        for (int index : calls) {
            TimedCall call = network.call(index);
            int first = Math.floorMod(call.clock().local(times[index]).minutes() - 1, call.interval()) + 1;
            for (int until = first; until - call.alongside() < span; until += call.interval()) {
                stays.add(new BerthChart.Stay(call.route(), call.routeId(), until - call.alongside(), until));
            }
        }
        stays.sort(Comparator.comparingInt(BerthChart.Stay::from));
        TimedCall any = network.call(calls[0]);
        return Optional.of(new BerthChart(
                any.port().label(),
                any.port().berthing().berths(),
                weeks,
                stays,
                any.clock().spans()));
    }
}
