package org.hubcycle.cost.trade;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.hubcycle.cost.traffic.Passage;
import org.hubcycle.network.TurkishStraits;
import org.hubcycle.network.trade.Distance;
import org.hubcycle.network.trade.Trade;

/** The passages between a trade's ports, shortest first. Immutable. */
final class Seaways {
    private final int ports;
    /** By origin times the number of ports plus destination. */
    private final List<List<Passage>> all;

    Seaways(Trade trade, ToIntFunction<String> indexOf) {
        ports = trade.ports().size();
        all = new ArrayList<>(Collections.nCopies(ports * ports, List.of()));
        Map<String, Double> delays = new HashMap<>();
        trade.canals().forEach(canal -> delays.put(TurkishStraits.unify(canal.id()), canal.delay()));
        for (Distance row : trade.distances()) {
            int pair = indexOf.applyAsInt(row.from()) * ports + indexOf.applyAsInt(row.to());
            double delay = 0;
            for (String canal : delays.isEmpty() ? List.<String>of() : row.canals()) {
                delay += delays.getOrDefault(TurkishStraits.unify(canal), 0.0);
            }
            Passage passage = new Passage(row.miles(), 0, row.canals(), row.draft(), row.estimated(), delay);
            all.set(
                    pair,
                    Stream.concat(all.get(pair).stream(), Stream.of(passage))
                            .sorted(Comparator.comparingDouble(Passage::miles))
                            .toList());
        }
        for (int pair = 0; pair < all.size(); pair++) {
            if (all.get(pair).isEmpty()) {
                all.set(pair, all.get(pair % ports * ports + pair / ports));
            }
        }
    }

    List<Passage> between(int from, int to) {
        return all.get(from * ports + to);
    }
}
