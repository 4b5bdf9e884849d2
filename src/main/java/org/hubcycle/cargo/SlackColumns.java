package org.hubcycle.cargo;

import java.util.List;
import java.util.stream.IntStream;
import org.hubcycle.cargo.graph.LegGraph;
import org.hubcycle.cargo.simplex.Column;
import org.hubcycle.cargo.simplex.MasterProblem;
import org.hubcycle.cost.Intervals;
import org.hubcycle.cost.ship.SpareTime;
import org.hubcycle.cost.trade.Sailing;
import org.hubcycle.cost.trade.TradeModel;

/**
 * The set of columns by which a route trades its speed against its lifts. Each column is a slack, at its cost of haste.
 * That cost is convex, so a mixture of neighbouring columns overstates it a little, and new columns refine it.
 */
record SlackColumns(TradeModel model, HoursRows hours, int firstSet) {
    /** The grid alone overstates a route's fuel by about a thousandth at most. */
    private static final int GRID = 16;

    /** Starts the set of a leg anew. Only the first open call of a route has any volume. */
    void define(MasterProblem master, LegGraph graph, int leg) {
        double volume = volume(graph, leg);
        if (volume == 0) {
            master.defineSet(0, new Column(firstSet + leg, 0), 0, List.of());
            return;
        }
        SpareTime spare = graph.sailing(leg).spareTime();
        List<Column> grid = IntStream.rangeClosed(1, GRID)
                .mapToObj(step -> column(graph, leg, spare, spare.mostSlack() * step / GRID))
                .toList();
        master.defineSet(volume, new Column(firstSet + leg, -spare.haste(0) / volume), 2 * GRID, grid);
    }

    /** The most slack, in lifts, so that coefficients are at most 1. */
    double volume(LegGraph graph, int leg) {
        if (!graph.isOwn(leg) || graph.call[leg] != graph.sailing(leg).route().firstOpenCall()) {
            return 0;
        }
        Sailing sailing = graph.sailing(leg);
        double lifts = hours.inLifts(sailing, sailing.spareTime().mostSlack());
        return lifts > Intervals.TOLERANCE * sailing.capacity() ? lifts : 0;
    }

    /** The best of all columns, or of those on the grid. */
    Column best(LegGraph graph, int leg, double[] prices, boolean onGrid) {
        Sailing sailing = graph.sailing(leg);
        SpareTime spare = sailing.spareTime();
        double price = prices[hours.row(leg)] * hours.inLifts(sailing, 1);
        double best = spare.bestSlack(price);
        if (onGrid) {
            int step = (int) Math.min(GRID - 1, best / spare.mostSlack() * GRID);
            double less = spare.mostSlack() * step / GRID;
            double more = spare.mostSlack() * (step + 1) / GRID;
            best = spare.haste(less) + price * less < spare.haste(more) + price * more ? less : more;
        }
        return column(graph, leg, spare, best);
    }

    Column column(LegGraph graph, int leg, SpareTime spare, double slack) {
        return new Column(
                firstSet + leg,
                -spare.haste(slack) / hours.inLifts(graph.sailing(leg), spare.mostSlack()),
                new int[] {hours.row(leg)},
                new double[] {slack / spare.mostSlack()},
                0);
    }
}
