package org.hubcycle.cargo;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hubcycle.cargo.graph.LegGraph;
import org.hubcycle.cost.CargoFigures;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.trade.CargoKind;
import org.hubcycle.cost.trade.Sailing;
import org.hubcycle.cost.trade.TradeModel;
import org.hubcycle.network.VesselClass;
import org.jspecify.annotations.Nullable;

/** What the units on each leg need besides a slot, such as tons or plugs, fits the ship. */
final class LoadRows extends Constraint {
    /** What a unit of laden cargo takes of a row, on average. */
    final double meanCoefficient;

    private final ToDoubleFunction<CargoKind> need;
    private final Function<VesselClass, @Nullable Double> room;
    private final CargoFigures.Reason reason;
    /** The greatest need, which counts as 1. */
    private final double unit;

    private LoadRows(
            TradeModel model,
            ToDoubleFunction<CargoKind> need,
            Function<VesselClass, @Nullable Double> room,
            CargoFigures.Reason reason) {
        this.need = need;
        this.room = room;
        this.reason = reason;
        unit = IntStream.range(0, model.commodityCount())
                .mapToDouble(commodity -> need.applyAsDouble(model.kind(commodity)))
                .reduce(0, Math::max);
        meanCoefficient = IntStream.range(0, model.cargoCount())
                        .mapToDouble(cargo -> model.volume(cargo) * need.applyAsDouble(model.kind(cargo)))
                        .sum()
                / Math.max(Double.MIN_NORMAL, unit * model.totalVolume());
    }

    static LoadRows tons(TradeModel model) {
        return new LoadRows(model, CargoKind::weight, VesselClass::deadweight, CargoFigures.Reason.NO_TONS);
    }

    static LoadRows plugs(TradeModel model) {
        return new LoadRows(model, kind -> kind.reefer() ? 1 : 0, VesselClass::plugs, CargoFigures.Reason.NO_PLUGS);
    }

    /** Whether any ship could run out. */
    boolean mayBind(TradeModel model) {
        return model.trade().fleet().classes().stream()
                .anyMatch(ship -> CostModel.orUnlimited(room.apply(ship)) < unit * ship.capacity());
    }

    /** A ship without a limit gets one that never binds, so that a price on it still gives a finite bound. */
    @Override
    double limit(Sailing sailing, int call) {
        return Math.min(
                2 * sailing.capacity(), sailing.perTime(CostModel.orUnlimited(room.apply(sailing.ship()))) / unit);
    }

    /** Of one more ton or plug. */
    double worth(double[] prices, int leg) {
        return prices[row(leg)] / unit;
    }

    @Override
    CargoFigures.Reason reason() {
        return reason;
    }

    @Override
    void onLeg(LegGraph graph, int leg, CargoKind kind, Terms terms) {
        double needed = need.applyAsDouble(kind);
        if (needed > 0 && graph.isOwn(leg)) {
            terms.add(row(leg), needed / unit);
        }
    }
}
