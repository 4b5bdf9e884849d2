package org.hubcycle.cargo;

import java.util.Arrays;
import org.hubcycle.cost.trade.TradeModel;

/** The kinds of row that a trade's programme has. */
final class Rows {
    final SlotRows slots = new SlotRows();
    final Constraint[] all;

    Rows(TradeModel model) {
        all = new Constraint[] {slots};
        for (int kind = 0; kind < all.length; kind++) {
            all[kind].placeAt(kind, all.length);
        }
    }

    int count(LegGraph graph) {
        return all.length * graph.count;
    }

    double[] limits(LegGraph graph) {
        double[] limits = new double[count(graph)];
        for (Constraint kind : all) {
            for (int index = 0; kind.row(index) < limits.length; index++) {
                limits[kind.row(index)] = kind.limit(graph, index);
            }
        }
        return limits;
    }

    boolean[] equations(LegGraph graph) {
        boolean[] equations = new boolean[count(graph)];
        for (Constraint kind : all) {
            for (int index = 0; kind.isEquation() && kind.row(index) < equations.length; index++) {
                equations[kind.row(index)] = true;
            }
        }
        return equations;
    }

    /** By leg. */
    double[] slotPrices(LegGraph graph, double[] prices) {
        double[] byLeg = new double[graph.count];
        Arrays.setAll(byLeg, leg -> prices[slots.row(leg)]);
        return byLeg;
    }
}
