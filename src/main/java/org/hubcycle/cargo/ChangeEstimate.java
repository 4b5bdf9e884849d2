package org.hubcycle.cargo;

import java.util.ArrayList;
import java.util.List;
import org.hubcycle.cargo.graph.LegGraph;
import org.hubcycle.cost.trade.Sailing;
import org.hubcycle.cost.trade.TradeModel;
import org.jspecify.annotations.Nullable;

/**
 * Estimates what other routes in the place of one or two would add to a solved programme, in a fraction of a solve's
 * time. The legs of all other routes keep their prices, which leaves a small Lagrangian problem on the new legs alone.
 * It leans high, since it can buy any number of slots elsewhere. It takes every unit to be of average weight, and knows no
 * limit on plugs or on a fixed stay. Not thread-safe.
 */
public final class ChangeEstimate {
    private final TradeModel model;
    private final Detours detours;
    private final QuickBound quick;
    private final RideOffers offers;

    private LegGraph graph;
    private FirstPrices firstPrices;
    private int[] positions = new int[0];
    private double quickBaseline;
    /** Worked out when first needed. */
    private double baseline;

    public ChangeEstimate(TradeModel model) {
        this.model = model;
        graph = new LegGraph(model);
        detours = new Detours(model);
        firstPrices = new FirstPrices(graph, detours.rows, new double[detours.rows.count(graph)]);
        quick = new QuickBound(model, detours);
        offers = new RideOffers(model, detours);
    }

    /** Gets ready for changes at these positions of a programme's routes. */
    public void focus(CargoProgramme solved, int[] newPositions) {
        graph = solved.subproblem.graph;
        positions = newPositions.clone();
        double[] prices = solved.master.prices();
        firstPrices = detours.rows.pricesLoads(graph, prices)
                ? new FirstPrices(graph, detours.rows, detours.rows.averaged(graph, prices))
                : solved.firstPrices();
        detours.avoid(solved, positions);
        quickBaseline = quick.applies() && fits(graph.routes) ? quick.value(routes(graph.routes)) : 0;
        baseline = Double.NaN;
    }

    /** Whether these sailings, of which only those at the positions count, may add at least this much. */
    public boolean mayAdd(@Nullable Sailing[] sailings, double gain) {
        if (model.cargoCount() == 0) {
            return gain <= 0;
        }
        if (!fits(graph.routes) || !fits(sailings)) {
            return true;
        }
        List<TrialRoute> routes = routes(sailings);
        if (quick.applies() && quick.value(routes) < quickBaseline + gain) {
            return false;
        }
        if (Double.isNaN(baseline)) {
            baseline = offers.list(routes(graph.routes)).descend(Double.POSITIVE_INFINITY);
            // The spare gates have been used again.
            routes = routes(sailings);
        }
        return offers.list(routes).descend(baseline + gain) >= baseline + gain;
    }

    private boolean fits(@Nullable Sailing[] sailings) {
        int calls = 0;
        for (int position : positions) {
            Sailing sailing = position < sailings.length ? sailings[position] : null;
            calls += sailing == null ? 0 : sailing.route().size();
        }
        return model.cargoCount() > 0 && detours.hasRoomFor(calls);
    }

    private List<TrialRoute> routes(@Nullable Sailing[] sailings) {
        List<TrialRoute> routes = new ArrayList<>(positions.length);
        for (int position : positions) {
            Sailing sailing = position < sailings.length ? sailings[position] : null;
            if (sailing != null) {
                routes.add(new TrialRoute(model, position, sailing, firstPrices, detours));
            }
        }
        detours.releaseSpareGates();
        TrialRoute.connect(routes, detours);
        return routes;
    }
}
