package org.hubcycle.io.linerlib;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubcycle.cost.Deployment;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Service;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.Fleet;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Material;
import org.hubcycle.network.Network;
import org.hubcycle.network.Place;
import org.hubcycle.network.Rates;
import org.hubcycle.network.Route;
import org.hubcycle.network.Stop;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.VesselClass;
import org.hubcycle.network.Voyage;
import org.hubcycle.network.Words;
import org.jspecify.annotations.Nullable;

/** One import: the network, the published plan if there is one, and what was left out or approximated. */
public final class LinerLibImport {
    // The benchmark's own conventions.
    private static final double FUEL_PRICE = 600;
    private static final double CALL_TIME = TimeUnit.WEEK.fromDays(1);
    private static final double LOG_SPEED_ROUNDING = 1e-3;

    /**
     * What to import.
     *
     * @param services a published result log, or a CSV of routes and their ports
     * @param holdingCostPerYear of one container, ashore or aboard; the benchmark has none
     * @param burnsWhileWaiting whether a waiting ship burns what it does in port; in the benchmark it burns nothing
     */
    public record Request(
            Path folder,
            String instance,
            String hub,
            Path services,
            double holdingCostPerYear,
            boolean burnsWhileWaiting) {
        /** Every file that the import reads. */
        public List<Path> inputs() {
            return Stream.concat(Instance.files(folder, instance).stream(), Stream.of(services))
                    .toList();
        }
    }

    private final Set<String> notes = new LinkedHashSet<>();
    private final Request request;
    private final Instance instance;
    private final Ports ports;
    private final double holdingCost;
    private final Network network;
    private final @Nullable Plan plan;

    /**
     * Reads the benchmark's files.
     *
     * @throws InvalidInputException if one is missing or malformed, or no rotation calls at the hub
     */
    public LinerLibImport(Request request) {
        this.request = request;
        holdingCost = request.holdingCostPerYear() / TimeUnit.WEEK.perYear(1);
        instance = new Instance(request.folder(), request.instance(), request.burnsWhileWaiting());
        ports = new Ports(instance, notes);
        List<Line> lines = Line.all(request.services(), "\n");
        boolean published = PublishedLog.isLog(lines);
        Services given = published
                ? PublishedLog.read(lines, instance)
                : new Services(RotationList.read(request.services(), instance, notes::add), List.of());
        List<Rotation> rotations = throughHub(given.rotations());
        Services kept = new Services(
                rotations,
                given.shipments().isEmpty()
                        ? CargoRouting.share(instance, rotations, request.hub())
                        : given.shipments());
        CargoRouting.noteGaps(instance, kept, notes);
        network = assemble(kept, fleet(given.rotations()));
        plan = published
                ? new Plan(IntStream.range(0, rotations.size())
                        .mapToObj(route -> weekly(route, rotations.get(route)))
                        .toList())
                : null;
    }

    public Network network() {
        return network;
    }

    public Optional<Plan> publishedPlan() {
        return Optional.ofNullable(plan);
    }

    /** A sentence for each thing left out or approximated. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    private List<Rotation> throughHub(List<Rotation> rotations) {
        String hub = request.hub();
        List<Rotation> kept = new ArrayList<>();
        for (Rotation rotation : rotations) {
            if (rotation.calls(hub)) {
                kept.add(rotation.startingAt(hub));
            } else {
                notes.add(rotation.id() + " (" + String.join(" ", rotation.ports())
                        + ") misses the hub and is left out.");
            }
            if (Collections.frequency(rotation.ports(), hub) > 1) {
                notes.add(
                        rotation.id()
                                + " calls at the hub more than once; its later calls are stops that handle the hub port's own cargo.");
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

    /** The ships of a rotation that is left out stay busy with it. */
    private Fleet fleet(List<Rotation> given) {
        List<VesselClass> classes = new ArrayList<>();
        for (VesselClass ship : instance.classes) {
            int busy = given.stream()
                    .filter(rotation -> !rotation.calls(request.hub())
                            && ship.id().equals(rotation.ships().vesselClass()))
                    .mapToInt(
                            rotation -> Objects.requireNonNull(rotation.ships().vessels()))
                    .sum();
            if (busy > 0) {
                notes.add("The fleet has " + busy + " fewer of class " + ship.id() + ", which sail what is left out.");
            }
            classes.add(ship.withAvailable(Math.max(0, Objects.requireNonNull(ship.available()) - busy)));
        }
        return new Fleet(classes, FUEL_PRICE);
    }

    private Network assemble(Services services, Fleet fleet) {
        Cargo cargo = new Cargo(services, ports, request.hub(), notes);
        List<Route> routes = services.rotations().stream()
                .map(rotation -> route(rotation, cargo))
                .toList();
        String description = "Built from LINERLIB's " + request.instance()
                + " instance (Brouer, Alvarez, Plum, Pisinger and Sigurd, 2014), in FFE and US dollars."
                + " Holding one FFE is assumed to cost " + Words.number(request.holdingCostPerYear()) + " a year.";
        return new Network(
                request.instance(),
                description,
                TimeUnit.WEEK,
                cargo.materials.stream()
                        .map(id -> new Material(id, holdingCost))
                        .toList(),
                place(request.hub(), cargo.at("", 0)),
                routes,
                fleet,
                null);
    }

    private Route route(Rotation rotation, Cargo cargo) {
        List<Stop> stops = new ArrayList<>();
        for (int call = 1; call < rotation.ports().size(); call++) {
            String port = rotation.ports().get(call);
            Ports.CallCost cost = ports.callCost(port);
            stops.add(new Stop(
                    place(port, cargo.at(rotation.id(), call)),
                    cost.fixed(),
                    null,
                    ports.distance(rotation, call - 1),
                    cost.perCapacity()));
        }
        Ports.CallCost hubCall = ports.callCost(request.hub());
        Route.Builder route = Route.builder(rotation.id())
                .stops(stops)
                .hubCallCost(hubCall.fixed())
                .hubCallCostPerCapacity(hubCall.perCapacity())
                .returnDistance(ports.distance(rotation, stops.size()));
        if (stops.stream()
                .allMatch(stop -> stop.place().supplies().isEmpty()
                        && stop.place().demand().isEmpty())) {
            notes.add(rotation.id() + " carries no cargo, so it is kept weekly.");
            route.maxInterval(1.0);
        }
        return route.build();
    }

    private Place place(String port, Cargo.Call call) {
        Set<Double> rates = new HashSet<>(call.handling.values());
        return Place.builder(port)
                .supplies(call.supplies)
                .demand(call.demand)
                .holdingCost(Rates.of(holdingCost))
                .handlingCost(rates.size() == 1 ? Rates.of(rates.iterator().next()) : Rates.of(call.handling))
                .position(ports.position(port))
                .portTime(CALL_TIME)
                .draft(ports.draft(port))
                .build();
    }

    /** The log rounds the speed that just fills the rotation's weeks; rounded down, the ships would run late. */
    private Service weekly(int route, Rotation rotation) {
        Voyage voyage = new Voyage(network, route);
        int vessels = Objects.requireNonNull(rotation.ships().vessels());
        double logged = Objects.requireNonNull(rotation.ships().speed());
        double filling = IntStream.range(0, voyage.legs())
                        .mapToDouble(leg -> voyage.seaTime(leg, 1))
                        .sum()
                / (vessels - voyage.legs() * CALL_TIME);
        return new Service(
                rotation.id(),
                1,
                new Deployment(
                        rotation.ships().vesselClass(),
                        vessels,
                        Math.abs(filling - logged) < LOG_SPEED_ROUNDING ? filling : logged));
    }
}
