package org.hubcycle.benchmark.experiment;

import java.util.List;
import java.util.Locale;
import org.hubcycle.cost.Plan;
import org.hubcycle.solver.Progress;
import org.jspecify.annotations.Nullable;

/**
 * What came of one contender on one network with one seed.
 *
 * @param totalCost NaN without a plan
 * @param note why it stopped, or why it has no plan
 * @param curve its better plans over time
 * @param design what a designer found, if anything
 */
public record TrialResult(
        Contender contender,
        ProblemInstance instance,
        long seed,
        Status status,
        double totalCost,
        GapReference reference,
        double seconds,
        long evaluations,
        String note,
        List<Progress> curve,
        @Nullable FoundDesign design) {

    public record FoundDesign(Plan plan, double revenue) {}

    public enum Status {
        OPTIMAL,
        FEASIBLE,
        /** The solver does not take such a network. */
        REFUSED,
        NO_PLAN,
        FAILED,
        /** Cut short, so its cost counts in no statistic. */
        INTERRUPTED;

        public String key() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    public boolean isSolved() {
        return status == Status.OPTIMAL || status == Status.FEASIBLE;
    }

    /** A hub network has no revenue. */
    public double profit() {
        return (design == null ? 0 : design.revenue()) - totalCost;
    }

    public int routeCount() {
        return design == null ? instance.routeCount() : design.plan().services().size();
    }

    public TrialResult against(GapReference other) {
        return new TrialResult(
                contender, instance, seed, status, totalCost, other, seconds, evaluations, note, curve, design);
    }

    public double gap() {
        return reference.gap(-profit());
    }

    /** The gap of its best plan at a time. Until it has one the first counts, so that a mean over runs never rises. */
    public double gapAt(double time) {
        double best = curve.isEmpty() ? -profit() : curve.get(0).bestCost();
        for (int point = 0; point < curve.size() && curve.get(point).seconds() <= time; point++) {
            best = curve.get(point).bestCost();
        }
        return reference.gap(time >= seconds ? -profit() : best);
    }
}
