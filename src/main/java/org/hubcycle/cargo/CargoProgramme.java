package org.hubcycle.cargo;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.ObjDoubleConsumer;
import org.hubcycle.cargo.graph.LegGraph;
import org.hubcycle.cargo.simplex.Column;
import org.hubcycle.cargo.simplex.MasterProblem;
import org.hubcycle.cost.trade.PricedTrade;
import org.hubcycle.cost.trade.Sailing;
import org.hubcycle.cost.trade.TradeModel;
import org.jspecify.annotations.Nullable;

/**
 * The linear programme of this package for one trade. Given other sailings, it starts from the last optimum. Not
 * thread-safe: give each thread its own.
 *
 * <p>Its value is what the cargo earns after all of its own costs and penalties, less the {@linkplain
 * Scales#shortfallPrice shortfall price} of what must be carried and is not.
 */
public final class CargoProgramme {
    /** A solve may go on so long after it is told to stop, in which time a small one ends. */
    private static final long GRACE_NANOS = 300_000_000;

    /** Cargo rows times legs. */
    private static final double SMALL = 3e5;

    final MasterProblem master;
    final Subproblem subproblem;

    private final TradeModel model;
    private final WarmStart warmStart;
    private final BooleanSupplier stop;
    private @Nullable Long stopAt;
    private double value;
    private @Nullable FirstPrices firstPrices;
    /** Present if the last solve was stopped. */
    private @Nullable Flows unfinished;

    /** Starts with no routes. Once {@code stop} is true, any solve ends within a fraction of a second. */
    public CargoProgramme(TradeModel model, BooleanSupplier stop) {
        this.model = model;
        this.stop = stop;
        subproblem = new Subproblem(model);
        master = subproblem.emptyMaster();
        warmStart = new WarmStart(master, subproblem);
        value = master.value();
    }

    /** Whether a solve from cold takes no time to speak of. */
    public static boolean isSmall(TradeModel model, List<Sailing> sailings) {
        double legs =
                sailings.stream().mapToInt(sailing -> sailing.route().size()).sum();
        return legs * model.cargoCount() <= SMALL;
    }

    /** Solves from cold, checks the answer against its own bound, and prices it with the full scorer. */
    public static PricedTrade price(TradeModel model, List<Sailing> sailings) {
        CargoProgramme programme = new CargoProgramme(model, () -> false);
        programme.solveOrLoad(sailings.toArray(Sailing[]::new));
        return programme.flows().priced();
    }

    /**
     * Finds the optimum for these sailings, some of whose positions may be empty.
     *
     * @param least a value below which the answer is of no interest
     * @return false as soon as the bound falls below that, or if it is stopped; only its prices then mean anything
     */
    public boolean solve(@Nullable Sailing[] sailings, double least) {
        FirstPrices guess = firstPrices();
        LegGraph before = subproblem.graph;
        subproblem.graph = before.changedTo(sailings);
        warmStart.change(before, subproblem.graph, guess);
        firstPrices = null;
        unfinished = null;
        boolean optimal = master.solve(subproblem, least, this::isStopped);
        value = optimal ? master.value() : Double.NEGATIVE_INFINITY;
        return optimal && value >= least;
    }

    /** Finds the optimum, or if it is stopped, flows that keep every limit. */
    public void solveOrLoad(@Nullable Sailing[] sailings) {
        if (!solve(sailings, Double.NEGATIVE_INFINITY)) {
            unfinished = new GreedyLoading(subproblem).from(master.prices());
            value = unfinished.value();
        }
    }

    /** From now on a route's speed for its lifts comes from a grid, which is quicker and overstates its fuel a little. */
    public void keepSpeedsToGrid() {
        subproblem.refinesSpeeds = false;
    }

    /** Whether solves now end without an answer. */
    public boolean isStopped() {
        if (stopAt == null && stop.getAsBoolean()) {
            stopAt = System.nanoTime() + GRACE_NANOS;
        }
        return stopAt != null && System.nanoTime() - stopAt > 0;
    }

    public double value() {
        return value;
    }

    /** The volume that must be carried and is not. */
    public double shortfall() {
        double[] shortfall = {0};
        if (model.hasCargoThatMustBeCarried()) {
            forEachFlow((column, volume) -> shortfall[0] += isShortfall(column) ? volume : 0);
        }
        return shortfall[0];
    }

    private boolean isShortfall(Column column) {
        return !(column instanceof Path)
                && column.set < model.cargoCount()
                && model.trade().cargo().get(column.set).mustBeCarried();
    }

    private void forEachFlow(ObjDoubleConsumer<Column> visitor) {
        if (unfinished == null) {
            master.forEachFlow(visitor);
        } else {
            unfinished.flows().forEach(flow -> visitor.accept(flow.column(), flow.volume()));
        }
    }

    /** The solution, which later solves leave as it is. */
    public Flows flows() {
        if (unfinished != null) {
            return unfinished;
        }
        List<Flows.Flow> flows = new ArrayList<>();
        master.forEachFlow((column, volume) -> flows.add(new Flows.Flow(column, volume)));
        return new Flows(subproblem.graph, flows, master.exactPrices(), true);
    }

    /** Takes over the solution of another programme of the same trade. */
    public void copyFrom(CargoProgramme other) {
        subproblem.graph = other.subproblem.graph;
        master.copyFrom(other.master);
        value = other.value;
        unfinished = other.unfinished;
        firstPrices = other.firstPrices();
    }

    FirstPrices firstPrices() {
        if (firstPrices == null) {
            firstPrices = new FirstPrices(subproblem.graph, subproblem.rows, master.prices());
        }
        return firstPrices;
    }
}
