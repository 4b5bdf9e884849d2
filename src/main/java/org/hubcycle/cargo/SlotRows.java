package org.hubcycle.cargo;

import org.hubcycle.cargo.graph.LegGraph;
import org.hubcycle.cost.CargoFigures;
import org.hubcycle.cost.trade.CargoKind;
import org.hubcycle.cost.trade.Sailing;

/** The units aboard on each leg fit the ship's slots, or those on offer. */
final class SlotRows extends Constraint {
    @Override
    double limit(Sailing sailing, int call) {
        return sailing.capacity();
    }

    @Override
    double limit(LegGraph graph, int leg) {
        boolean bought = leg < graph.count && graph.route[leg] == LegGraph.BOUGHT;
        return bought ? graph.model.boughtRides().get(leg / 2).capacity() : super.limit(graph, leg);
    }

    @Override
    CargoFigures.Reason reason() {
        return CargoFigures.Reason.NO_ROOM;
    }

    @Override
    void onLeg(LegGraph graph, int leg, CargoKind kind, Terms terms) {
        terms.add(row(leg), 1);
    }
}
