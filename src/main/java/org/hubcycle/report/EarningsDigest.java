package org.hubcycle.report;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hubcycle.cost.Intervals;
import org.hubcycle.cost.RouteShare;
import org.hubcycle.deployment.Alternative;
import org.hubcycle.network.Internal;
import org.hubcycle.solver.Result;

/** What each of a trade's routes earns, and what the network would lose without it, for the page and the terminal. */
@Internal
public final class EarningsDigest {
    static final String SUM = "All routes";
    private static final String RULES = RouteShare.RULE
            + " The loss without a route is what the profit falls by when its ships are given up and the cargo takes its best ways on the others, as they sail now."
            + " Below 0, the network earns more without it.";

    private EarningsDigest() {}

    /** A row for each route, and one for their sum. */
    public static Listing<?> of(Alternative plan, String id, String title) {
        Result result = plan.result();
        int count = plan.shares().size();
        List<Integer> rows = IntStream.rangeClosed(0, count).boxed().toList();
        Listing<Integer> listing = new Listing<>(
                        id, title, "Money a " + result.operation().timeUnit().key() + ", route by route.", rows)
                .text("Route", row -> row < count ? result.routes().get(row).id() : SUM)
                .amount("Revenue", summed(plan, RouteShare::revenue))
                .amount("Own cost", summed(plan, RouteShare::ownCost));
        if (plan.shares().stream()
                .anyMatch(share -> Math.abs(share.sharedCost()) > Intervals.TOLERANCE * result.totalCost())) {
            listing.amount("Shared cost", summed(plan, RouteShare::sharedCost));
        }
        listing.amount("Profit", summed(plan, RouteShare::profit));
        listing.amount(
                "Loss without it",
                row -> row < count && !Double.isNaN(plan.losses().get(row).profit())
                        ? plan.losses().get(row).profit()
                        : null,
                "-");
        if (strands(plan)) {
            listing.amount(
                    "Units stranded",
                    row -> row < count ? plan.losses().get(row).stranded() : null,
                    "-");
        }
        return listing;
    }

    private static ToDoubleFunction<Integer> summed(Alternative plan, ToDoubleFunction<RouteShare> figure) {
        List<RouteShare> shares = plan.shares();
        return row -> row < shares.size()
                ? figure.applyAsDouble(shares.get(row))
                : shares.stream().mapToDouble(figure).sum();
    }

    private static boolean strands(Alternative plan) {
        return plan.losses().stream().anyMatch(loss -> loss.stranded() > 0);
    }

    /** The rules, and what stranding means if any route's loss is that. */
    public static String note(List<Alternative> plans) {
        boolean stopped =
                plans.stream().flatMap(plan -> plan.losses().stream()).anyMatch(loss -> Double.isNaN(loss.profit()));
        return RULES
                + (stopped ? " The run was interrupted before all losses were known." : "")
                + (plans.stream().anyMatch(EarningsDigest::strands)
                        ? " Stranded units must be carried and then could not be, which the loss puts no price on."
                        : "");
    }
}
