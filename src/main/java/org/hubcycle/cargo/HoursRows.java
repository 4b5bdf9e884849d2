package org.hubcycle.cargo;

import org.hubcycle.cargo.graph.LegGraph;
import org.hubcycle.cost.CargoFigures;
import org.hubcycle.cost.ship.SpareTime;
import org.hubcycle.cost.trade.Quays;
import org.hubcycle.cost.trade.Sailing;
import org.hubcycle.cost.trade.TradeModel;
import org.hubcycle.cost.trade.TradeShips;

/**
 * Lifts take time. A call with a fixed stay has a row of its own. The other calls of a route share one with its slack,
 * which is the time that it spends at sea beyond the least. Time is counted in lifts at the usual rate.
 */
final class HoursRows extends Constraint {
    private final Quays quays;

    HoursRows(TradeModel model) {
        quays = model.quays();
    }

    /** A time on each voyage, as the row counts it. */
    double inLifts(Sailing sailing, double time) {
        return quays.usualRate() * sailing.perTime(time);
    }

    /** What one lift at a port takes. */
    double coefficient(int port) {
        return quays.usualRate() / quays.rate(port);
    }

    @Override
    double limit(Sailing sailing, int call) {
        TradeShips route = sailing.route();
        if (call == route.firstOpenCall()) {
            return inLifts(sailing, sailing.spareTime().length());
        }
        return route.grows(call) || Double.isInfinite(route.rate(call))
                ? Double.POSITIVE_INFINITY
                : inLifts(sailing, route.craneTime(call));
    }

    @Override
    double value(Sailing sailing, int call, double price) {
        if (call != sailing.route().firstOpenCall()) {
            return super.value(sailing, call, price);
        }
        SpareTime spare = sailing.spareTime();
        double slack = spare.bestSlack(price * inLifts(sailing, 1));
        return price * inLifts(sailing, spare.length() - slack) - spare.haste(slack);
    }

    /** Of one more time unit on one sailing. */
    double worth(double[] prices, LegGraph graph, int call) {
        return graph.hoursCall[call] < 0 ? 0 : prices[row(graph.hoursCall[call])] * quays.usualRate();
    }

    @Override
    CargoFigures.Reason reason() {
        return CargoFigures.Reason.NO_CRANE_TIME;
    }

    @Override
    void onLift(LegGraph graph, int call, Terms terms) {
        if (graph.hoursCall[call] >= 0) {
            terms.add(row(graph.hoursCall[call]), coefficient(graph.from[call]));
        }
    }
}
