package org.hubcycle.cargo;

import java.util.Arrays;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.hubcycle.cost.trade.TradeModel;

/**
 * A basis of the programme with its prices, using generalised upper bounds (Dantzig and Van Slyke, 1967). Each cargo
 * row has one key way, which takes all of its volume that the columns do not. There are as many columns as full legs,
 * so the work of a pivot grows with those and not with the cargo.
 *
 * <p>A column that no longer ties with its key stays as a stand-in, whose flow must end at 0. So any prices are a
 * start, which lets a basis survive a change of routes.
 */
final class Basis {
    static final int OPEN = -1;

    final TradeModel model;
    /** A volume that is only rounding. */
    final double dust;
    /** A gain per unit that is only rounding and noise. */
    final double tolerance;

    final BasisInverse inverse = new BasisInverse();
    final Itinerary[] leftBehind;
    final Itinerary[] keys;
    /** By cargo row, the number of its columns. */
    final int[] splits;

    /** A column's flow moves from its source to its way. The source is the key, unless the column is a stand-in. */
    Itinerary[] columns = new Itinerary[0];

    Itinerary[] sources = new Itinerary[0];
    boolean[] standIn = new boolean[0];
    double[] flow = new double[0];
    /** By position. */
    int[] fullRow = new int[0];

    int rowCount;
    /** By row: its position if it is full, or else {@link #OPEN}. */
    int[] position = new int[0];

    double[] capacity = new double[0];
    double[] prices = new double[0];
    /** By row, were all cargo on its key. */
    double[] keyLoad = new double[0];

    double[] load = new double[0];
    int pivotsSinceInversion;

    /** Starts with all cargo left behind. */
    Basis(TradeModel model) {
        this.model = model;
        leftBehind = new Itinerary[model.cargoCount()];
        Arrays.setAll(leftBehind, cargo -> new Itinerary(model, cargo, new int[0], new int[0], model.leftValue(cargo)));
        keys = leftBehind.clone();
        splits = new int[keys.length];
        dust = 1e-12
                * IntStream.range(0, keys.length).mapToDouble(model::volume).sum();
        tolerance = 5 * Itinerary.MOST_NOISE * model.unitScale();
    }

    int size() {
        return inverse.size();
    }

    /** Takes the rows of these legs. */
    void fit(Legs legs) {
        widen(legs.count);
        capacity = legs.capacity;
    }

    private void widen(int count) {
        if (position.length <= count) {
            int room = count + count / 4 + 1;
            columns = Arrays.copyOf(columns, room);
            sources = Arrays.copyOf(sources, room);
            standIn = Arrays.copyOf(standIn, room);
            flow = Arrays.copyOf(flow, room);
            fullRow = Arrays.copyOf(fullRow, room);
            position = Arrays.copyOf(position, room);
            keyLoad = Arrays.copyOf(keyLoad, room);
            load = Arrays.copyOf(load, room);
            prices = Arrays.copyOf(prices, room);
        }
        for (; rowCount < count; rowCount++) {
            position[rowCount] = OPEN;
            keyLoad[rowCount] = 0;
            prices[rowCount] = 0;
        }
    }

    void copyFrom(Basis other) {
        widen(other.rowCount);
        rowCount = other.rowCount;
        capacity = other.capacity;
        pivotsSinceInversion = other.pivotsSinceInversion;
        inverse.copyFrom(other.inverse);
        System.arraycopy(other.keys, 0, keys, 0, keys.length);
        System.arraycopy(other.splits, 0, splits, 0, keys.length);
        System.arraycopy(other.columns, 0, columns, 0, size());
        System.arraycopy(other.sources, 0, sources, 0, size());
        System.arraycopy(other.standIn, 0, standIn, 0, size());
        System.arraycopy(other.flow, 0, flow, 0, size());
        System.arraycopy(other.fullRow, 0, fullRow, 0, size());
        System.arraycopy(other.position, 0, position, 0, rowCount);
        System.arraycopy(other.keyLoad, 0, keyLoad, 0, rowCount);
        System.arraycopy(other.load, 0, load, 0, rowCount);
        System.arraycopy(other.prices, 0, prices, 0, rowCount);
    }

    /** Gives a cargo row another key. It must have no columns, or the caller must see to them. */
    void setKey(Itinerary way) {
        keys[way.cargo].addTo(keyLoad, -model.volume(way.cargo));
        way.addTo(keyLoad, model.volume(way.cargo));
        keys[way.cargo] = way;
    }

    void makeStandIn(int column) {
        splits[columns[column].cargo] -= standIn[column] ? 0 : 1;
        standIn[column] = true;
    }

    void setColumn(int column, Itinerary way) {
        columns[column] = way;
        sources[column] = keys[way.cargo];
        standIn[column] = false;
        splits[way.cargo]++;
    }

    boolean isColumnOf(int column, int cargo) {
        return columns[column].cargo == cargo && !standIn[column];
    }

    @SuppressWarnings("ReferenceEquality")
    boolean holds(Itinerary way) {
        boolean held = keys[way.cargo] == way;
        for (int column = 0; !held && splits[way.cargo] > 0 && column < size(); column++) {
            held = columns[column] == way;
        }
        return held;
    }

    /** A full leg is so no more, and loses its price. A column goes with it. */
    void open(int row, int column) {
        int place = position[row];
        int last = size() - 1;
        makeStandIn(column);
        inverse.remove(place, column);
        columns[column] = columns[last];
        sources[column] = sources[last];
        standIn[column] = standIn[last];
        fullRow[place] = fullRow[last];
        position[fullRow[place]] = place;
        position[row] = OPEN;
        prices[row] = 0;
    }

    /** A leg that is not full counts as full from now on, with a stand-in for the slots that it has left. */
    void close(int row) {
        int place = size();
        double[] shares = new double[place];
        shares(row, shares);
        inverse.fill(place, shares, 1, new double[place]);
        columns[place] = new Itinerary(model, 0, new int[] {row}, Itinerary.ONE_RIDE, 0);
        sources[place] = leftBehind[0];
        standIn[place] = true;
        fullRow[place] = row;
        position[row] = place;
    }

    /** A row's coefficients times the inverse. */
    void shares(int row, double[] byPlace) {
        int size = size();
        Arrays.fill(byPlace, 0, size, 0);
        for (int column = 0; column < size; column++) {
            int coefficient = coefficient(column, row);
            for (int place = 0; coefficient != 0 && place < size; place++) {
                byPlace[place] += coefficient * inverse.entry(place, column);
            }
        }
    }

    /** The flows that fill each full leg exactly, and the loads that follow. False if rounding has spoilt them. */
    boolean computeFlows() {
        int size = size();
        Arrays.fill(flow, 0, size, 0);
        for (int place = 0; place < size; place++) {
            inverse.addLeg(place, capacity[fullRow[place]] - keyLoad[fullRow[place]], flow);
        }
        System.arraycopy(keyLoad, 0, load, 0, rowCount);
        for (int column = 0; column < size; column++) {
            columns[column].addTo(load, flow[column]);
            sources[column].addTo(load, -flow[column]);
        }
        boolean exact = true;
        for (int place = 0; place < size; place++) {
            exact &= Math.abs(load[fullRow[place]] - capacity[fullRow[place]]) <= dust;
        }
        return exact;
    }

    /** What the columns of a cargo row leave to its key. */
    double keyFlow(int cargo) {
        double rest = model.volume(cargo);
        for (int column = 0; splits[cargo] > 0 && column < size(); column++) {
            rest -= isColumnOf(column, cargo) ? flow[column] : 0;
        }
        return rest;
    }

    /** The prices at which each column earns just what its key does, without the noise. */
    double[] exactPrices() {
        double[] exact = new double[rowCount];
        for (int place = 0; place < size(); place++) {
            for (int column = 0; column < size(); column++) {
                exact[fullRow[place]] +=
                        (columns[column].profit - sources[column].profit) * inverse.entry(place, column);
            }
        }
        return exact;
    }

    /** Computes the inverse, flows and loads from the ways alone, which clears all rounding that pivots have left. */
    void refresh() {
        double[][] matrix = new double[size()][size()];
        for (int column = 0; column < size(); column++) {
            for (int place = 0; place < size(); place++) {
                matrix[column][place] = coefficient(column, fullRow[place]);
            }
        }
        inverse.invert(matrix);
        Arrays.fill(keyLoad, 0);
        for (Itinerary key : keys) {
            key.addTo(keyLoad, model.volume(key.cargo));
        }
        computeFlows();
        pivotsSinceInversion = 0;
    }

    int coefficient(int column, int row) {
        return columns[column].uses(row) - sources[column].uses(row);
    }

    /** The profit of the flows. */
    double value() {
        double[] value = {0};
        forEachFlow((way, volume) -> value[0] += volume * way.profit);
        return value[0];
    }

    /** Visits each way that has a flow. */
    void forEachFlow(ObjDoubleConsumer<Itinerary> visitor) {
        for (int cargo = 0; cargo < keys.length; cargo++) {
            double volume = keyFlow(cargo);
            if (splits[cargo] == 0 || volume > dust) {
                visitor.accept(keys[cargo], volume);
            }
        }
        for (int column = 0; column < size(); column++) {
            if (flow[column] > dust) {
                visitor.accept(columns[column], flow[column]);
            }
        }
    }
}
