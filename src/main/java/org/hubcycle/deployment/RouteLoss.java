package org.hubcycle.deployment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.hubcycle.cargo.CargoProgramme;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.trade.Sailing;
import org.hubcycle.cost.trade.TradeModel;
import org.hubcycle.network.Internal;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.RunClock;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.solver.Workers;
import org.jspecify.annotations.Nullable;

/**
 * What a trade's plan would lose per time unit without one route. Its ships are given up, the other routes sail as they
 * do, and all cargo takes its best ways anew.
 *
 * @param profit negative if the plan earns more without it; NaN if the run was stopped first
 * @param stranded the further volume that must be carried and then cannot be
 */
@Internal
public record RouteLoss(double profit, double stranded) {
    private static final RouteLoss UNKNOWN = new RouteLoss(Double.NaN, 0);
    /** Of all cargo. Less is rounding. */
    private static final double DUST = 1e-7;

    /** In the plan's order; none for a hub network. Each solve starts from the plan's own optimum. */
    static List<RouteLoss> of(Result result, BooleanSupplier stop) {
        if (!(result.operation() instanceof Trade trade) || result.routes().isEmpty()) {
            return List.of();
        }
        Plan plan = result.plan();
        TradeModel local = TradeModel.of(trade, result.problem().policy());
        TradeModel model = plan.oneClock() ? local.onOneClock() : local;
        TradeSolve solve =
                new TradeSolve(model, new RunClock(SolveOptions.defaults().withCancellation(stop)));
        List<Sailing> sailings = solve.evaluate(plan).sailings();
        CargoProgramme whole = solve.programme();
        RouteLoss[] losses = new RouteLoss[sailings.size()];
        Arrays.fill(losses, UNKNOWN);
        if (!stop.getAsBoolean() && whole.solve(sailings.toArray(Sailing[]::new), Double.NEGATIVE_INFINITY)) {
            double shortfall = whole.shortfall();
            double profit = profit(model, whole, sailings);
            try (Workers<CargoProgramme> workers = new Workers<>(
                    CargoProgramme.isSmall(model, sailings) ? 1 : 0, () -> new CargoProgramme(model, stop))) {
                workers.forEach(losses.length, (programme, route) -> {
                    synchronized (whole) {
                        programme.copyFrom(whole);
                    }
                    // An empty position keeps the others' rows where they are.
                    @Nullable Sailing[] slots = sailings.toArray(Sailing[]::new);
                    slots[route] = null;
                    if (!stop.getAsBoolean() && programme.solve(slots, Double.NEGATIVE_INFINITY)) {
                        List<Sailing> rest = new ArrayList<>(sailings);
                        rest.remove(route);
                        double stranded = programme.shortfall() - shortfall;
                        losses[route] = new RouteLoss(
                                profit - profit(model, programme, rest),
                                stranded > DUST * model.totalVolume() ? stranded : 0);
                    }
                });
            }
        }
        return List.of(losses);
    }

    private static double profit(TradeModel model, CargoProgramme solved, List<Sailing> sailings) {
        return solved.value() + model.scales().shortfallPrice() * solved.shortfall() - model.shipCost(sailings);
    }
}
