package org.hubcycle.cargo;

import java.util.Arrays;
import java.util.function.ObjDoubleConsumer;
import org.hubcycle.cost.TradeModel;

/**
 * A basic solution of the programme, with generalised upper bounds (Dantzig and Van Slyke, 1967). Each cargo row has one
 * key way, which takes all of its volume that the columns do not. There are as many columns as full legs, so the work
 * grows with those and not with the cargo.
 *
 * <p>A leg may be overloaded at a prohibitive price. So any basis is a start, which lets one survive a change of routes.
 */
final class Basis {
    static final int OPEN = -1;
    static final int OVERLOADED = -2;

    final TradeModel model;
    /** Above what any cargo loses by being left behind. */
    final double prohibitive;

    /** A volume that is only rounding. */
    final double dust;

    final BasisInverse inverse = new BasisInverse();
    final Itinerary[] keys;
    final double[] keyFlow;
    Itinerary[] columns = new Itinerary[0];
    double[] flow = new double[0];
    /** By position. */
    int[] fullRow = new int[0];

    int rowCount;
    /** By row: its position if it is full, or else {@link #OPEN} or {@link #OVERLOADED}. */
    int[] state = new int[0];

    double[] load = new double[0];
    double[] capacity = new double[0];
    double[] prices = new double[0];
    int pivotsSinceInversion;

    /** Starts with all cargo left behind. */
    Basis(TradeModel model, Itinerary[] leftBehind) {
        this.model = model;
        keys = leftBehind.clone();
        keyFlow = new double[keys.length];
        Arrays.setAll(keyFlow, model::volume);
        dust = 1e-13 * Arrays.stream(keyFlow).sum();
        prohibitive = 2
                * (model.unitScale()
                        - Arrays.stream(leftBehind)
                                .mapToDouble(way -> way.profit)
                                .min()
                                .orElse(0));
    }

    int size() {
        return inverse.size();
    }

    /** Adds empty rows up to this count. */
    void widen(int count) {
        if (state.length < count) {
            int room = count + count / 4;
            columns = Arrays.copyOf(columns, room);
            flow = Arrays.copyOf(flow, room);
            fullRow = Arrays.copyOf(fullRow, room);
            state = Arrays.copyOf(state, room);
            load = Arrays.copyOf(load, room);
            capacity = Arrays.copyOf(capacity, room);
            prices = Arrays.copyOf(prices, room);
        }
        for (; rowCount < count; rowCount++) {
            state[rowCount] = OPEN;
            load[rowCount] = 0;
            prices[rowCount] = 0;
            capacity[rowCount] = Double.POSITIVE_INFINITY;
        }
    }

    void copyFrom(Basis other) {
        widen(other.rowCount);
        rowCount = other.rowCount;
        pivotsSinceInversion = other.pivotsSinceInversion;
        inverse.copyFrom(other.inverse);
        System.arraycopy(other.keys, 0, keys, 0, keys.length);
        System.arraycopy(other.keyFlow, 0, keyFlow, 0, keys.length);
        System.arraycopy(other.columns, 0, columns, 0, size());
        System.arraycopy(other.flow, 0, flow, 0, size());
        System.arraycopy(other.fullRow, 0, fullRow, 0, size());
        System.arraycopy(other.state, 0, state, 0, rowCount);
        System.arraycopy(other.load, 0, load, 0, rowCount);
        System.arraycopy(other.capacity, 0, capacity, 0, rowCount);
        System.arraycopy(other.prices, 0, prices, 0, rowCount);
    }

    /** Puts a way in another's place. They must use the same full legs. */
    void move(Itinerary from, Itinerary to, double volume) {
        addLoad(from, -volume);
        addLoad(to, volume);
    }

    /** Tells a leg that is not full whether it is overloaded. */
    void classify(int row) {
        if (state[row] < 0) {
            state[row] = load[row] > capacity[row] * (1 + 1e-12) ? OVERLOADED : OPEN;
        }
    }

    /** The prices at which each column nets just what its key does. */
    void computePrices(double[] scratch) {
        for (int row = 0; row < rowCount; row++) {
            prices[row] = state[row] == OVERLOADED ? prohibitive : 0;
        }
        for (int column = 0; column < size(); column++) {
            scratch[column] = columns[column].netOf(prices) - keys[columns[column].cargo].netOf(prices);
        }
        for (int position = 0; position < size(); position++) {
            double[] shares = inverse.ofLeg(position);
            double price = 0;
            for (int column = 0; column < size(); column++) {
                price += scratch[column] * shares[column];
            }
            prices[fullRow[position]] = price;
        }
    }

    /** Computes the inverse, flows and loads from the ways alone, which clears all rounding that pivots have left. */
    void refresh() {
        double[][] matrix = new double[size()][size()];
        for (int column = 0; column < size(); column++) {
            addUse(matrix[column], columns[column], 1);
            addUse(matrix[column], keys[columns[column].cargo], -1);
        }
        inverse.invert(matrix);
        Arrays.fill(load, 0);
        Arrays.fill(flow, 0);
        for (int cargo = 0; cargo < keys.length; cargo++) {
            keyFlow[cargo] = model.volume(cargo);
            addLoad(keys[cargo], keyFlow[cargo]);
        }
        for (int position = 0; position < size(); position++) {
            double room = capacity[fullRow[position]] - load[fullRow[position]];
            double[] shares = inverse.ofLeg(position);
            for (int column = 0; column < size(); column++) {
                flow[column] += room * shares[column];
            }
        }
        for (int column = 0; column < size(); column++) {
            keyFlow[columns[column].cargo] -= flow[column];
            move(keys[columns[column].cargo], columns[column], flow[column]);
        }
        pivotsSinceInversion = 0;
    }

    /** The profit of the flows, less the price of any overload. */
    double value() {
        double value = 0;
        for (int cargo = 0; cargo < keys.length; cargo++) {
            value += keyFlow[cargo] * keys[cargo].profit;
        }
        for (int column = 0; column < size(); column++) {
            value += flow[column] * columns[column].profit;
        }
        for (int row = 0; row < rowCount; row++) {
            value -= state[row] == OVERLOADED ? prohibitive * (load[row] - capacity[row]) : 0;
        }
        return value;
    }

    /** Visits each way in the basis with its flow. */
    void forEachFlow(ObjDoubleConsumer<Itinerary> visitor) {
        for (int cargo = 0; cargo < keys.length; cargo++) {
            visitor.accept(keys[cargo], keyFlow[cargo]);
        }
        for (int column = 0; column < size(); column++) {
            visitor.accept(columns[column], flow[column]);
        }
    }

    private void addUse(double[] byPosition, Itinerary way, int sign) {
        for (int row : way.rows) {
            if (state[row] >= 0) {
                byPosition[state[row]] += sign;
            }
        }
    }

    private void addLoad(Itinerary way, double volume) {
        for (int row : way.rows) {
            load[row] += volume;
        }
    }
}
