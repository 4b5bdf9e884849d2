package org.hubcycle.cost.trade;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Fewer cargo rows that stand for all. Large rows stay. Of the small ones a systematic sample is drawn, with chances in
 * proportion to volume, and raked (Deming and Stephan, 1940) until each port ships and receives what it did.
 */
final class CargoSample {
    private static final int HALVINGS = 40;
    private static final int RAKINGS = 10;
    /** However small a port is, about so many of its rows are drawn in each direction. */
    private static final double ROWS_A_PORT = 2;

    private final TradeModel model;
    // By port.
    private final double[] shipped;
    private final double[] received;

    private CargoSample(TradeModel model) {
        this.model = model;
        double[] all = IntStream.range(0, model.cargoCount())
                .mapToDouble(model::volume)
                .toArray();
        shipped = byPort(all, model::origin);
        received = byPort(all, model::destination);
    }

    /** By cargo row, its volume in a sample of about so many rows; 0 for those left out. */
    static double[] volumes(TradeModel model, int rows) {
        return new CargoSample(model).draw(rows);
    }

    private double[] draw(int rows) {
        double large = largeVolume(rows);
        double[] small = new double[model.cargoCount()];
        double[] drawn = new double[small.length];
        double credit = 0.5;
        for (int row : byOriginAndDistance()) {
            double chance = chance(row, large);
            small[row] = chance < 1 ? model.volume(row) : 0;
            credit += chance < 1 ? chance : 0;
            if (credit >= 1) {
                credit--;
                drawn[row] = small[row] / chance;
            }
        }
        for (int raking = 0; raking < RAKINGS; raking++) {
            rake(drawn, small, model::destination);
            rake(drawn, small, model::origin);
        }
        Arrays.setAll(drawn, row -> small[row] > 0 ? drawn[row] : model.volume(row));
        return drawn;
    }

    /** In this order, neighbours are alike, so that a systematic sample is a stratified one. */
    private int[] byOriginAndDistance() {
        return IntStream.range(0, model.cargoCount())
                .boxed()
                .sorted(Comparator.comparingInt(model::origin)
                        .thenComparingDouble(row -> model.miles(model.origin(row), model.destination(row))))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** The volume from which a row is sure to stay, by bisection. */
    private double largeVolume(int rows) {
        double low = 0;
        double high = model.totalVolume();
        for (int step = 0; step < HALVINGS; step++) {
            double middle = (low + high) / 2;
            double expected = IntStream.range(0, model.cargoCount())
                    .mapToDouble(row -> chance(row, middle))
                    .sum();
            low = expected > rows ? middle : low;
            high = expected > rows ? high : middle;
        }
        return high;
    }

    private double chance(int row, double large) {
        double ports = Math.min(shipped[model.origin(row)], received[model.destination(row)]) / ROWS_A_PORT;
        return model.volume(row) == 0 ? 0 : Math.min(1, model.volume(row) / Math.min(large, ports));
    }

    private void rake(double[] drawn, double[] wanted, IntUnaryOperator port) {
        double[] has = byPort(drawn, port);
        double[] needs = byPort(wanted, port);
        Arrays.setAll(
                drawn,
                row -> drawn[row] == 0 ? 0 : drawn[row] * needs[port.applyAsInt(row)] / has[port.applyAsInt(row)]);
    }

    private double[] byPort(double[] volumes, IntUnaryOperator port) {
        double[] sums = new double[model.portCount()];
        for (int row = 0; row < volumes.length; row++) {
            sums[port.applyAsInt(row)] += volumes[row];
        }
        return sums;
    }
}
