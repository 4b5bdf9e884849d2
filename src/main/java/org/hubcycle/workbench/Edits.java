package org.hubcycle.workbench;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.hubcycle.cost.Deployment;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Service;
import org.hubcycle.cost.trade.TradeModel;
import org.hubcycle.cost.trade.TradeShips;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.NameIndex;
import org.hubcycle.network.Words;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.solver.Result;
import org.jspecify.annotations.Nullable;

/**
 * The changes that a planner can make to a plan. Each gives a new plan, or throws {@link InvalidInputException}. A
 * trade's route keeps its ships if they can still sail it, and else gets the fewest that can.
 */
public final class Edits {
    private static final int MOST_SHIPS = 1000;
    private static final double FEWEST_DAYS = 0.01;
    private static final double MOST_DAYS = 100_000;

    private static final double ROUNDING = 1e-3;

    private final Pricer pricer;
    private final Plan plan;

    /** A changed plan, and the change in words. */
    public record Edit(Plan plan, String description) {}

    Edits(Pricer pricer, Plan plan) {
        this.pricer = pricer;
        this.plan = plan;
    }

    /** At the place in the route where it earns most. */
    public Edit addCall(String route, String port) {
        String id = port(port);
        Placements.Placement best = new Placements(pricer, plan).bestIn(service(route), id);
        return addCall(route, id, best.position(), best.vessels());
    }

    /** Before the call at {@code position}. */
    public Edit addCall(String route, String port, int position, int vessels) {
        Service service = service(route);
        String id = port(port);
        Service longer = withCall(withShips(service, service.deployment().vesselClass(), vessels), id, position);
        return edit(longer, "Added " + label(id) + " to " + route);
    }

    public Edit removeCall(String route, int call) {
        Service service = service(route);
        List<String> calls = new ArrayList<>(service.calls());
        String port = calls.remove(index(call, calls.size()));
        return edit(withCalls(service, calls), "Removed " + label(port) + " from " + route);
    }

    /** Before the call that is now at {@code position} of the target, or without one, to its best place there. */
    public Edit moveCall(String route, int call, String target, @Nullable Integer position) {
        Service service = service(route);
        List<String> calls = new ArrayList<>(service.calls());
        String port = calls.remove(index(call, calls.size()));
        if (route.equals(target) && position != null) {
            calls.add(index(position > call ? position - 1 : position, calls.size() + 1), port);
            return edit(withCalls(service, calls), "Moved " + label(port) + " in " + route);
        }
        Edits rest = new Edits(pricer, removeCall(route, call).plan());
        Edit added = position == null
                ? rest.addCall(target, port)
                : rest.addCall(target, port, position, Pricer.vessels(service(target)));
        return new Edit(added.plan(), "Moved " + label(port) + " from " + route + " to " + target);
    }

    /** A shuttle between two ports, with the class that earns most. */
    public Edit addRoute(String from, String to) {
        TradeModel model = pricer.model();
        String id = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> "new-" + number)
                .filter(free -> model.routeRules().stated(free) == null && !ids().contains(free))
                .findFirst()
                .orElseThrow();
        List<String> calls = List.of(port(from), port(to));
        Result best = model.trade().fleet().classes().stream()
                .map(ship -> new Service(id, model.basePeriod(), new Deployment(ship.id(), 1, null)))
                .map(service -> pricer.untimed(with(withCalls(service, calls))))
                .min(Pricer.BEST_FIRST)
                .orElseThrow();
        return new Edit(best.plan().choices(), "Added the route " + id);
    }

    public Edit dropRoute(String route) {
        List<Service> rest = new ArrayList<>(plan.services());
        rest.remove(service(route));
        return new Edit(new Plan(rest), "Dropped " + route);
    }

    public Edit setClass(String route, String vesselClass) {
        Service service = service(route);
        return new Edit(
                with(withEnoughShips(
                        withShips(service, vesselClass, service.deployment().vessels()))),
                "Gave " + route + " the class " + vesselClass);
    }

    /** Too few are priced too, and break a limit. */
    public Edit setShips(String route, int vessels) {
        Service service = service(route);
        return new Edit(
                with(withShips(service, service.deployment().vesselClass(), vessels)),
                "Gave " + route + " " + Words.count(vessels, "ship"));
    }

    /** The ships keep the time that they have for a round trip, as nearly as whole ships can. */
    public Edit setInterval(String route, double days) {
        Service service = service(route);
        double interval = onBasePeriod(time(route, days));
        if (plan.basePeriod().isPresent()
                && with(Service.of(route, interval)).basePeriod().isEmpty()) {
            throw new InvalidInputException(
                    route,
                    "would share no period with the other routes, so its ships would never meet theirs",
                    "Give a multiple of " + pricer.task().operation().timeUnit().describe(basePeriod())
                            + ", or change the base period first.");
        }
        Deployment ships = service.deployment();
        Integer vessels = ships.vessels();
        if (vessels != null) {
            long scaled = Math.max(1, Math.min(MOST_SHIPS, Math.round(vessels * service.interval() / interval)));
            ships = new Deployment(ships.vesselClass(), (int) scaled, null);
        }
        return new Edit(
                with(withEnoughShips(new Service(route, interval, ships, service.calls()))),
                "Set " + route + " to every " + Words.number(days) + " days");
    }

    /** Every interval grows or shrinks with it. */
    public Edit setBasePeriod(double days) {
        double scale = time("The base period", days) / basePeriod();
        return new Edit(
                new Plan(plan.services().stream()
                        .map(service -> new Service(
                                service.route(), scale * service.interval(), service.deployment(), service.calls()))
                        .toList()),
                "Set the base period to " + Words.number(days) + " days");
    }

    private double time(String subject, double days) {
        if (!(days >= FEWEST_DAYS && days <= MOST_DAYS)) {
            throw new InvalidInputException(
                    subject,
                    Words.number(days) + " days are out of range",
                    "Give " + Words.number(FEWEST_DAYS) + " to " + Words.number(MOST_DAYS) + ".");
        }
        return pricer.task().operation().timeUnit().fromDays(days);
    }

    /** Days are shown rounded, and ships meet only if their intervals are exact multiples. */
    private double onBasePeriod(double interval) {
        double base = basePeriod();
        double nearest = interval >= base ? base * Math.rint(interval / base) : base / Math.rint(base / interval);
        return Math.abs(nearest / interval - 1) < ROUNDING ? nearest : interval;
    }

    private double basePeriod() {
        return plan.basePeriod()
                .orElseGet(() -> plan.services().stream()
                        .mapToDouble(Service::interval)
                        .min()
                        .orElse(1));
    }

    private Edit edit(Service changed, String description) {
        int vessels = Pricer.vessels(changed);
        boolean same = vessels == Pricer.vessels(service(changed.route()));
        return new Edit(with(changed), description + (same ? "" : ", now with " + Words.count(vessels, "ship")));
    }

    /** The plan with this service in place of the one of its id, or as its last. */
    Plan with(Service changed) {
        List<Service> services = new ArrayList<>(plan.services());
        int position = ids().indexOf(changed.route());
        if (position < 0) {
            services.add(changed);
        } else {
            services.set(position, changed);
        }
        return new Plan(services);
    }

    Service withCall(Service service, String port, int position) {
        List<String> calls = new ArrayList<>(service.calls());
        calls.add(index(position, calls.size() + 1), port);
        return withCalls(service, calls);
    }

    /** Two calls in a row at one port become one. */
    private Service withCalls(Service service, List<String> calls) {
        List<String> distinct = new ArrayList<>();
        calls.stream()
                .filter(port ->
                        distinct.isEmpty() || !distinct.get(distinct.size() - 1).equals(port))
                .forEachOrdered(distinct::add);
        if (distinct.get(0).equals(distinct.get(distinct.size() - 1))) {
            distinct.remove(distinct.size() - 1);
        }
        if (distinct.size() < 2) {
            throw new InvalidInputException(
                    service.route(), "would call at one port only", "Give it another port, or drop the route.");
        }
        return withEnoughShips(new Service(service.route(), service.interval(), service.deployment(), distinct));
    }

    static Service withShips(Service service, @Nullable String vesselClass, @Nullable Integer vessels) {
        if (vessels != null && (vessels < 1 || vessels > MOST_SHIPS)) {
            throw new InvalidInputException(
                    service.route(), "cannot have " + vessels + " ships", "Give 1 to " + MOST_SHIPS + ".");
        }
        return new Service(
                service.route(), service.interval(), new Deployment(vesselClass, vessels, null), service.calls());
    }

    /** A hub network's ships are left open, since its scorer takes the cheapest number at once. */
    private Service withEnoughShips(Service service) {
        String vesselClass = service.deployment().vesselClass();
        if (!pricer.isTrade()) {
            return withShips(service, vesselClass, null);
        }
        Plan changed = with(service);
        TradeShips route = pricer.model().check(changed).get(changed.services().indexOf(service));
        int fewest = route.ships().fewestVessels(service.interval(), pricer.vesselClass(service));
        return withShips(service, vesselClass, Math.max(fewest, Pricer.vessels(service)));
    }

    private List<String> ids() {
        return plan.services().stream().map(Service::route).toList();
    }

    Service service(String route) {
        int position = ids().indexOf(route);
        if (position < 0) {
            throw new InvalidInputException(route, "is not a route on the screen", Words.suggest(route, ids()));
        }
        return plan.services().get(position);
    }

    /** The id of a port, by any spelling that a file may use. */
    String port(String typed) {
        NameIndex names = new NameIndex();
        pricer.model().trade().ports().forEach(port -> names.addPort(port.id(), port.name()));
        Set<String> meant = names.candidates(typed.strip());
        if (meant.size() > 1) {
            throw new InvalidInputException(typed, "names several ports", "Give one of " + Words.list(meant) + ".");
        }
        if (meant.isEmpty()) {
            throw new InvalidInputException(
                    typed,
                    "is not among the trade's ports",
                    "Add it to the file's ports, with its cargo, and save the file: this page will follow.");
        }
        return meant.iterator().next();
    }

    String label(String port) {
        Trade trade = pricer.model().trade();
        return trade.ports().get(trade.portIndex(port)).label();
    }

    private static int index(int call, int count) {
        if (call < 0 || call >= count) {
            throw new InvalidInputException(
                    "Call " + (call + 1), "is not a call of the route", "Pick one on the screen.");
        }
        return call;
    }
}
