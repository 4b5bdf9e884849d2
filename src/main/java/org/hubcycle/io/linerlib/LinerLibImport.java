package org.hubcycle.io.linerlib;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Service;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.Fleet;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Material;
import org.hubcycle.network.Network;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.VesselClass;
import org.hubcycle.network.Words;
import org.jspecify.annotations.Nullable;

/**
 * A LINERLIB instance as a hub network: the network, the published plan if there is one, and what was left out or
 * approximated. {@link LinerLibTrade} holds an instance whole.
 */
public final class LinerLibImport {
    /**
     * What to import.
     *
     * @param folder the root of a clone of LINERLIB, or its data folder
     * @param services a published result log, or a CSV of routes and their ports
     * @param holdingCostPerYear of one container, ashore or aboard; the benchmark has none
     * @param burnsWhileWaiting whether a waiting ship burns what it does in port; in the logs it burns nothing
     * @param fleetCase when absent: the case that a log's charter figures show, or else the base case
     * @param fixedDemand whether to take WorldSmall's corrected demand file
     */
    public record Request(
            Path folder,
            String instance,
            String hub,
            Path services,
            double holdingCostPerYear,
            boolean burnsWhileWaiting,
            @Nullable FleetCase fleetCase,
            boolean fixedDemand) {
        /** The log's own case, with the demand as first published. */
        public Request(
                Path folder,
                String instance,
                String hub,
                Path services,
                double holdingCostPerYear,
                boolean burnsWhileWaiting) {
            this(folder, instance, hub, services, holdingCostPerYear, burnsWhileWaiting, null, false);
        }

        /** Every file that the import reads. */
        public List<Path> inputs() {
            return files().with(services);
        }

        private InstanceFiles files() {
            return new InstanceFiles(folder, instance, fixedDemand, false);
        }
    }

    private final ImportNotes notes = new ImportNotes();
    private final Request request;
    private final InstanceTables instance;
    private final FleetCase fleetCase;
    private final Network network;
    private final @Nullable Plan plan;

    /**
     * Reads the benchmark's files.
     *
     * @throws InvalidInputException if one is missing or malformed, or no rotation calls at the hub
     */
    public LinerLibImport(Request request) {
        this.request = request;
        instance = new InstanceTables(request.files(), notes);
        ServiceFile given = ServiceFile.read(request.services(), instance, notes);
        fleetCase = given.fleetCase(request.fleetCase(), notes);
        List<PortRotation> rotations = throughHub(given.rotations());
        ServiceFile kept = new ServiceFile(
                rotations,
                given.shipments().isEmpty()
                        ? DemandShares.share(instance, rotations, request.hub())
                        : LogRounding.fit(given));
        DemandShares.noteGaps(instance, kept, notes);
        Fleet fleet = fleet(given.rotations());
        PortFigures ports = new PortFigures(instance, notes);
        HubMaterials cargo = new HubMaterials(kept, ports, request.hub(), notes);
        double holdingCost = Conventions.perWeek(request.holdingCostPerYear());
        HubRoutes routes = new HubRoutes(instance, ports, cargo, holdingCost, notes);
        network = new Network(
                request.instance(),
                Conventions.description(request.instance(), fleetCase, request.holdingCostPerYear()),
                TimeUnit.WEEK,
                cargo.materials.stream()
                        .map(id -> new Material(id, holdingCost))
                        .toList(),
                routes.hub(request.hub()),
                rotations.stream().map(routes::route).toList(),
                fleet,
                null);
        plan = given.isLog() ? new Plan(rotations.stream().map(this::weekly).toList()) : null;
        if (given.isLog()) {
            warnIfItNeedsATrade(given.rotations().size() - rotations.size(), cargo.relayed.size());
        }
    }

    public Network network() {
        return network;
    }

    public Optional<Plan> publishedPlan() {
        return Optional.ofNullable(plan);
    }

    /** The case that was asked for, or else the log's. */
    public FleetCase fleetCase() {
        return fleetCase;
    }

    /** The warnings, then a sentence for each kind of thing left out or approximated. */
    public List<String> notes() {
        return notes.all();
    }

    /** A sentence for each reason why the network may not be the one that was meant. */
    public List<String> warnings() {
        return notes.warnings();
    }

    private List<PortRotation> throughHub(List<PortRotation> rotations) {
        String hub = request.hub();
        List<PortRotation> kept = new ArrayList<>();
        for (PortRotation rotation : rotations) {
            if (rotation.calls(hub)) {
                kept.add(rotation.startingAt(hub));
            } else {
                notes.add("Misses the hub and is left out", rotation.id());
            }
            if (Collections.frequency(rotation.ports(), hub) > 1) {
                notes.add("Calls at the hub more than once, so its later calls there are stops", rotation.id());
            }
        }
        if (kept.isEmpty()) {
            List<String> called = rotations.stream()
                    .flatMap(rotation -> rotation.ports().stream())
                    .distinct()
                    .toList();
            throw new InvalidInputException(Fault.of(
                    Field.of("hub"),
                    hub,
                    "is on none of the rotations in " + request.services(),
                    called.isEmpty() ? "List some there, like: west,DEBRV DKAAR SEGOT" : Words.suggest(hub, called)));
        }
        return kept;
    }

    private void warnIfItNeedsATrade(int missingRoutes, int relayedPairs) {
        List<String> reasons = new ArrayList<>();
        if (missingRoutes > 0) {
            reasons.add("the hub is missed by " + missingRoutes + " of its routes");
        }
        if (relayedPairs > 0) {
            reasons.add("cargo changes ship at a stop for " + relayedPairs + " of its pairs of ports");
        }
        if (!reasons.isEmpty()) {
            notes.warn("This log needs a trade: " + String.join(", and ", reasons)
                    + ". Leave out --hub to hold it whole.");
        }
    }

    /** The ships of a rotation that is left out stay busy with it. Canal fees are the routes' in a hub network. */
    private Fleet fleet(List<PortRotation> given) {
        List<VesselClass> classes = new ArrayList<>();
        for (VesselClass ship : instance.classes(fleetCase, request.burnsWhileWaiting())) {
            int busy = given.stream()
                    .filter(rotation -> !rotation.calls(request.hub()))
                    .map(PortRotation::ships)
                    .filter(ships -> ships != null && ships.design().id().equals(ship.id()))
                    .mapToInt(LoggedShips::vessels)
                    .sum();
            if (busy > 0) {
                notes.add("The fleet lacks the ships of the routes left out", busy + " " + ship.id());
            }
            classes.add(ship.toBuilder()
                    .available(Math.max(0, Objects.requireNonNull(ship.available()) - busy))
                    .canalFees(Map.of())
                    .build());
        }
        return new Fleet(classes, Conventions.FUEL_PRICE);
    }

    /** The log rounds the speed that just fills the rotation's weeks; rounded down, the ships would run late. */
    private Service weekly(PortRotation rotation) {
        LoggedShips ships = Objects.requireNonNull(rotation.ships());
        double speed = ships.fillingSpeed(instance.distances.sailedBy(ships.design(), rotation))
                .orElse(ships.speed());
        return new Service(rotation.id(), 1, ships.at(speed));
    }
}
