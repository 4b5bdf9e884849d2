package org.hubcycle.cargo.simplex;

import java.util.Arrays;
import java.util.function.ObjDoubleConsumer;

/**
 * A basis with its dual prices. Each set has one key column, which takes all of the set's volume that its other basic
 * columns do not. Those are as many as the binding rows, so the work of a pivot grows with these and not with the sets.
 *
 * <p>A basic column whose reduced profit is no longer its key's stays as an artificial variable, fixed at 0. So any
 * prices are dual feasible, which lets a basis survive a change of the programme.
 */
final class Basis {
    static final int NOT_BINDING = -1;

    private static final Column NO_COLUMN = new Column(0, 0);
    private static final int REFINEMENTS = 2;

    /** A flow that is only rounding. */
    final double flowTolerance;

    final BasisInverse inverse = new BasisInverse();

    // By set.
    int setCount;
    double[] volumes = new double[0];

    Column[] keys = new Column[0];
    /** Its basic columns besides the key, without the artificial ones. */
    int[] nonKeys = new int[0];

    // By column of the inverse. A flow moves from the source to the column. The source is the set's key, unless the
    // column is artificial.
    Column[] columns = new Column[0];
    Column[] sources = new Column[0];
    boolean[] artificial = new boolean[0];
    double[] flows = new double[0];

    /** By place of the inverse. */
    int[] bindingRows = new int[0];

    // By row.
    int rowCount;
    double[] limits = new double[0];
    boolean[] equations = new boolean[0];
    int[] places = new int[0];
    double[] prices = new double[0];
    double[] activities = new double[0];
    /** An equation binds from one side at a time: 1 with a price of 0 or more, and -1 with one of 0 or less. */
    int[] sides = new int[0];

    int pivotsSinceInversion;

    Basis(double flowTolerance) {
        this.flowTolerance = flowTolerance;
    }

    int size() {
        return inverse.size();
    }

    /** New rows do not bind. */
    void addRowsUpTo(int count) {
        if (places.length <= count) {
            int room = count + count / 4 + 1;
            columns = Arrays.copyOf(columns, room);
            sources = Arrays.copyOf(sources, room);
            artificial = Arrays.copyOf(artificial, room);
            flows = Arrays.copyOf(flows, room);
            bindingRows = Arrays.copyOf(bindingRows, room);
            places = Arrays.copyOf(places, room);
            prices = Arrays.copyOf(prices, room);
            activities = Arrays.copyOf(activities, room);
            sides = Arrays.copyOf(sides, room);
        }
        for (; rowCount < count; rowCount++) {
            places[rowCount] = NOT_BINDING;
            prices[rowCount] = 0;
            activities[rowCount] = 0;
        }
    }

    /** New sets have no volume. */
    void addSetsUpTo(int count) {
        if (keys.length < count) {
            int room = Math.max(count, keys.length + keys.length / 8);
            volumes = Arrays.copyOf(volumes, room);

            keys = Arrays.copyOf(keys, room);
            nonKeys = Arrays.copyOf(nonKeys, room);
        }
        for (; setCount < count; setCount++) {
            volumes[setCount] = 0;
            keys[setCount] = new Column(setCount, 0);
            nonKeys[setCount] = 0;
        }
    }

    void copyFrom(Basis other) {
        addRowsUpTo(other.rowCount);
        addSetsUpTo(other.setCount);
        rowCount = other.rowCount;
        setCount = other.setCount;
        limits = other.limits;
        equations = other.equations;
        pivotsSinceInversion = other.pivotsSinceInversion;
        inverse.copyFrom(other.inverse);
        System.arraycopy(other.volumes, 0, volumes, 0, setCount);

        System.arraycopy(other.keys, 0, keys, 0, setCount);
        System.arraycopy(other.nonKeys, 0, nonKeys, 0, setCount);
        System.arraycopy(other.columns, 0, columns, 0, size());
        System.arraycopy(other.sources, 0, sources, 0, size());
        System.arraycopy(other.artificial, 0, artificial, 0, size());
        System.arraycopy(other.flows, 0, flows, 0, size());
        System.arraycopy(other.bindingRows, 0, bindingRows, 0, size());
        System.arraycopy(other.places, 0, places, 0, rowCount);
        System.arraycopy(other.prices, 0, prices, 0, rowCount);
        System.arraycopy(other.activities, 0, activities, 0, rowCount);
        System.arraycopy(other.sides, 0, sides, 0, rowCount);
    }

    /** The set must have no other basic column, or the caller must give those their new source. */
    void setKey(Column key) {
        keys[key.set].addTo(activities, -volumes[key.set]);
        key.addTo(activities, volumes[key.set]);
        keys[key.set] = key;
    }

    void makeArtificial(int column) {
        if (!artificial[column]) {
            nonKeys[columns[column].set]--;
            artificial[column] = true;
        }
    }

    /** Leaves a set with its key alone. */
    void makeNonKeysArtificial(int set) {
        for (int column = 0; nonKeys[set] > 0; column++) {
            if (isNonKeyOf(column, set)) {
                makeArtificial(column);
            }
        }
    }

    /** The column must be new, or artificial and without a flow. */
    void enter(int column, Column entering) {
        columns[column] = entering;
        sources[column] = keys[entering.set];
        artificial[column] = false;
        flows[column] = 0;
        nonKeys[entering.set]++;
    }

    void addFlow(int column, double amount) {
        flows[column] += amount;
        columns[column].addTo(activities, amount);
        sources[column].addTo(activities, -amount);
    }

    void clearFlow(int column) {
        addFlow(column, -flows[column]);
    }

    boolean isNonKeyOf(int column, int set) {
        return columns[column].set == set && !artificial[column];
    }

    @SuppressWarnings("ReferenceEquality")
    boolean isBasic(Column candidate) {
        boolean basic = keys[candidate.set] == candidate;
        for (int column = 0; !basic && nonKeys[candidate.set] > 0 && column < size(); column++) {
            basic = columns[column] == candidate;
        }
        return basic;
    }

    /** A row stops binding and loses its price, and a column leaves with it. */
    void release(int row, int column) {
        int place = places[row];
        int last = size() - 1;
        makeArtificial(column);
        clearFlow(column);
        inverse.remove(place, column);
        columns[column] = columns[last];
        sources[column] = sources[last];
        artificial[column] = artificial[last];
        flows[column] = flows[last];
        bindingRows[place] = bindingRows[last];
        places[bindingRows[place]] = place;
        places[row] = NOT_BINDING;
        prices[row] = 0;
    }

    /** Leaves only the keys and the prices, which are a start as good as any. */
    void clear() {
        inverse.clear();
        Arrays.fill(places, NOT_BINDING);
        Arrays.fill(nonKeys, 0);
        reinvert();
    }

    /** A row binds from now on, with an artificial variable for what it has to spare. */
    void bind(int row) {
        int place = size();
        double[] product = new double[place];
        timesInverse(row, product);
        inverse.bind(place, product, 1, new double[place]);
        columns[place] = new Column(0, 0, new int[] {row}, new double[] {1}, 0);
        sources[place] = NO_COLUMN;
        artificial[place] = true;
        flows[place] = 0;
        bindingRows[place] = row;
        places[row] = place;
    }

    /** A row's coefficients times the inverse. */
    void timesInverse(int row, double[] byPlace) {
        int size = size();
        Arrays.fill(byPlace, 0, size, 0);
        for (int column = 0; column < size; column++) {
            double coefficient = coefficient(column, row);
            for (int place = 0; coefficient != 0 && place < size; place++) {
                byPlace[place] += coefficient * inverse.entry(place, column);
            }
        }
    }

    /**
     * Corrects the flows until each binding row is just met, by iterative refinement. After a pivot few rows are off, so
     * that is quick. False if rounding has spoilt the inverse.
     */
    boolean updateFlows(double[] scratch) {
        int size = size();
        for (int pass = 0; pass <= REFINEMENTS; pass++) {
            // Far from the optimum the flows may be huge, and then so is their rounding.
            double rounding = flowTolerance / 100;
            for (int column = 0; pass == REFINEMENTS && column < size; column++) {
                rounding = Math.max(rounding, Math.max(flowTolerance, 1e-12 * Math.abs(flows[column])));
            }
            Arrays.fill(scratch, 0, size, 0);
            boolean met = true;
            for (int place = 0; place < size; place++) {
                double residual = limits[bindingRows[place]] - activities[bindingRows[place]];
                if (!(Math.abs(residual) <= rounding)) {
                    inverse.addPlace(place, residual, scratch);
                    met = false;
                }
            }
            if (met) {
                return true;
            }
            for (int column = 0; column < size; column++) {
                if (Math.abs(scratch[column]) > flowTolerance / 1e6) {
                    addFlow(column, scratch[column]);
                }
            }
        }
        return false;
    }

    /** What a set's other columns leave to its key. */
    double keyFlow(int set) {
        double rest = volumes[set];
        for (int column = 0; nonKeys[set] > 0 && column < size(); column++) {
            rest -= isNonKeyOf(column, set) ? flows[column] : 0;
        }
        return rest;
    }

    /** The prices at which each basic column has its key's reduced profit, without the perturbation. */
    double[] exactPrices() {
        double[] exact = Arrays.copyOf(prices, rowCount);
        double[] residuals = new double[size()];
        Arrays.setAll(
                residuals,
                column -> columns[column].profit
                        - sources[column].profit
                        - (columns[column].dot(prices) - sources[column].dot(prices)));
        for (int place = 0; place < size(); place++) {
            for (int column = 0; column < size(); column++) {
                exact[bindingRows[place]] += residuals[column] * inverse.entry(place, column);
            }
        }
        return exact;
    }

    /** Computes the inverse and the activities from the columns alone, which clears the rounding of the pivots. */
    void reinvert() {
        double[][] matrix = new double[size()][size()];
        double[] byRow = new double[rowCount];
        Arrays.fill(activities, 0);
        for (int column = 0; column < size(); column++) {
            Arrays.fill(byRow, 0);
            columns[column].addTo(byRow, 1);
            sources[column].addTo(byRow, -1);
            Arrays.setAll(matrix[column], place -> byRow[bindingRows[place]]);
            flows[column] = 0;
        }
        inverse.invert(matrix);
        for (int set = 0; set < setCount; set++) {
            keys[set].addTo(activities, volumes[set]);
        }
        pivotsSinceInversion = 0;
    }

    double coefficient(int column, int row) {
        return columns[column].coefficient(row) - sources[column].coefficient(row);
    }

    /** The profit of the flows. */
    double value() {
        double value = 0;
        for (int set = 0; set < setCount; set++) {
            value += volumes[set] * keys[set].profit;
        }
        for (int column = 0; column < size(); column++) {
            value += flows[column] * (columns[column].profit - sources[column].profit);
        }
        return value;
    }

    /** Visits each column that has a flow. */
    void forEachFlow(ObjDoubleConsumer<Column> visitor) {
        double[] keyFlows = Arrays.copyOf(volumes, setCount);
        for (int column = 0; column < size(); column++) {
            if (!artificial[column] && flows[column] > flowTolerance) {
                keyFlows[columns[column].set] -= flows[column];
                visitor.accept(columns[column], flows[column]);
            }
        }
        for (int set = 0; set < setCount; set++) {
            if (keyFlows[set] > (nonKeys[set] == 0 ? 0 : flowTolerance)) {
                visitor.accept(keys[set], keyFlows[set]);
            }
        }
    }
}
