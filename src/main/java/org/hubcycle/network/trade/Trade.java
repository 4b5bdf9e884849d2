package org.hubcycle.network.trade;

import java.util.ArrayList;
import java.util.List;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Fleet;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Operation;
import org.hubcycle.network.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Ports, cargo from port to port, a fleet, and perhaps today's routes. Times and rates are in the {@code timeUnit}.
 * Every instance is valid: the constructor throws {@link InvalidInputException} otherwise. Cargo, distances, routes and
 * slots may be given with the names of ports, and then hold their ids.
 *
 * @param basePeriod the period of which every interval is a multiple; a week when absent
 * @param carbonPrice per ton of CO2
 * @param canals those whose passage takes longer than its miles
 * @param slots the rides that can be bought on other lines' ships
 */
public record Trade(
        String name,
        String description,
        TimeUnit timeUnit,
        @Nullable Double basePeriod,
        Fleet fleet,
        double carbonPrice,
        double co2PerTonOfFuel,
        List<Port> ports,
        List<Cargo> cargo,
        List<Distance> distances,
        List<TradeRoute> routes,
        Rules rules,
        List<CanalDelay> canals,
        List<SlotOffer> slots)
        implements Operation {
    /** Tons of CO2 from a ton of heavy fuel oil. */
    public static final double USUAL_CO2_PER_TON_OF_FUEL = 3.114;

    public Trade {
        ports = List.copyOf(ports);
        PortNames names = new PortNames(ports);
        cargo = cargo.stream().map(names::resolve).toList();
        distances = distances.stream().map(names::resolve).toList();
        routes = routes.stream().map(names::resolve).toList();
        canals = List.copyOf(canals);
        slots = slots.stream().map(names::resolve).toList();
        List<Fault> faults = new ArrayList<>();
        TradeChecks checks = new TradeChecks(faults, names, timeUnit);
        checks.settings(basePeriod, fleet, carbonPrice, co2PerTonOfFuel, rules);
        checks.ports(ports);
        checks.cargo(cargo);
        checks.distances(distances);
        checks.routes(routes);
        checks.canals(canals);
        checks.slots(slots, basePeriod);
        if (faults.isEmpty()) {
            // Only now, since one misspelt port would also show as a missing distance.
            new FitChecks(faults, fleet, names, distances, slots).check(ports, routes, cargo);
            new Magnitudes(fleet, ports, cargo, routes).check(fleet, faults);
        }
        InvalidInputException.throwIfAny(faults);
    }

    /** A trade whose canals delay no ship, and that buys no slots. */
    public Trade(
            String name,
            String description,
            TimeUnit timeUnit,
            @Nullable Double basePeriod,
            Fleet fleet,
            double carbonPrice,
            double co2PerTonOfFuel,
            List<Port> ports,
            List<Cargo> cargo,
            List<Distance> distances,
            List<TradeRoute> routes,
            Rules rules) {
        this(
                name,
                description,
                timeUnit,
                basePeriod,
                fleet,
                carbonPrice,
                co2PerTonOfFuel,
                ports,
                cargo,
                distances,
                routes,
                rules,
                List.of(),
                List.of());
    }

    /**
     * The position in {@link #ports} of the port with this id or name; -1 if there is none, or several share the name.
     */
    public int portIndex(String idOrName) {
        int named = -1;
        int namesakes = 0;
        for (int index = 0; index < ports.size(); index++) {
            if (ports.get(index).id().equals(idOrName)) {
                return index;
            }
            if (idOrName.equals(ports.get(index).name())) {
                named = index;
                namesakes++;
            }
        }
        return namesakes == 1 ? named : -1;
    }

    /** Whether the line must bring this cargo's boxes back: as the row says, or else as the rules do. */
    public boolean returnsEmpty(Cargo row) {
        Boolean stated = row.returnsEmpty();
        return stated != null ? stated : rules.returnsEmpty();
    }

    /** Without the routes that a design may drop. */
    public Trade withLockedRoutesOnly() {
        return toBuilder()
                .routes(routes.stream().filter(TradeRoute::locked).toList())
                .build();
    }

    /** A trade by the week, with no carbon price and the default rules. */
    public static Builder builder(String name, Fleet fleet) {
        return new Builder(name, fleet);
    }

    public Builder toBuilder() {
        return builder(name, fleet)
                .description(description)
                .timeUnit(timeUnit)
                .basePeriod(basePeriod)
                .carbonPrice(carbonPrice)
                .co2PerTonOfFuel(co2PerTonOfFuel)
                .ports(ports)
                .cargo(cargo)
                .distances(distances)
                .routes(routes)
                .rules(rules)
                .canals(canals)
                .slots(slots);
    }

    /** Collects the optional parts. */
    public static final class Builder {
        private final String name;
        private Fleet fleet;
        private String description = "";
        private TimeUnit timeUnit = TimeUnit.WEEK;
        private @Nullable Double basePeriod;
        private double carbonPrice;
        private double co2PerTonOfFuel = USUAL_CO2_PER_TON_OF_FUEL;
        private List<Port> ports = List.of();
        private List<Cargo> cargo = List.of();
        private List<Distance> distances = List.of();
        private List<TradeRoute> routes = List.of();
        private Rules rules = Rules.DEFAULT;
        private List<CanalDelay> canals = List.of();
        private List<SlotOffer> slots = List.of();

        private Builder(String name, Fleet fleet) {
            this.name = name;
            this.fleet = fleet;
        }

        public Builder fleet(Fleet value) {
            fleet = value;
            return this;
        }

        public Builder description(String value) {
            description = value;
            return this;
        }

        public Builder timeUnit(TimeUnit value) {
            timeUnit = value;
            return this;
        }

        public Builder basePeriod(@Nullable Double value) {
            basePeriod = value;
            return this;
        }

        public Builder carbonPrice(double value) {
            carbonPrice = value;
            return this;
        }

        public Builder co2PerTonOfFuel(double value) {
            co2PerTonOfFuel = value;
            return this;
        }

        public Builder ports(List<Port> value) {
            ports = value;
            return this;
        }

        public Builder cargo(List<Cargo> value) {
            cargo = value;
            return this;
        }

        public Builder distances(List<Distance> value) {
            distances = value;
            return this;
        }

        public Builder routes(List<TradeRoute> value) {
            routes = value;
            return this;
        }

        public Builder rules(Rules value) {
            rules = value;
            return this;
        }

        public Builder canals(List<CanalDelay> value) {
            canals = value;
            return this;
        }

        public Builder slots(List<SlotOffer> value) {
            slots = value;
            return this;
        }

        public Trade build() {
            return new Trade(
                    name,
                    description,
                    timeUnit,
                    basePeriod,
                    fleet,
                    carbonPrice,
                    co2PerTonOfFuel,
                    ports,
                    cargo,
                    distances,
                    routes,
                    rules,
                    canals,
                    slots);
        }
    }
}
