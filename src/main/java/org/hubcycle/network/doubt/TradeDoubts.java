package org.hubcycle.network.doubt;

import static org.hubcycle.network.ValueChecks.each;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.hubcycle.network.Field;
import org.hubcycle.network.doubt.LegDoubts.End;
import org.hubcycle.network.trade.Distance;
import org.hubcycle.network.trade.Port;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.network.trade.TradeRoute;
import org.hubcycle.network.trade.Waters;

/** The doubts of a trade's ports, distances and rules, each by itself. */
record TradeDoubts(Trade trade, Doubts doubts, LegDoubts legs) {
    private static final double LONG_TRANSFER_DAYS = 28;

    void find() {
        Map<String, End> ends = new HashMap<>();
        each(Field.of("ports"), trade.ports(), (field, port) -> {
            doubts.stay(field, port.label(), port.portTime());
            ends.put(port.id(), new End(port.label(), port.position(), field));
        });
        Function<String, End> end = id -> Objects.requireNonNull(ends.get(id));
        distances(end);
        Waters waters = new Waters(trade.distances(), trade.slots());
        each(Field.of("cargo"), trade.cargo(), (field, cargo) -> {
            if (cargo.volume() > 0 && !waters.join(cargo.from(), cargo.to())) {
                doubts.add(
                        "reach",
                        field,
                        "no route can reach the cargo from "
                                + end.apply(cargo.from()).name() + " to "
                                + end.apply(cargo.to()).name()
                                + ", since no chain of distances joins the two. It will be left behind.");
            }
        });
        if (trade.timeUnit().toDays(trade.rules().transferTime()) >= LONG_TRANSFER_DAYS) {
            doubts.tooLong(
                    Field.of("rules"),
                    "transferTime",
                    "each transfer",
                    trade.rules().transferTime(),
                    "h");
        }
        if (trade.carbonPrice() > 0 && trade.ports().stream().noneMatch(Port::ets)) {
            doubts.add(
                    "carbon", Field.of("carbonPrice"), "carbonPrice has no effect, since no port has ets set to true.");
        }
    }

    private void distances(Function<String, End> end) {
        Set<String> canals = new HashSet<>();

        // Of a pair's ways only the shortest, since the one round the Cape may be of any length.
        Map<List<String>, Integer> shortest = new LinkedHashMap<>();
        List<Distance> ways = trade.distances();
        Set<List<String>> used = ways.stream().anyMatch(Distance::estimated) ? pairsInUse() : Set.of();
        for (int i = 0; i < ways.size(); i++) {
            Distance way = ways.get(i);
            shortest.merge(
                    pair(way.from(), way.to()),
                    i,
                    (one, other) -> ways.get(other).miles() < ways.get(one).miles() ? other : one);
            for (String canal : way.canals()) {
                if ((!way.estimated() || used.contains(pair(way.from(), way.to())))
                        && canals.add(canal)
                        && trade.fleet().classes().stream().noneMatch(ship -> ship.canPass(canal))) {
                    doubts.add(
                            "canal",
                            Field.of("distances").item(i).key("canal"),
                            "no class has a fee for the canal '" + canal
                                    + "', so no ship takes the ways through it. Add it to a class's canalFees; 0 is allowed.");
                }
            }
        }
        for (int row : shortest.values()) {
            Distance way = ways.get(row);
            if (way.estimated()) {
                // It follows from the positions, so it says nothing of them.
                continue;
            }
            legs.addDistance(
                    Field.of("distances").item(row).key("miles"),
                    end.apply(way.from()),
                    end.apply(way.to()),
                    way.miles());
        }
    }

    /** An estimated way through a canal matters only if cargo or a route goes that way. */
    private Set<List<String>> pairsInUse() {
        Set<List<String>> pairs = new HashSet<>();
        trade.cargo().forEach(cargo -> pairs.add(pair(cargo.from(), cargo.to())));
        for (TradeRoute route : trade.routes()) {
            List<String> calls = route.calls();
            for (int call = 0; call < calls.size(); call++) {
                pairs.add(pair(calls.get(call), calls.get((call + 1) % calls.size())));
            }
        }
        return pairs;
    }

    private static List<String> pair(String one, String other) {
        return one.compareTo(other) < 0 ? List.of(one, other) : List.of(other, one);
    }
}
