package org.hubcycle.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hubcycle.network.Internal;

/** How a design's best profit grew over its run. */
@Internal
public record History(List<Step> steps) {

    /** Of the last phase: the stretch by which a run is judged. */
    private static final double END = 0.25;
    // A gain must pass both to count, since a profit may be near 0.
    private static final double OF_PROFIT = 2e-3;
    private static final double OF_COST = 1e-4;

    /** As in a {@link Draft}. */
    public record Step(double seconds, double profit, Draft.Phase phase) {}

    /**
     * What the end of a run added.
     *
     * @param gain NaN if it only then came to keep its limits, or nearer to that, or if it was made on a simplified trade
     */
    public record LateGain(double seconds, double gain) {}

    public History {
        steps = List.copyOf(steps);
    }

    /** Runs a design, and gives its result the history. */
    public static Result record(SolveOptions options, Function<SolveOptions, Result> design) {
        List<Step> steps = Collections.synchronizedList(new ArrayList<>());
        Result result = design.apply(
                options.withDrafts(draft -> steps.add(new Step(draft.seconds(), draft.profit(), draft.phase()))));
        Result.Run run = result.run();
        return new Result(
                result.problem(),
                result.status(),
                result.evaluation(),
                result.basePeriod(),
                result.anyIntervalsBound(),
                result.lowerBound(),
                result.isBoundOptimal(),
                new Result.Run(
                        run.solver(),
                        run.seed(),
                        run.stopReason(),
                        run.evaluations(),
                        run.seconds(),
                        new History(steps)));
    }

    /** The steps of each phase of a result's search, in order; none unless it is a design. */
    public static List<List<Step>> phases(Result result) {
        History history = result.run().history();
        List<Step> steps = history == null ? List.of() : history.steps;
        List<List<Step>> phases = new ArrayList<>();
        for (int step = 0; step < steps.size(); step++) {
            if (step == 0 || steps.get(step).phase() != steps.get(step - 1).phase()) {
                phases.add(new ArrayList<>());
            }
            phases.get(phases.size() - 1).add(steps.get(step));
        }
        return phases;
    }

    /**
     * Present if a result's search was still gaining in the last quarter of its last phase, or of a simplified one that took
     * most of the run.
     */
    public static Optional<LateGain> lateGain(Result result) {
        List<List<Step>> phases = phases(result);
        if (phases.isEmpty() || phases.get(phases.size() - 1).get(0).phase() != Draft.Phase.FULL) {
            return Optional.empty();
        }
        double end = result.run().seconds();
        Optional<LateGain> late = lateGain(phases.get(phases.size() - 1), end, result);
        for (int phase = 0; late.isEmpty() && phase < phases.size() - 1; phase++) {
            Step first = phases.get(phase).get(0);
            double until = phases.get(phase + 1).get(0).seconds();
            if (first.phase() == Draft.Phase.SIMPLIFIED && until - first.seconds() > end / 2) {
                late = lateGain(phases.get(phase), until, result)
                        .map(guessed -> new LateGain(guessed.seconds(), Double.NaN));
            }
        }
        return late;
    }

    private static Optional<LateGain> lateGain(List<Step> steps, double end, Result result) {
        double span = END * (end - steps.get(0).seconds());
        Step last = steps.get(steps.size() - 1);
        Step earlier =
                steps.stream().filter(step -> step.seconds() <= end - span).reduce(steps.get(0), (one, later) -> later);
        double gain = last.profit() - earlier.profit();
        boolean gains = Double.isNaN(gain)
                ? last.seconds() > earlier.seconds()
                : gain > Math.max(OF_PROFIT * Math.abs(last.profit()), OF_COST * Math.abs(result.totalCost()));
        return gains ? Optional.of(new LateGain(span, gain)) : Optional.empty();
    }
}
