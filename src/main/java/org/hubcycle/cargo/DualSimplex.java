package org.hubcycle.cargo;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The dual simplex method on the known ways. Each cargo row stays on its best way at the present prices, and each pivot
 * moves the prices to mend one overloaded leg or impossible flow. So the bound only falls, and a solve can stop early.
 */
final class DualSimplex {
    private static final int PIVOTS_BETWEEN_INVERSIONS = 1000;
    /** After so many pivots without progress the fault to mend is drawn by chance, which ends any cycle. */
    private static final int STALLED = 50;

    private final Basis basis;
    private final WayTable table;
    private final PriceStep step;
    private final SplittableRandom random = new SplittableRandom(1);
    /** By row, how prices move. */
    private double[] direction = new double[0];

    private double[] byPlace = new double[0];
    private double[] byColumn = new double[0];
    private int[] listed = new int[0];
    private int stalled;
    // The worst fault: an overloaded row, or else a column, or the key of that column's cargo.
    private double worst;
    private double fault;
    private int badRow;
    private int badColumn;
    private boolean badKey;

    DualSimplex(Basis basis, WayTable table) {
        this.basis = basis;
        this.table = table;
        step = new PriceStep(basis, table);
    }

    /**
     * Pivots until the flows are feasible, which it returns, or the bound has fallen by this much, or so many pivots
     * are made.
     */
    boolean run(double mostFall, int mostPivots) {
        if (direction.length < basis.position.length) {
            direction = new double[basis.position.length];
            byPlace = new double[direction.length];
            byColumn = new double[direction.length];
            listed = new int[direction.length];
        }
        int pivots = 0;
        for (double fall = 0; fall <= mostFall && pivots++ < mostPivots; fall += step.fall) {
            if (basis.pivotsSinceInversion++ > PIVOTS_BETWEEN_INVERSIONS) {
                basis.refresh();
            }
            if (!basis.computeFlows()) {
                basis.refresh();
            }
            if (!findFault()) {
                return true;
            }
            if (badRow >= 0) {
                mendRow();
            } else {
                mendColumn();
            }
            stalled = step.fall > 0 ? 0 : stalled + 1;
        }
        return false;
    }

    private boolean findFault() {
        worst = 0;
        int idleStandIn = -1;
        for (int row = 0; row < basis.rowCount; row++) {
            if (basis.position[row] == Basis.OPEN) {
                note(basis.load[row] - basis.capacity[row], row, -1, false);
            }
        }
        for (int column = 0; column < basis.size(); column++) {
            double flow = basis.flow[column];
            int cargo = basis.columns[column].cargo;
            if (basis.standIn[column]) {
                note(Math.abs(flow), -1, column, false);
                idleStandIn = column;
            } else if (flow < 0) {
                note(-flow, -1, column, false);
            } else {
                note(
                        basis.splits[cargo] == 1 ? flow - basis.model.volume(cargo) : -basis.keyFlow(cargo),
                        -1,
                        column,
                        true);
            }
        }
        if (worst == 0 && idleStandIn >= 0) {
            // Its price is one of many that would do. Falling to the least, it says what one more slot is worth.
            fault = 0;
            badRow = -1;
            badColumn = idleStandIn;
            badKey = false;
            return true;
        }
        return worst > 0;
    }

    private void note(double amount, int row, int column, boolean key) {
        if (amount > basis.dust) {
            double weight = stalled > STALLED ? 1 + random.nextDouble() : amount * amount / norm(row, column);
            if (weight > worst) {
                worst = weight;
                fault = amount;
                badRow = row;
                badColumn = column;
                badKey = key;
            }
        }
    }

    /** Dual steepest edge: a fault counts for less the further prices must move to mend it. */
    private double norm(int row, int column) {
        if (row >= 0) {
            basis.shares(row, byPlace);
        }
        double norm = row >= 0 ? 1 : 0;
        for (int place = 0; place < basis.size(); place++) {
            double entry = row >= 0 ? byPlace[place] : basis.inverse.entry(place, column);
            norm += entry * entry;
        }
        return norm;
    }

    /** The row's price rises, and those of the full legs follow so that all ties hold. */
    private void mendRow() {
        int size = basis.size();
        basis.shares(badRow, byPlace);
        direction[badRow] = 1;
        table.raise(badRow, 1);
        int opened = movePrices(-1);
        basis.prices[badRow] += step.length;
        Itinerary way = step.entering;
        int place = way == null ? opened : size;
        if (way == null) {
            Arrays.fill(byColumn, 0, size, 0);
            basis.inverse.addLeg(place, 1, byColumn);
            basis.inverse.fill(place, byPlace, -byPlace[place], byColumn);
            basis.position[basis.fullRow[place]] = Basis.OPEN;
            basis.prices[basis.fullRow[place]] = 0;
        } else {
            double rate = BasisInverse.clean(way.sum(direction) - basis.keys[way.cargo].sum(direction));
            basis.inverse.fill(place, byPlace, rate, directionOf(way));
            basis.setColumn(place, way);
        }
        Arrays.fill(direction, 0);
        basis.fullRow[place] = badRow;
        basis.position[badRow] = place;
    }

    /** The column falls behind its key, or a stand-in that has a flow gets ahead of it, while all other ties hold. */
    private void mendColumn() {
        if (badKey) {
            swapKey();
        }
        double sum = 0;
        for (int place = 0; place < basis.size(); place++) {
            byPlace[place] = basis.inverse.entry(place, badColumn);
            sum += byPlace[place];
        }
        boolean ahead = basis.standIn[badColumn] && (fault == 0 ? sum > 0 : basis.flow[badColumn] > 0);
        // The column is on its way out, so its cargo may go over whole.
        basis.makeStandIn(badColumn);
        int opened = movePrices(ahead ? -1 : 1);
        Arrays.fill(direction, 0);
        Itinerary way = step.entering;
        if (way == null) {
            basis.open(basis.fullRow[opened], badColumn);
        } else {
            basis.inverse.replaceColumn(badColumn, directionOf(way));
            basis.setColumn(badColumn, way);
        }
    }

    private void swapKey() {
        Itinerary way = basis.columns[badColumn];
        int count = 0;
        for (int column = 0; column < basis.size(); column++) {
            if (basis.isColumnOf(column, way.cargo)) {
                listed[count++] = column;
                basis.sources[column] = way;
            }
        }
        basis.inverse.swapKey(badColumn, listed, count);
        basis.columns[badColumn] = basis.keys[way.cargo];
        table.setKey(way);
    }

    /**
     * Moves the full legs' prices by a multiple of {@link #byPlace}. Returns the place whose price would reach 0 first.
     */
    private int movePrices(int sign) {
        double most = Double.POSITIVE_INFINITY;
        int opened = -1;
        for (int place = 0; place < basis.size(); place++) {
            byPlace[place] = BasisInverse.clean(byPlace[place]);
            int row = basis.fullRow[place];
            direction[row] = sign * byPlace[place];
            if (direction[row] != 0) {
                table.raise(row, direction[row]);
            }
            if (direction[row] < -100 * BasisInverse.ZERO && basis.prices[row] < -direction[row] * most) {
                most = basis.prices[row] / -direction[row];
                opened = place;
            }
        }

        step.take(fault, most);
        for (int place = 0; place < basis.size(); place++) {
            int row = basis.fullRow[place];
            basis.prices[row] = Math.max(0, basis.prices[row] + step.length * direction[row]);
        }
        return opened;
    }

    /** What a unit on this way, taken from its key, asks of each column. */
    private double[] directionOf(Itinerary way) {
        Arrays.fill(byColumn, 0, basis.size(), 0);
        addUse(way, 1);
        addUse(basis.keys[way.cargo], -1);
        for (int column = 0; column < basis.size(); column++) {
            byColumn[column] = BasisInverse.clean(byColumn[column]);
        }
        return byColumn;
    }

    private void addUse(Itinerary way, int sign) {
        for (int row : way.rows) {
            if (basis.position[row] != Basis.OPEN) {
                basis.inverse.addLeg(basis.position[row], sign, byColumn);
            }
        }
    }
}
