package org.hubcycle.cargo.simplex;

import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A programme with the columns that have been generated for it. After a change of its rows or columns it starts from
 * the last basis. Not thread-safe.
 */
public final class MasterProblem {
    /** While the prices are far off so are the known columns, so the first rounds are short: each twice the last. */
    private static final int SHORT_ROUNDS = 6;

    private static final int FIRST_PIVOTS = 4;
    /** Such a round also ends once the known columns fall short. New ones lift the bound, so it goes a little on. */
    private static final double OVERSHOOT = 1.15;

    private static final int SETS_BETWEEN_POLLS = 1024;
    private static final double TOLERANCE = 5 * Column.PERTURBATION;
    private static final int MOST_RESTARTS = 8;
    // Far more than a sound solve takes. Beyond them rounding has made it cycle, and it starts again more leniently.
    private static final int MOST_ROUNDS = 1000;
    private static final int MOST_PIVOTS_A_ROW = 20;
    /** Sets times rows, from which a solve from cold is quicker with a crash. */
    private static final double LARGE = 1e6;

    /** A gain in reduced profit that is only rounding and perturbation. */
    private double tolerance;

    private final double profitScale;
    private final Basis basis;
    private final ColumnPool pool;
    private final DualSimplex simplex;
    private double bound;

    /**
     * Starts with no rows and no sets.
     *
     * @param profitScale a large profit for one unit
     * @param volumeScale the sum of the volumes
     */
    public MasterProblem(double profitScale, double volumeScale) {
        this.profitScale = profitScale;
        tolerance = TOLERANCE * profitScale;

        basis = new Basis(1e-11 * volumeScale);
        pool = new ColumnPool(basis);
        simplex = new DualSimplex(basis, pool, profitScale);
    }

    /**
     * Gives the rows their limits, and keeps those two arrays. The rows may grow in number, and one with an infinite
     * limit is not in use.
     *
     * @param prices a guess from which the next solve starts
     */
    public void setRows(double[] limits, boolean[] equations, double[] prices) {
        basis.addRowsUpTo(limits.length);
        pool.makeRoomForRows(limits.length);
        basis.limits = limits;
        basis.equations = equations;
        for (int row = 0; row < limits.length; row++) {
            double price = Double.isFinite(limits[row]) ? prices[row] : 0;
            if (basis.places[row] != Basis.NOT_BINDING
                    && (Double.isInfinite(limits[row]) || (price == 0 && basis.prices[row] != 0))) {
                basis.release(row, closestColumn(row));
            }
            basis.prices[row] = price;
            basis.sides[row] = price == 0 ? basis.sides[row] : price > 0 ? 1 : -1;
        }
    }

    /** The basic column that depends most on a binding row. */
    private int closestColumn(int row) {
        int best = 0;
        double most = 0;
        for (int column = 0; column < basis.size(); column++) {
            double weight = Math.abs(basis.inverse.entry(basis.places[row], column))
                    * (basis.coefficient(column, row) != 0 ? 10 : 1);
            if (weight > most) {
                most = weight;
                best = column;
            }
        }
        return best;
    }

    /**
     * Adds the set of a slack column, or starts it anew.
     *
     * @param kept how many columns it remembers from one solve to the next
     */
    public void defineSet(double volume, Column slack, int kept, List<Column> known) {
        int set = slack.set;
        basis.addSetsUpTo(set + 1);
        basis.makeNonKeysArtificial(set);
        pool.define(slack, kept);
        slack.addTo(basis.activities, volume - basis.volumes[set]);
        basis.volumes[set] = volume;
        known.forEach(pool::add);
    }

    /** Lets each known column in some rows give way to another of its set, or go. No slack column may be in them. */
    public void revise(BitSet rows, Function<Column, @Nullable Column> revision) {
        BitSet entries = pool.in(rows);
        for (int entry = entries.nextSetBit(0); entry >= 0; entry = entries.nextSetBit(entry + 1)) {
            Column old = pool.columns[entry];
            Column revised = revision.apply(old);
            int successor = revised == null ? pool.slack[old.set] : pool.add(revised);
            replaceInBasis(old, revised);
            if (pool.key[old.set] == entry) {
                pool.setKey(successor);
            }
            pool.drop(entry);
        }
    }

    /** The inverse holds for a revised column only if it has the same coefficients in the binding rows. */
    @SuppressWarnings("ReferenceEquality")
    private void replaceInBasis(Column old, @Nullable Column revised) {
        for (int column = 0; basis.nonKeys[old.set] > 0 && column < basis.size(); column++) {
            if (basis.isNonKeyOf(column, old.set) && (basis.columns[column] == old || basis.sources[column] == old)) {
                if (revised == null || !agreeWhereBinding(old, revised) || !agreeWhereBinding(revised, old)) {
                    basis.makeArtificial(column);
                } else {
                    basis.clearFlow(column);
                    (basis.columns[column] == old ? basis.columns : basis.sources)[column] = revised;
                }
            }
        }
    }

    private boolean agreeWhereBinding(Column one, Column other) {
        for (int row : one.rows) {
            if (basis.places[row] != Basis.NOT_BINDING && one.coefficient(row) != other.coefficient(row)) {
                return false;
            }
        }
        return true;
    }

    /**
     * Generates columns and pivots in turn. False if it is stopped, or the bound falls too low: only its prices and keys
     * then mean anything.
     *
     * @param least a value below which the answer is of no interest
     */
    public boolean solve(Pricing pricing, double least, BooleanSupplier stop) {
        tolerance = TOLERANCE * profitScale;
        if (basis.size() == 0 && (double) basis.setCount * basis.rowCount > LARGE) {
            new SubgradientCrash(basis, pool, profitScale).run(() -> generateColumns(pricing, stop), stop);
        }
        for (int attempt = 0; ; attempt++) {
            try {
                return iterate(pricing, least, stop);
            } catch (DualSimplex.Breakdown e) {
                if (attempt == MOST_RESTARTS) {
                    throw new IllegalStateException("Rounding has spoilt the cargo programme.", e);
                }
                basis.clear();

                tolerance *= 2;
            }
        }
    }

    private boolean iterate(Pricing pricing, double least, BooleanSupplier stop) {
        for (int row = 0; row < basis.rowCount; row++) {
            if (basis.prices[row] != 0 && basis.places[row] == Basis.NOT_BINDING) {
                basis.bind(row);
            }
        }
        boolean feasible = false;
        // At unchanged prices no column can be found that the last round did not find.
        for (int round = 0;
                !(feasible && !simplex.pricesMoved) && (generateColumns(pricing, stop) || !feasible);
                round++) {
            if (bound < least || stop.getAsBoolean()) {
                return false;
            }

            feasible = round < SHORT_ROUNDS
                    ? simplex.run(OVERSHOOT * (bound - least), FIRST_PIVOTS << round, stop)
                    : simplex.run(
                            Double.POSITIVE_INFINITY, MOST_PIVOTS_A_ROW * (basis.rowCount + basis.setCount), stop);
            if (round == MOST_ROUNDS || (round >= SHORT_ROUNDS && !feasible && !stop.getAsBoolean())) {
                throw new DualSimplex.Breakdown();
            }
        }
        pool.prune(0);
        return true;
    }

    /** Makes each set's best column its key, which yields the bound. True if anything changed, or it was stopped. */
    private boolean generateColumns(Pricing pricing, BooleanSupplier stop) {
        double[] prices = basis.prices;
        pricing.setPrices(prices);
        bound = 0;
        for (int place = 0; place < basis.size(); place++) {
            bound += prices[basis.bindingRows[place]] * basis.limits[basis.bindingRows[place]];
        }
        pool.reprice();
        boolean changed = false;
        for (int entry = 0; entry < pool.size; entry++) {
            changed |= offerKey(entry);
        }
        for (int set = 0; set < basis.setCount; set++) {
            if ((set + 1) % SETS_BETWEEN_POLLS == 0 && stop.getAsBoolean()) {
                return true;
            }
            if (basis.volumes[set] > 0) {
                changed |= improveKey(set, pricing);
            }
        }
        for (int column = 0; column < basis.size(); column++) {
            double lead = basis.columns[column].reducedProfit(prices) - basis.sources[column].reducedProfit(prices);
            if (!basis.artificial[column] && Math.abs(lead) > 4 * tolerance) {
                basis.makeArtificial(column);
                changed = true;
            }
        }
        return changed;
    }

    private boolean improveKey(int set, Pricing pricing) {
        Column better = pricing.best(set, pool.reducedProfit[pool.key[set]] + tolerance);
        boolean improves = better != null && offerKey(pool.add(better));
        bound += (pool.reducedProfit[pool.key[set]] + tolerance) * basis.volumes[set];
        return improves;
    }

    /** Makes an entry its set's key if it beats that, and says whether it did. */
    private boolean offerKey(int entry) {
        int set = pool.set[entry];
        boolean better = pool.reducedProfit[entry] > pool.reducedProfit[pool.key[set]] + tolerance;
        if (better) {
            basis.makeNonKeysArtificial(set);
            pool.setKey(entry);
        }
        return better;
    }

    /** The profit of the flows. */
    public double value() {
        return basis.value();
    }

    /** By row, and longer than the rows. Do not change them. */
    public double[] prices() {
        return basis.prices;
    }

    /** The optimal prices without the perturbation. */
    public double[] exactPrices() {
        return basis.exactPrices();
    }

    /** A set's best column at the present prices. */
    public Column key(int set) {
        return basis.keys[set];
    }

    /** Visits each column that has a flow. */
    public void forEachFlow(ObjDoubleConsumer<Column> visitor) {
        basis.forEachFlow(visitor);
    }

    /** Takes over the rows, columns and basis of a problem with the same scales. */
    public void copyFrom(MasterProblem other) {
        basis.copyFrom(other.basis);
        pool.copyFrom(other.pool);
    }
}
