package org.hubcycle.cargo.simplex;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/**
 * The dual simplex method on the known columns. Each set stays on its best column at the present prices, and each pivot
 * moves the prices to remove one primal infeasibility: a broken row, a negative flow, or an artificial variable.
 */
final class DualSimplex {
    private static final int PIVOTS_BETWEEN_INVERSIONS = 3000;
    private static final int PIVOTS_BETWEEN_POLLS = 16;
    /** Of the direction's greatest entry. A pivot on less would be one on rounding. */
    private static final double LEAST_PIVOT = 3e-8;

    /** After so many degenerate pivots the infeasibility is drawn by chance, which ends any cycle. */
    private static final int STALLED = 50;
    /** An artificial variable never comes back, so to drive it out early saves pivots. */
    private static final double ARTIFICIAL_FIRST = 3;

    private final Basis basis;
    private final ColumnPool pool;
    private final RatioTest ratioTest;
    private final SplittableRandom random = new SplittableRandom(1);

    /** By row, how the prices move. */
    private double[] direction = new double[0];

    private double[] byPlace = new double[0];
    private double[] byColumn = new double[0];
    private int[] listed = new int[0];
    private int degeneratePivots;

    /** In the last run. */
    boolean pricesMoved;

    // The infeasibility to remove: of a row, or else of a column, or of the key of that column's set.
    private double merit;
    private double infeasibility;
    private int leavingRow;
    private int leavingColumn;
    private boolean keyLeaves;

    DualSimplex(Basis basis, ColumnPool pool, double profitScale) {
        this.basis = basis;
        this.pool = pool;
        ratioTest = new RatioTest(basis, pool, profitScale);
    }

    /** Rounding has spoilt the basis. */
    static final class Breakdown extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /**
     * Pivots until the flows are feasible, which it returns, or the bound has fallen by this much, or so many pivots
     * are made, or it is stopped.
     *
     * @throws Breakdown and then only the prices and keys hold
     */
    boolean run(double mostFall, int mostPivots, BooleanSupplier stop) {
        if (direction.length < basis.places.length) {
            direction = new double[basis.places.length];
            byPlace = new double[direction.length];
            byColumn = new double[direction.length];
            listed = new int[direction.length];
        }
        int pivots = 0;
        pricesMoved = false;
        for (double fall = 0; fall <= mostFall && pivots++ < mostPivots; fall += ratioTest.fall) {
            if (pivots % PIVOTS_BETWEEN_POLLS == 0 && stop.getAsBoolean()) {
                return false;
            }
            if (basis.pivotsSinceInversion++ > PIVOTS_BETWEEN_INVERSIONS || !basis.updateFlows(byColumn)) {
                basis.reinvert();
                if (!basis.updateFlows(byColumn)) {
                    throw new Breakdown();
                }
            }
            if (!chooseInfeasibility()) {
                return true;
            }

            if (leavingRow >= 0) {
                pivotOnRow();
            } else {
                pivotOnColumn();
            }
            pricesMoved |= ratioTest.length > 0;
            degeneratePivots = ratioTest.fall > 0 ? 0 : degeneratePivots + 1;
        }
        return false;
    }

    private boolean chooseInfeasibility() {
        merit = 0;
        int idleArtificial = -1;
        for (int column = 0; column < basis.size(); column++) {
            double flow = basis.flows[column];
            int set = basis.columns[column].set;
            if (basis.artificial[column]) {
                consider(Math.abs(flow), -1, column, false);
                idleArtificial = column;
            } else if (flow < 0) {
                consider(-flow, -1, column, false);
            } else {
                consider(basis.nonKeys[set] == 1 ? flow - basis.volumes[set] : -basis.keyFlow(set), -1, column, true);
            }
        }
        for (int row = 0; row < basis.rowCount; row++) {
            if (basis.places[row] == Basis.NOT_BINDING && basis.limits[row] < Double.POSITIVE_INFINITY) {
                double excess = basis.activities[row] - basis.limits[row];
                consider(basis.equations[row] ? Math.abs(excess) : excess, row, -1, false);
            }
        }
        if (merit == 0 && idleArtificial >= 0) {
            // The prices are one choice of many. The least of them say what one more unit of a limit is worth.
            infeasibility = 0;
            leavingRow = -1;
            leavingColumn = idleArtificial;
            keyLeaves = false;
            return true;
        }
        return merit > 0;
    }

    /** Dual steepest edge: an infeasibility counts for less the further the prices must move to remove it. */
    private void consider(double amount, int row, int column, boolean key) {
        // A row's weight is at least 1.
        if (amount > basis.flowTolerance && (row < 0 || amount * amount > merit || degeneratePivots > STALLED)) {
            double own = degeneratePivots > STALLED
                    ? 1 + random.nextDouble()
                    : amount * amount / (row < 0 ? basis.inverse.squaredNorm(column) : weight(row));
            if (row < 0 && amount < basis.flowTolerance / 10 * Math.sqrt(basis.inverse.squaredNorm(column))) {
                // The rounding of the rows explains it.
                return;
            }
            own *= row < 0 && basis.artificial[column] ? ARTIFICIAL_FIRST : 1;
            if (own > merit) {
                merit = own;
                infeasibility = amount;
                leavingRow = row;
                leavingColumn = column;
                keyLeaves = key;
            }
        }
    }

    /** A row's steepest-edge weight, as if the columns of the inverse were orthogonal. */
    private double weight(int row) {
        double weight = 1;

        for (int column = 0; column < basis.size(); column++) {
            double coefficient = basis.coefficient(column, row);
            weight += coefficient * coefficient * basis.inverse.squaredNorm(column);
        }
        return weight;
    }

    /** The broken row gets a price, and those of the binding rows follow so that all basic columns stay tied. */
    private void pivotOnRow() {
        int size = basis.size();
        int side = basis.activities[leavingRow] > basis.limits[leavingRow] ? 1 : -1;
        basis.timesInverse(leavingRow, byPlace);
        direction[leavingRow] = side;
        pool.move(leavingRow, side);
        int released = movePrices(-side);
        basis.prices[leavingRow] = side * ratioTest.length;
        basis.sides[leavingRow] = side;
        Column entering = ratioTest.entering;
        int place = entering == null ? released : size;
        if (entering == null) {
            Arrays.fill(byColumn, 0, size, 0);
            basis.inverse.addPlace(place, 1, byColumn);
            basis.inverse.bind(place, byPlace, -byPlace[place], byColumn);
            basis.places[basis.bindingRows[place]] = Basis.NOT_BINDING;
            basis.prices[basis.bindingRows[place]] = 0;
        } else {
            double pivot = side * (entering.dot(direction) - basis.keys[entering.set].dot(direction));
            basis.inverse.bind(place, byPlace, BasisInverse.clean(pivot), directionOf(entering));
            basis.enter(place, entering);
        }
        Arrays.fill(direction, 0);
        basis.bindingRows[place] = leavingRow;
        basis.places[leavingRow] = place;
    }

    /** The column falls behind its key, or an artificial one with a flow gets ahead, while all others stay tied. */
    private void pivotOnColumn() {
        if (keyLeaves) {
            swapKey();
        }
        double outward = 0;
        for (int place = 0; place < basis.size(); place++) {
            byPlace[place] = basis.inverse.entry(place, leavingColumn);
            outward += byPlace[place] * basis.sides[basis.bindingRows[place]];
        }
        boolean ahead =
                basis.artificial[leavingColumn] && (infeasibility == 0 ? outward > 0 : basis.flows[leavingColumn] > 0);
        // From here on the ratio test may give its set another key.
        basis.makeArtificial(leavingColumn);
        basis.clearFlow(leavingColumn);
        int released = movePrices(ahead ? -1 : 1);
        Arrays.fill(direction, 0);
        Column entering = ratioTest.entering;
        if (entering == null) {
            basis.release(basis.bindingRows[released], leavingColumn);
        } else {
            basis.inverse.replaceColumn(leavingColumn, directionOf(entering));
            basis.enter(leavingColumn, entering);
        }
    }

    private void swapKey() {
        Column key = basis.columns[leavingColumn];
        int count = 0;
        for (int column = 0; column < basis.size(); column++) {
            if (basis.isNonKeyOf(column, key.set)) {
                listed[count++] = column;
                basis.clearFlow(column);
                basis.sources[column] = key;
            }
        }
        basis.inverse.swapKey(leavingColumn, listed, count);
        basis.columns[leavingColumn] = basis.keys[key.set];
        pool.setKey(pool.entryOf(key));
    }

    /** Moves the binding rows' prices along {@link #byPlace}. Returns the place whose price would reach 0 first. */
    private int movePrices(int sign) {
        double least = LEAST_PIVOT;
        for (int place = 0; place < basis.size(); place++) {
            least = Math.max(least, LEAST_PIVOT * Math.abs(byPlace[place]));
        }
        double most = Double.POSITIVE_INFINITY;
        int released = -1;
        for (int place = 0; place < basis.size(); place++) {
            byPlace[place] = BasisInverse.clean(byPlace[place]);
            int row = basis.bindingRows[place];
            direction[row] = sign * byPlace[place];
            if (direction[row] != 0) {
                pool.move(row, direction[row]);
            }
            double inward = -direction[row] * basis.sides[row];
            if (inward > least && Math.abs(basis.prices[row]) < inward * most) {
                most = Math.abs(basis.prices[row]) / inward;
                released = place;
            }
        }
        if (!ratioTest.take(infeasibility, most, least)) {
            Arrays.fill(direction, 0);
            throw new Breakdown();
        }
        for (int place = 0; place < basis.size(); place++) {
            int row = basis.bindingRows[place];
            double price = basis.prices[row] + ratioTest.length * direction[row];
            basis.prices[row] = price * basis.sides[row] > 0 ? price : 0;
        }
        return released;
    }

    /** What a unit on this column, taken from its key, asks of each basic column. */
    private double[] directionOf(Column entering) {
        Arrays.fill(byColumn, 0, basis.size(), 0);
        addUse(entering, 1);
        addUse(basis.keys[entering.set], -1);
        for (int column = 0; column < basis.size(); column++) {
            byColumn[column] = BasisInverse.clean(byColumn[column]);
        }
        return byColumn;
    }

    private void addUse(Column column, int sign) {
        for (int index = 0; index < column.rows.length; index++) {
            int place = basis.places[column.rows[index]];
            if (place != Basis.NOT_BINDING) {
                basis.inverse.addPlace(place, sign * column.coefficients[index], byColumn);
            }
        }
    }
}
