package org.hubcycle.cargo;

import org.hubcycle.cost.trade.CargoKind;
import org.hubcycle.cost.trade.Sailing;

/** The units aboard on each leg fit the ship's slots. */
final class SlotRows extends Constraint {
    @Override
    double limit(Sailing sailing, int call) {
        return sailing.capacity();
    }

    @Override
    void onLeg(LegGraph graph, int leg, CargoKind kind, Terms terms) {
        terms.add(row(leg), 1);
    }
}
