package org.hubcycle.io.linerlib;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Service;
import org.hubcycle.network.Fleet;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.trade.Cargo;
import org.hubcycle.network.trade.Port;
import org.hubcycle.network.trade.Rules;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.network.trade.TradeRoute;
import org.jspecify.annotations.Nullable;

/**
 * A LINERLIB instance as a trade under the benchmark's rules, with the plan of a published log if one is given.
 *
 * <pre>{@code
 * Trade trade = LinerLibTrade.builder(folder, "WAF").fleetCase(FleetCase.HIGH).read().trade();
 * }</pre>
 */
public final class LinerLibTrade {
    private final ImportNotes notes = new ImportNotes();
    private final List<Path> inputs;
    private final FleetCase fleetCase;
    private final Trade trade;
    private final @Nullable Plan plan;

    private LinerLibTrade(Builder asked) {
        InstanceFiles files = new InstanceFiles(asked.folder, asked.instance, asked.fixedDemand, asked.transitLimits);
        inputs = files.with(asked.services);
        InstanceTables instance = new InstanceTables(files, notes);
        ServiceFile services =
                asked.services == null ? ServiceFile.NONE : ServiceFile.read(asked.services, instance, notes);
        fleetCase = services.fleetCase(asked.fleetCase, notes);
        double holdingCost = Conventions.perWeek(asked.holdingCostPerYear);
        List<String> codes = portCodes(instance, services);
        trade = Trade.builder(
                        asked.instance + (fleetCase == FleetCase.BASE ? "" : "-" + fleetCase.key()),
                        new Fleet(instance.classes(fleetCase, asked.burnsWhileWaiting), Conventions.FUEL_PRICE))
                .description(Conventions.description(asked.instance, fleetCase, asked.holdingCostPerYear))
                .basePeriod(1.0)
                .ports(ports(codes, new PortFigures(instance, notes), holdingCost, asked))
                .cargo(cargo(instance.demands, holdingCost, asked.transitLimits))
                .distances(instance.distances.among(codes))
                .routes(routes(services, instance.distances))
                .rules(new Rules(
                                1.0,
                                Conventions.REPEATED_CALLS,
                                null,
                                null,
                                asked.transitLimits ? Conventions.TRANSFER_TIME : 0)
                        .withReturnsEmpty(asked.empties))
                .build();
        plan = services.isLog()
                ? new Plan(services.rotations().stream()
                        .map(rotation -> weekly(rotation, instance.distances, asked.handlingRate != null))
                        .toList())
                : null;
    }

    /**
     * Begins an import.
     *
     * @param folder the root of a clone of LINERLIB, or its data folder
     * @param instance such as Baltic or WAF
     */
    public static Builder builder(Path folder, String instance) {
        return new Builder(folder, instance);
    }

    public Trade trade() {
        return trade;
    }

    /** The class and the ships of each route of a log. */
    public Optional<Plan> publishedPlan() {
        return Optional.ofNullable(plan);
    }

    /** The case that was asked for, or else the log's. */
    public FleetCase fleetCase() {
        return fleetCase;
    }

    /** Every file that was read. */
    public List<Path> inputs() {
        return inputs;
    }

    /** The warnings, then a sentence for each kind of thing that was mended or left out. */
    public List<String> notes() {
        return notes.all();
    }

    /** A sentence for each reason why the trade may not be the one that was meant. */
    public List<String> warnings() {
        return notes.warnings();
    }

    private List<String> portCodes(InstanceTables instance, ServiceFile services) {
        Set<String> codes = new TreeSet<>();
        instance.demands.forEach(demand -> Collections.addAll(codes, demand.origin(), demand.destination()));
        for (PortRotation rotation : services.rotations()) {
            for (String port : rotation.ports()) {
                if (codes.add(port)) {
                    notes.add("Not of this instance, and added because a route calls there", port);
                }
            }
        }
        return List.copyOf(codes);
    }

    private static List<Port> ports(List<String> codes, PortFigures figures, double holdingCost, Builder asked) {
        List<String> names = codes.stream().map(figures::name).toList();
        List<Port> ports = new ArrayList<>();
        for (String code : codes) {
            String name = figures.name(code);
            // A file may give a port by its name, so two Manzanillos must differ.
            boolean shared = Collections.frequency(names, name) > 1;
            ports.add(Port.builder(code)
                    .name(name.isEmpty() || name.equals(code) ? null : shared ? name + " (" + code + ")" : name)
                    .position(figures.position(code))
                    .portTime(asked.handlingRate == null ? Conventions.CALL_TIME : Conventions.CALL_TIME_BESIDE_LIFTS)
                    .handlingRate(asked.handlingRate)
                    .callCost(figures.callCost(code))
                    .callCostPerCapacity(figures.callCostPerCapacity(code))
                    .handlingCost(figures.handlingCost(code))
                    .emptyHandlingCost(
                            asked.empties ? Conventions.EMPTY_SHARE_OF_TARIFF * figures.handlingCost(code) : null)
                    .transferCost(figures.transferCost(code))
                    .holdingCost(holdingCost)
                    .draft(figures.draft(code))
                    .build());
        }
        return ports;
    }

    private static List<Cargo> cargo(List<DemandRow> demands, double transitCost, boolean transitLimits) {
        PairIds ids = new PairIds();
        return demands.stream()
                .map(demand -> Cargo.builder(demand.origin(), demand.destination(), demand.perWeek())
                        .id(ids.next(demand.pair()))
                        .revenue(demand.revenue())
                        .penalty(Conventions.PENALTY)
                        .transitCost(transitCost)
                        .maxTransitTime(transitLimits ? TimeUnit.WEEK.fromDays(demand.transitDays()) : null)
                        .build())
                .toList();
    }

    private static List<TradeRoute> routes(ServiceFile services, DistanceTable distances) {
        // A missing distance is best reported at the rotation's own line.
        services.rotations().forEach(distances::legs);
        return services.rotations().stream()
                .map(rotation ->
                        TradeRoute.builder(rotation.id(), rotation.ports()).build())
                .toList();
    }

    /**
     * A speed that fills the rotation's weeks is left open: rounded down, as a log may, the ships would run late.
     * So is any speed if stays grow, since the log chose it for other stays.
     */
    private static Service weekly(PortRotation rotation, DistanceTable distances, boolean staysGrow) {
        LoggedShips ships = Objects.requireNonNull(rotation.ships());
        boolean fills =
                ships.fillingSpeed(distances.sailedBy(ships.design(), rotation)).isPresent();
        return new Service(rotation.id(), 1, ships.at(fills || staysGrow ? null : ships.speed()));
    }

    /** Collects what to import. */
    public static final class Builder {
        private final Path folder;
        private final String instance;
        private @Nullable FleetCase fleetCase;
        private @Nullable Path services;
        private boolean transitLimits;
        private boolean fixedDemand;
        private boolean burnsWhileWaiting = true;
        private double holdingCostPerYear;
        private @Nullable Double handlingRate;
        private boolean empties;

        private Builder(Path folder, String instance) {
            this.folder = folder;
            this.instance = instance;
        }

        /** When absent: the case that a log's charter figures show, or else the base case. */
        public Builder fleetCase(@Nullable FleetCase value) {
            fleetCase = value;
            return this;
        }

        /** A published log, or a CSV of routes and their ports. Its routes become the trade's. */
        public Builder services(@Nullable Path value) {
            services = value;
            return this;
        }

        /** Limits each cargo's transit time, as revised where it has been, and lets a transfer take 48 hours. */
        public Builder transitLimits(boolean value) {
            transitLimits = value;
            return this;
        }

        /** Takes the volumes of WorldSmall's corrected demand file. */
        public Builder fixedDemand(boolean value) {
            fixedDemand = value;
            return this;
        }

        /** Whether a waiting ship burns what it does in port. It does unless told, but not in the logs. */
        public Builder burnsWhileWaiting(boolean value) {
            burnsWhileWaiting = value;
            return this;
        }

        /** Of one container, ashore or aboard. The benchmark has none. */
        public Builder holdingCostPerYear(double value) {
            holdingCostPerYear = value;
            return this;
        }

        /** FFE an hour at every port. A call then lasts 8 hours and its lifts, and otherwise the benchmark's 24. */
        public Builder handlingRate(@Nullable Double value) {
            handlingRate = value;
            return this;
        }

        /** Has every box come back, and lifts an empty one at half the laden tariff. The benchmark has none. */
        public Builder empties(boolean value) {
            empties = value;
            return this;
        }

        /**
         * Reads the benchmark's files.
         *
         * @throws InvalidInputException if one is missing or malformed
         */
        public LinerLibTrade read() {
            return new LinerLibTrade(this);
        }
    }
}
