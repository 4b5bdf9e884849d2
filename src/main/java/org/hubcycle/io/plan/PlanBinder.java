package org.hubcycle.io.plan;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Deployment;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Service;
import org.hubcycle.cost.trade.TradeModel;
import org.hubcycle.io.format.CallLists;
import org.hubcycle.io.format.Preamble;
import org.hubcycle.io.format.StayLists;
import org.hubcycle.io.format.TimingKeys;
import org.hubcycle.io.table.Cell;
import org.hubcycle.io.table.Sheet;
import org.hubcycle.io.text.Names;
import org.hubcycle.io.tree.Faults;
import org.hubcycle.io.tree.Node;
import org.hubcycle.io.tree.Section;
import org.hubcycle.network.Field;
import org.hubcycle.network.Fleet;
import org.hubcycle.network.NameIndex;
import org.hubcycle.network.Network;
import org.hubcycle.network.Operation;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.Words;
import org.hubcycle.network.doubt.Doubts;
import org.hubcycle.network.trade.PortNames;
import org.hubcycle.network.trade.Trade;
import org.jspecify.annotations.Nullable;

/** Turns a document into a plan. A result is a plan too: of it only the routes' choices are read. */
public final class PlanBinder {
    /** Wide enough for figures that a person rounded. */
    private static final double AGREEMENT = 0.01;

    private static final List<String> SHIPS = List.of("vesselClass", "vessels", "speed");
    private static final List<String> TRADE_CHOICES = List.of("calls", "waitsAfterCall", "stays", "legTimes");

    /** The figures that a comparison adds to a route. */
    private static final List<String> SHARES =
            List.of("revenue", "sharedCost", "profit", "lossWithout", "strandedWithout");

    private final TimeUnit unit;
    private final TimeUnit written;
    private final boolean hasFleet;
    private final NameIndex routes = new NameIndex();
    private final NameIndex classes = new NameIndex();
    private final @Nullable PortNames ports;
    private final List<List<ZoneId>> clocks = new ArrayList<>();
    private @Nullable EditedCalls edits;
    private boolean namesClocks;

    private PlanBinder(Operation operation, TimeUnit written) {
        this.written = written;
        unit = operation.timeUnit();
        Fleet fleet = operation.fleet();
        hasFleet = fleet != null;
        if (fleet != null) {
            fleet.classes().forEach(ship -> classes.add(ship.id(), null));
        }
        if (operation instanceof Trade trade) {
            trade.routes().forEach(route -> routes.add(route.id(), null));
            ports = new PortNames(trade.ports());
        } else {
            ((Network) operation).routes().forEach(route -> routes.add(route.id(), null));
            ports = null;
        }
    }

    /** Reads a hub network's plan, and throws what keeps it from being priced. */
    public static Plan bind(Node root, CostModel model, Faults faults) {
        return bind(root, model.network(), null, model::evaluate, faults);
    }

    /** Likewise for a trade. */
    public static Plan bind(Node root, TradeModel model, Faults faults) {
        return bind(root, model.trade(), model, model::check, faults);
    }

    private static Plan bind(
            Node root, Operation operation, @Nullable TradeModel trade, Function<Plan, ?> check, Faults faults) {
        Section top = new Section(root, Field.ROOT, faults).require("routes");
        Preamble.requireFormat(top, faults);
        PlanBinder binder = new PlanBinder(operation, Preamble.timeUnit(top, operation.timeUnit()));

        if (trade != null) {
            binder.edits =
                    new EditedCalls(trade, Objects.requireNonNull(binder.ports).index(), top.get("network") != null);
        }
        Plan stated = new Plan(top.list("routes", binder::service));
        Plan plan = binder.edits == null ? stated : binder.edits.finish(stated);
        rejectSlips(top, List.of("timeUnit"));
        top.finishLeniently();
        faults.checked(root, () -> check.apply(plan));
        if (!plan.hasTimes()) {
            return plan;
        }
        PlanClocks clocks = new PlanClocks(operation, false);
        return binder.namesClocks
                ? clocks.read(plan, binder.clocks)
                : clocks.readUnnamed(
                        plan, remark -> faults.warn(root.placeOf(Field.route(0).key("departures")) + ": " + remark));
    }

    private Service service(Section section) {
        double typed =
                Objects.requireNonNullElse(section.require("id", "interval").duration("interval", written), 1.0);
        double interval = converted(typed);
        List<String> calls = ports == null ? List.of() : calls(section, ports.index());
        String id = section.text("id", "");
        // With calls of its own, north may well be a new route beside the trade's North.
        Service service = new Service(
                calls.isEmpty() ? routes.resolve(id) : id,
                interval,
                deployment(section),
                calls,
                TimingKeys.departures(section),
                ports == null ? List.of() : stays(section),
                ports == null
                        ? List.of()
                        : StayLists.bind(section, "legTimes", written).stream()
                                .map(this::converted)
                                .toList());
        List<ZoneId> named = TimingKeys.clocks(section, service.departures().size());
        namesClocks |= named != null;
        clocks.add(Objects.requireNonNullElse(named, List.of()));
        warnOfEdits(section, interval);
        service = edits == null ? service : edits.refit(section, service);
        SHIPS.forEach(section::get);
        PlanLayout.ROUTE_FIGURES.forEach(section::get);
        SHARES.forEach(section::get);
        if (ports == null) {
            TRADE_CHOICES.stream()
                    .filter(key -> section.get(key) != null)
                    .forEach(key -> section.warn(key, "is not used: only a trade's plan chooses it"));
        }
        // A misspelt choice would be priced as an open one.
        if (ports == null && hasFleet) {
            section.finish();
            return service;
        }
        if (ports != null) {
            rejectSlips(
                    section,
                    Stream.concat(SHIPS.stream(), TRADE_CHOICES.stream()).toList());
        }
        rejectSlips(section, List.of("departures", "clocks"));
        section.otherKeys().forEach(key -> section.warn(key, "is not used"));
        section.finishLeniently();
        return service;
    }

    private List<Double> stays(Section section) {
        List<Double> stays = StayLists.bind(section, written);
        String tooLong = Doubts.ofStays(stays, written);
        if (tooLong != null) {
            section.warn("stays", tooLong);
        }
        return stays.stream().map(this::converted).toList();
    }

    private double converted(double time) {
        return written == unit ? time : unit.fromDays(written.toDays(time));
    }

    private static List<String> calls(Section section, NameIndex ports) {
        List<String> typed = CallLists.bind(section, ports);
        typed.stream()
                .filter(call -> ports.candidates(call).size() > 1)
                .findFirst()
                .ifPresent(call -> section.reject(
                        "calls",
                        "holds " + call + ", which could be any of the ports " + Words.list(ports.candidates(call)),
                        "Give the port's id."));
        return typed.stream().map(ports::resolve).toList();
    }

    /** Without a fleet the network fixes the ships, so that a result still prices after the network has changed. */
    private Deployment deployment(Section section) {
        if (!hasFleet) {
            return Deployment.OPEN;
        }
        Integer waitsAfterCall = ports == null ? null : section.wholeNumber("waitsAfterCall");
        return new Deployment(
                section.name("vesselClass", classes),
                section.wholeNumber("vessels"),
                section.number("speed"),
                waitsAfterCall == null ? null : waitsAfterCall - 1);
    }

    /** A result's intervalDays tells that it was edited, and then its ships were chosen for another interval. */
    private void warnOfEdits(Section section, double interval) {
        Double days = section.duration("intervalDays", TimeUnit.DAY);
        if (days == null || Math.abs(days - unit.toDays(interval)) <= AGREEMENT * days) {
            return;
        }
        List<String> fixed = Stream.concat(SHIPS.stream(), Stream.of("legTimes"))
                .filter(key -> hasFleet && section.get(key) != null)
                .map(key -> key + cellOf(section.get(key)))
                .toList();
        section.warn(
                "intervalDays",
                "is not used, and differs from the interval of " + unit.describe(interval)
                        + (fixed.isEmpty()
                                ? ""
                                : ". The ships of " + section.text("id", "")
                                        + " stay as they are given: to have them chosen for a new interval, clear "
                                        + String.join(", ", fixed)));
    }

    /** Any other key may be a figure of a later release's result, but a slip of these would change the plan. */
    private static void rejectSlips(Section section, List<String> keys) {
        for (String key : section.otherKeys()) {
            if (Names.isSlip(key, keys)) {
                section.get(key);
                section.reject(key, "is an unknown key", Words.suggest(Names.fold(key), keys));
            }
        }
    }

    private static String cellOf(@Nullable Node value) {
        return value != null && value.source() instanceof Sheet
                ? " (" + Cell.letters(value.column()) + value.line() + ")"
                : "";
    }
}
