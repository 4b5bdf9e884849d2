package org.hubcycle.cargo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.hubcycle.cost.trade.Sailing;
import org.hubcycle.cost.trade.TradeModel;
import org.hubcycle.testing.RandomTrades;
import org.junit.jupiter.api.Test;

class KnownWaysTest {
    /** Noise lets a column fall a little behind its key. Forgotten, it would outlive the routes that it rides on. */
    @Test
    void keepsAWayOfTheBasisHoweverManyAreBetter() {
        TradeModel model = TradeModel.of(RandomTrades.trade(1, 4, 2, Set.of()));
        Basis basis = new Basis(model);
        basis.fit(new Legs(model)
                .changedTo(model.routes().stream()
                        .map(route -> route.sail(1, 0, 2, null, null))
                        .toArray(Sailing[]::new)));
        KnownWays known = new KnownWays(model.cargoCount());
        List<Itinerary> ways = IntStream.range(0, 6)
                .mapToObj(rank ->
                        known.add(new Itinerary(model, 0, new int[] {rank % 2}, Itinerary.ONE_RIDE, 100 - rank)))
                .toList();
        basis.setKey(ways.get(0));
        basis.close(1);
        basis.setColumn(0, ways.get(5));
        known.prune(basis);
        assertThat(known.ways[0]).containsExactly(ways.get(0), ways.get(1), ways.get(2), ways.get(5));
    }
}
