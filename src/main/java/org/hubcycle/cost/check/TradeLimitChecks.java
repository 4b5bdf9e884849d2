package org.hubcycle.cost.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hubcycle.cost.BrokenLimit;
import org.hubcycle.cost.CargoFigures;
import org.hubcycle.cost.Limit;
import org.hubcycle.cost.trade.Sailing;
import org.hubcycle.cost.trade.TradeModel;
import org.hubcycle.cost.trade.TradeShips;
import org.hubcycle.network.Words;
import org.hubcycle.network.trade.PortNames;
import org.hubcycle.network.trade.Rules;
import org.hubcycle.network.trade.TradeRoute;

/**
 * Lists the broken limits that only a trade has: the rules for calls, locked routes, and cargo that must be carried.
 */
public final class TradeLimitChecks {
    private final TradeModel model;
    private final List<BrokenLimit> broken = new ArrayList<>();

    public TradeLimitChecks(TradeModel model) {
        this.model = model;
    }

    public List<BrokenLimit> check(List<Sailing> sailings, List<CargoFigures> cargo) {
        Set<String> unchanged = new HashSet<>();
        for (Sailing sailing : sailings) {
            TradeRoute stated = model.routeRules().stated(sailing.route().id());
            // The rules bind what is drawn anew. The planner's own routes are facts.
            if (stated != null
                    && PortNames.isSameCycle(stated.calls(), sailing.route().calls())) {
                unchanged.add(stated.id());
            } else {
                checkCalls(sailing.route());
            }
        }
        for (TradeRoute route : model.trade().routes()) {
            if (route.locked() && !unchanged.contains(route.id())) {
                add(route.id(), Limit.LOCKED, "is locked, but the plan drops it or changes its calls");
            }
        }
        for (int row = 0; row < cargo.size(); row++) {
            CargoFigures figures = cargo.get(row);
            CargoFigures.Reason reason = figures.reason();
            if (reason != null && figures.cargo().mustBeCarried()) {
                broken.add(new BrokenLimit(
                        model.cargoName(row),
                        Limit.CARGO,
                        "Cargo " + model.cargoName(row) + " must be carried, but "
                                + Words.rounded(figures.left()) + " of "
                                + Words.rounded(figures.cargo().volume()) + " a "
                                + model.trade().timeUnit().key()
                                + " are left: " + remedy(reason) + ", or give it a penalty."));
            }
        }
        return broken;
    }

    private static String remedy(CargoFigures.Reason reason) {
        return switch (reason) {
            case NO_WAY -> "no route reaches it. Add a call at its ports";
            case TOO_SLOW -> "every way is too slow. Raise its maxTransitTime";
            default -> "its ships are full. Add ships or sailings";
        };
    }

    private void checkCalls(TradeShips route) {
        Rules rules = model.trade().rules();
        Integer most = rules.maxCalls();
        if (most != null && route.size() > most) {
            add(route.id(), Limit.MAX_CALLS, "has " + route.size() + " calls, but the rules allow " + most);
        }
        long repeated = route.size() - Arrays.stream(route.ports()).distinct().count();
        if (repeated > rules.maxRepeatedCalls()) {
            add(
                    route.id(),
                    Limit.MAX_REPEATED_CALLS,
                    "repeats " + repeated + (repeated == 1 ? " call" : " calls") + ", but the rules allow "
                            + rules.maxRepeatedCalls());
        }
    }

    private void add(String route, Limit limit, String what) {
        broken.add(new BrokenLimit(route, limit, "Route " + route + " " + what + "."));
    }
}
