package org.hubcycle.benchmark.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.hubcycle.cost.Evaluation;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Problem;
import org.hubcycle.cost.Scorer;
import org.hubcycle.solver.NoPlanException;
import org.hubcycle.solver.Progress;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.solver.Status;
import org.hubcycle.solver.timefold.PlanModel;
import org.jspecify.annotations.Nullable;

/** One run while it goes on. Whatever its solver does, it ends in a {@link TrialResult}. */
final class Trial {
    /** Timefold tells a phase neither its seed nor its run, but calls it on the run's thread. */
    private static final ThreadLocal<@Nullable Trial> CURRENT = new ThreadLocal<>();
    /** Of gains that follow each other more closely than this share of the time so far, a curve keeps the last. */
    private static final double CURVE_STEP = 1.02;

    final Contender contender;
    final ProblemInstance instance;
    /** Which of the contender's seeds it has. */
    final int repeat;

    private final GapReference reference;
    private final BooleanSupplier cancelled;
    private final List<Progress> curve = new ArrayList<>();
    private @Nullable Result result;

    Trial(
            Contender contender,
            ProblemInstance instance,
            int repeat,
            GapReference reference,
            BooleanSupplier cancelled) {
        this.contender = contender;
        this.instance = instance;
        this.repeat = repeat;
        this.reference = reference;
        this.cancelled = cancelled;
    }

    static Trial current() {
        return Objects.requireNonNull(CURRENT.get(), "Only 'hubcycle benchmark' can run a SolverPhase.");
    }

    /** Without the benchmarker, which knows only the planning model of hub networks, it runs by itself. */
    TrialResult run(@Nullable TimefoldBenchmarker benchmarker) {
        long start = System.nanoTime();
        CURRENT.set(this);
        try {
            Optional<String> refusal = contender.solver().flatMap(instance::refusal);
            if (refusal.isPresent()) {
                return ended(TrialResult.Status.REFUSED, Double.NaN, Double.NaN, 0, refusal.get());
            }
            if (benchmarker == null) {
                return ended(search());
            }
            TimefoldBenchmarker.Finish finish = benchmarker.run(this);
            return result == null ? ended(finish) : ended(result);
        } catch (RuntimeException | Error e) {
            // A plug-in can overflow its stack or lack a class, and the other runs must go on.
            boolean noPlan = e instanceof NoPlanException;
            return ended(
                    noPlan ? TrialResult.Status.NO_PLAN : TrialResult.Status.FAILED,
                    Double.NaN,
                    (System.nanoTime() - start) / 1e9,
                    0,
                    noPlan ? String.valueOf(e.getMessage()) : e.toString());
        } finally {
            CURRENT.remove();
        }
    }

    /** Runs the contender's own solver, and returns its plan. */
    Scorer solve() {
        Plan plan = search().plan();
        return problem().scorerFor(plan).orElseThrow();
    }

    private Problem problem() {
        return ((ProblemInstance.Hub) instance).problem();
    }

    private Result search() {
        SolveOptions options = SolveOptions.defaults()
                .withSeed(seed())
                .withCancellation(cancelled)
                .withListener(this::improved);
        result = instance.run(
                contender.solver().orElseThrow(),
                contender.timeLimit().map(options::withTimeLimit).orElse(options));
        return result;
    }

    private long seed() {
        return contender.seeds().get(repeat);
    }

    private synchronized void improved(Progress progress) {
        int size = curve.size();
        if (size > 1 && progress.seconds() < CURVE_STEP * curve.get(size - 2).seconds()) {
            curve.remove(size - 1);
        }
        curve.add(progress);
    }

    private TrialResult ended(Result solved) {
        Result.Run run = solved.run();
        if (!solved.evaluation().isFeasible()) {
            String note = "it leaves cargo that must be carried";
            return ended(TrialResult.Status.NO_PLAN, Double.NaN, run.seconds(), run.evaluations(), note);
        }
        TrialResult.Status status =
                solved.status() == Status.OPTIMAL ? TrialResult.Status.OPTIMAL : TrialResult.Status.FEASIBLE;
        return ended(status, solved.totalCost(), run.seconds(), run.evaluations(), run.stopReason());
    }

    /** Timefold's plan is priced by the full scorer, as every solver's is. */
    private TrialResult ended(TimefoldBenchmarker.Finish finish) {
        finish.curve().forEach(this::improved);
        Optional<Evaluation> priced =
                finish.plan().map(plan -> problem().model().evaluate(plan)).filter(Evaluation::isFeasible);
        return ended(
                priced.isPresent() ? TrialResult.Status.FEASIBLE : TrialResult.Status.NO_PLAN,
                priced.map(Evaluation::totalCost).orElse(Double.NaN),
                finish.seconds(),
                finish.evaluations(),
                priced.isPresent()
                        ? "its phases ended" + (finish.isGreedyStart() ? PlanModel.NO_GAIN : "")
                        : "its phases ended without a feasible plan");
    }

    private synchronized TrialResult ended(
            TrialResult.Status status, double cost, double seconds, long evaluations, String note) {
        boolean cutShort = cancelled.getAsBoolean();
        return new TrialResult(
                contender,
                instance,
                seed(),
                cutShort ? TrialResult.Status.INTERRUPTED : status,
                cost,
                reference,
                seconds,
                evaluations,
                cutShort ? "interrupted" : note.replaceAll("\\s+", " "),
                List.copyOf(curve),
                Optional.ofNullable(result)
                        .flatMap(found ->
                                found.trade().map(trade -> new TrialResult.FoundDesign(found.plan(), trade.revenue())))
                        .orElse(null));
    }
}
