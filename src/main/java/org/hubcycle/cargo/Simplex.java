package org.hubcycle.cargo;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/** The pivots of the primal simplex method on a {@link Basis}. */
final class Simplex {
    private static final double LEAST_PIVOT = 1e-7;
    /** After so many pivots without progress, ties are broken by chance, which ends any cycle. */
    private static final int STALLED = 50;

    private enum Block {
        NOTHING,
        KEY,
        COLUMN,
        ROW
    }

    private final Basis basis;
    private final Consumer<Itinerary> leavers;
    /** For each unit that enters: what each column loses, each row's load gains and each key gains. */
    private double[] direction = new double[0];

    private double[] filling = new double[0];
    private final double[] keyRate;
    private int[] nonzero = new int[0];
    private int nonzeroCount;
    private double[] shares = new double[0];
    private int[] listed = new int[0];
    private double[] coefficients = new double[0];

    private Block block = Block.NOTHING;
    private int blocker;
    private double step;
    private double blockRate;
    private int stalled;
    private final SplittableRandom random = new SplittableRandom(1);

    /** {@code leavers} hears of each way that leaves the basis. */
    Simplex(Basis basis, Consumer<Itinerary> leavers) {
        this.basis = basis;
        this.leavers = leavers;
        keyRate = new double[basis.keys.length];
    }

    /** Makes room for the basis's rows. */
    void prepare() {
        int room = basis.state.length + 1;
        if (direction.length < room) {
            direction = new double[room];
            filling = new double[room];
            nonzero = new int[room];
            shares = new double[room];
            listed = new int[room];
            coefficients = new double[room];
        }
    }

    void computePrices() {
        basis.computePrices(shares);
    }

    /** Sends as much as fits on a way that gains this much a unit over its cargo's key. */
    void enter(Itinerary way, double gain) {
        Itinerary key = basis.keys[way.cargo];
        Arrays.fill(direction, 0, basis.size(), 0);
        fill(way, 1);
        fill(key, -1);
        addDirection(way);
        addDirection(key);
        keyRate[way.cargo] = -1;
        advance(way.cargo, Double.POSITIVE_INFINITY);
        if (block == Block.KEY && !demoteKey(blocker, way.cargo)) {
            leavers.accept(key);
            basis.keys[way.cargo] = way;
            basis.keyFlow[way.cargo] = step;
            return;
        }
        int column = block == Block.ROW ? basis.size() : blocker;
        if (block == Block.ROW) {
            fillRow(column, gain);
        } else {
            dropColumn(gain);
        }
        basis.columns[column] = way;
        basis.flow[column] = step;
    }

    /** Unloads full legs whose price has fallen below 0, the lowest first. */
    void releaseLegs(double tolerance) {
        while (true) {
            int lowest = -1;
            double price = -tolerance;
            for (int position = 0; position < basis.size(); position++) {
                if (basis.prices[basis.fullRow[position]] < price) {
                    lowest = basis.fullRow[position];
                    price = basis.prices[lowest];
                }
            }
            if (lowest < 0) {
                return;
            }
            shift(lowest, Double.NEGATIVE_INFINITY);
        }
    }

    /** Changes a full leg's load by up to {@code amount}. If something else blocks first, the leg is no longer full. */
    void shift(int row, double amount) {
        int position = basis.state[row];
        double sign = -Math.signum(amount);
        double[] own = basis.inverse.ofLeg(position);
        for (int column = 0; column < basis.size(); column++) {
            direction[column] = sign * own[column];
        }
        advance(-1, Math.abs(amount));
        if (block == Block.NOTHING) {
            return;
        }
        double gain = -sign * basis.prices[row];
        if (block == Block.KEY) {
            demoteKey(blocker, -1);
        }
        if (block == Block.ROW) {
            fillRow(position, gain);
        } else {
            dropColumn(gain);
            int last = basis.size() - 1;
            basis.inverse.shrink(position, blocker);
            basis.columns[blocker] = basis.columns[last];
            basis.flow[blocker] = basis.flow[last];
            basis.fullRow[position] = basis.fullRow[last];
            basis.state[basis.fullRow[position]] = position;
        }
        basis.state[row] = Basis.OPEN;
        basis.prices[row] = 0;
    }

    private void fill(Itinerary way, double rate) {
        for (int row : way.rows) {
            filling[row] += rate;
        }
    }

    /** Adds what a way's full legs ask of the columns. Each leg is cleared, so that it counts once. */
    private void addDirection(Itinerary way) {
        int size = basis.size();
        for (int row : way.rows) {
            double rate = filling[row];
            if (basis.state[row] >= 0 && rate != 0) {
                double[] own = basis.inverse.ofLeg(basis.state[row]);
                for (int column = 0; column < size; column++) {
                    direction[column] += rate * own[column];
                }
                filling[row] = 0;
            }
        }
    }

    /** The ratio test: moves along the direction until a flow runs out or a leg fills, and notes which. */
    private void advance(int cargo, double most) {
        nonzeroCount = 0;
        for (int column = 0; column < basis.size(); column++) {
            double rate = direction[column];
            if (Math.abs(rate) > BasisInverse.ZERO) {
                nonzero[nonzeroCount++] = column;
                Itinerary way = basis.columns[column];
                fill(way, -rate);
                fill(basis.keys[way.cargo], rate);
                keyRate[way.cargo] += rate;
            }
        }
        findBlock(cargo, most);
        if (cargo >= 0) {
            moveKey(cargo);
        }
        for (int index = 0; index < nonzeroCount; index++) {
            basis.flow[nonzero[index]] -= step * direction[nonzero[index]];
            moveKey(basis.columns[nonzero[index]].cargo);
        }
        double[] load = basis.load;
        int[] state = basis.state;
        for (int row = 0; row < basis.rowCount; row++) {
            if (filling[row] != 0) {
                // A way that enters leaves the full legs as they are.
                load[row] += cargo >= 0 && state[row] >= 0 ? 0 : step * filling[row];
                filling[row] = 0;
            }
        }
        stalled = step > 0 ? 0 : stalled + 1;
        basis.pivotsSinceInversion++;
    }

    private void findBlock(int cargo, double most) {
        block = Block.NOTHING;
        step = most;
        blockRate = 0;
        if (cargo >= 0) {
            consider(Block.KEY, cargo, basis.keyFlow[cargo], -keyRate[cargo]);
        }
        for (int index = 0; index < nonzeroCount; index++) {
            int column = nonzero[index];
            int owner = basis.columns[column].cargo;
            consider(Block.COLUMN, column, basis.flow[column], direction[column]);
            consider(Block.KEY, owner, basis.keyFlow[owner], -keyRate[owner]);
        }
        for (int row = 0; row < basis.rowCount; row++) {
            if (filling[row] != 0 && basis.state[row] < 0) {
                double sign = basis.state[row] == Basis.OPEN ? 1 : -1;
                consider(Block.ROW, row, sign * (basis.capacity[row] - basis.load[row]), sign * filling[row]);
            }
        }
        if (Double.isInfinite(step)) {
            throw new IllegalStateException("The cargo programme has lost its basis.");
        }
    }

    private void consider(Block kind, int index, double room, double rate) {
        if (rate > LEAST_PIVOT) {
            double ratio = room > basis.dust ? room / rate : 0;
            if (ratio < step
                    || (ratio == step
                            && ratio < Double.POSITIVE_INFINITY
                            && (stalled > STALLED ? random.nextBoolean() : rate > Math.abs(blockRate) + LEAST_PIVOT))) {
                block = kind;
                blocker = index;
                step = ratio;
                blockRate = kind == Block.ROW ? filling[index] : rate;
            }
        }
    }

    private void moveKey(int cargo) {
        basis.keyFlow[cargo] += step * keyRate[cargo];
        keyRate[cargo] = 0;
    }

    /** Swaps a key that has run out with a column of its cargo, which is then what blocks. False if it has none. */
    private boolean demoteKey(int cargo, int enteringCargo) {
        int count = 0;
        double sum = 0;
        for (int column = 0; column < basis.size(); column++) {
            if (basis.columns[column].cargo == cargo) {
                listed[count++] = column;
                sum += direction[column];
            }
        }
        if (count == 0) {
            return false;
        }
        int column = listed[0];
        basis.inverse.swapKey(column, listed, count);
        if (Math.abs(direction[column]) <= BasisInverse.ZERO) {
            nonzero[nonzeroCount++] = column;
        }
        direction[column] = (cargo == enteringCargo ? 1 : 0) - sum;
        Itinerary key = basis.keys[cargo];
        basis.keys[cargo] = basis.columns[column];
        basis.keyFlow[cargo] = basis.flow[column];
        basis.columns[column] = key;
        block = Block.COLUMN;
        blocker = column;
        return true;
    }

    private void dropColumn(double gain) {
        leavers.accept(basis.columns[blocker]);
        basis.inverse.replaceColumn(blocker, direction, nonzero, nonzeroCount, shares);
        for (int position = 0; position < basis.size(); position++) {
            basis.prices[basis.fullRow[position]] += gain * shares[position];
        }
    }

    /** The blocking leg becomes a full one at this position. */
    private void fillRow(int position, double gain) {
        int count = 0;
        for (int column = 0; column < basis.size(); column++) {
            Itinerary way = basis.columns[column];
            int coefficient = way.uses(blocker) - basis.keys[way.cargo].uses(blocker);
            if (coefficient != 0) {
                listed[count] = column;
                coefficients[count++] = coefficient / blockRate;
            }
        }
        for (int leg = 0; leg < basis.size(); leg++) {
            double[] own = basis.inverse.ofLeg(leg);
            double share = 0;
            for (int index = 0; index < count; index++) {
                share += coefficients[index] * own[listed[index]];
            }
            shares[leg] = Math.abs(share) > BasisInverse.ZERO ? share : 0;
            basis.prices[basis.fullRow[leg]] -= gain * shares[leg];
        }
        basis.inverse.addLeg(position, shares, blockRate, direction, nonzero, nonzeroCount);
        basis.fullRow[position] = blocker;
        basis.state[blocker] = position;
        basis.prices[blocker] += gain / blockRate;
    }
}
