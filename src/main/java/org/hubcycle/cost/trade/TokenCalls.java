package org.hubcycle.cost.trade;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.hubcycle.cost.traffic.Cycle;
import org.hubcycle.cost.traffic.PortCall;
import org.hubcycle.network.VesselClass;

/**
 * Finds the calls of a route that its cargo does not justify, and what they take off its carbon charge. A call just
 * outside the charged area cuts a long charged leg short, and the bills grant that whatever is lifted there, since a
 * route's cost must not depend on its cargo.
 */
public final class TokenCalls {
    /** A call that lifts this share of a ship is real, whatever the cargo earns. */
    private static final double REAL_SHARE = 0.05;

    private final TradeModel model;
    private final Sailing sailing;
    private final TradeShips route;
    private final Cycle cycle;
    // By call, and by the leg that follows it, per time unit.
    private final double[] loaded;
    private final double[] landed;
    private final double[] earned;
    private final double[] aboard;

    /**
     * The token calls of one route.
     *
     * @param route its position among the sailings
     * @param saving roughly the carbon charge that they avoid, per time unit; above 0
     */
    public record Evasion(int route, List<Integer> calls, double saving) {}

    private TokenCalls(TradeModel model, Sailing sailing) {
        this.model = model;
        this.sailing = sailing;
        route = sailing.route();
        cycle = route.ships().cycle();
        loaded = new double[route.size()];
        landed = new double[route.size()];
        earned = new double[route.size()];
        aboard = new double[route.size()];
    }

    /** Whether a route pays for carbon and calls both inside and outside the charged area. */
    public static boolean mayEvade(TradeShips route) {
        List<PortCall> calls = route.ships().cycle().calls();
        return route.ships().rates.carbonCostOfFuel > 0
                && calls.stream().anyMatch(PortCall::ets)
                && !calls.stream().allMatch(PortCall::ets);
    }

    /** One for each route whose token calls lower its charge. */
    public static List<Evasion> find(TradeModel model, List<Sailing> sailings, List<Booking.Shipment> shipments) {
        List<TokenCalls> routes =
                sailings.stream().map(sailing -> new TokenCalls(model, sailing)).toList();
        for (Booking.Shipment shipment : shipments) {
            shipment.rides().stream()
                    .filter(ride -> ride.route() < routes.size())
                    .forEach(ride -> routes.get(ride.route()).add(shipment, ride));
        }
        List<Evasion> found = new ArrayList<>();
        for (int route = 0; route < routes.size(); route++) {
            BitSet tokens = routes.get(route).tokens();
            double saving = tokens.isEmpty() ? 0 : routes.get(route).saving(tokens);
            if (saving > 0) {
                found.add(new Evasion(route, tokens.stream().boxed().toList(), saving));
            }
        }
        return found;
    }

    /** Takes the shortest ride between the two ports, since the programme breaks such ties by chance. */
    private void add(Booking.Shipment shipment, Booking.Aboard ride) {
        int first = ride.call();
        int last = first + 1;
        for (; route.port(last) != route.port(ride.call() + ride.legs()); last++) {
            first = route.port(last) == route.port(first) ? last : first;
        }
        int cargo = shipment.cargo();
        double worth = model.kind(cargo).empty()
                ? 0
                : shipment.volume() * Math.max(0, model.margin(cargo) - model.leftValue(cargo));
        loaded[first % route.size()] += shipment.volume();
        landed[last % route.size()] += shipment.volume();
        earned[first % route.size()] += worth;
        earned[last % route.size()] += worth;
        for (int leg = first; leg < last; leg++) {
            aboard[leg % route.size()] += shipment.volume();
        }
    }

    private BitSet tokens() {
        BitSet tokens = new BitSet();
        for (int call = 0; call < route.size(); call++) {
            int twin = twin(call, tokens);
            if (twin >= 0 && (isSmall(call) || fitsAt(call, twin))) {
                tokens.set(call);
                loaded[twin] += loaded[call];
                landed[twin] += landed[call];
                earned[twin] += earned[call];
            }
        }
        for (int call = 0; call < route.size(); call++) {
            if (!cycle.call(call).ets() && isSmall(call) && earned[call] <= costOf(call)) {
                tokens.set(call);
            }
        }
        return tokens;
    }

    /** Another call at the same uncharged port that is no token, or -1. */
    private int twin(int call, BitSet tokens) {
        for (int other = 0; other < route.size() && !cycle.call(call).ets(); other++) {
            if (other != call && route.port(other) == route.port(call) && !tokens.get(other)) {
                return other;
            }
        }
        return -1;
    }

    private boolean isSmall(int call) {
        return loaded[call] + landed[call] < REAL_SHARE * sailing.capacity();
    }

    /** Whether a call's cargo could as well be lifted at its twin. */
    private boolean fitsAt(int call, int twin) {
        return !model.timeMatters() && hasRoom(twin, call, loaded[call]) && hasRoom(call, twin, landed[call]);
    }

    private boolean hasRoom(int from, int to, double volume) {
        for (int leg = from; leg != to && volume > 0; leg = (leg + 1) % route.size()) {
            if (aboard[leg] + volume > sailing.capacity()) {
                return false;
            }
        }
        return true;
    }

    /** Its dues, and its stay and detour at the route's mean cost. Negative infinity if there is no way past it. */
    private double costOf(int call) {
        int before = (call == 0 ? route.size() : call) - 1;
        double direct =
                route.port(before) == route.port(call + 1) ? 0 : model.miles(route.port(before), route.port(call + 1));
        if (Double.isInfinite(direct)) {
            return Double.NEGATIVE_INFINITY;
        }
        VesselClass ship = route.ships().rates.classes[sailing.vesselClass()];
        PortCall port = cycle.call(call);
        double detour = Math.max(0, miles(before) + miles(call) - direct);
        double time = port.stay() + model.trade().timeUnit().fromDays(detour / sailing.speed() / 24);
        return (port.dues() + port.duesPerCapacity() * ship.capacity() + time * sailing.cost() / sailing.vessels())
                / sailing.interval();
    }

    /** The charge on the miles that would pay more if each voyage ran from one real call to the next. */
    private double saving(BitSet tokens) {
        double escaped = 0;
        double all = 0;
        for (int leg = 0; leg < route.size(); leg++) {
            int gained = charged(leg, -1, tokens)
                    + charged(leg + 1, 1, tokens)
                    - (cycle.call(leg).ets() ? 1 : 0)
                    - (cycle.call(leg + 1).ets() ? 1 : 0);
            escaped += miles(leg) * gained / 2;
            all += miles(leg);
        }
        return escaped == 0 ? 0 : sailing.burnt() * route.ships().rates.carbonCostOfFuel * escaped / all;
    }

    /** 1 if the nearest real call in a direction is in the charged area, and else 0. */
    private int charged(int from, int direction, BitSet tokens) {
        for (int step = 0; step < route.size(); step++) {
            int call = Math.floorMod(from + direction * step, route.size());
            if (!tokens.get(call)) {
                return cycle.call(call).ets() ? 1 : 0;
            }
        }
        return 0;
    }

    private double miles(int leg) {
        return cycle.passage(leg).miles();
    }
}
