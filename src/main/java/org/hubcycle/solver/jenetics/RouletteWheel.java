package org.hubcycle.solver.jenetics;

import io.jenetics.Gene;
import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import io.jenetics.Selector;
import io.jenetics.util.ISeq;
import io.jenetics.util.RandomRegistry;
import io.jenetics.util.Seq;
import java.util.random.RandomGenerator;

/** Selects in proportion to normalised costs (thesis 6.1.4). The fitness must be a cost. */
record RouletteWheel<G extends Gene<?, G>>(Normalisation normalisation, double pressure)
        implements Selector<G, Double> {
    @Override
    public ISeq<Phenotype<G, Double>> select(Seq<Phenotype<G, Double>> population, int count, Optimize optimize) {
        double[] wheel =
                wheel(population.stream().mapToDouble(Phenotype::fitness).toArray());
        RandomGenerator random = RandomRegistry.random();
        return ISeq.of(() -> population.get(slotAt(wheel, random.nextDouble() * wheel[wheel.length - 1])), count);
    }

    /** Where each individual's slot ends. */
    double[] wheel(double[] costs) {
        double[] wheel = normalisation.weights(costs, pressure);
        for (int slot = 1; slot < wheel.length; slot++) {
            wheel[slot] += wheel[slot - 1];
        }
        return wheel;
    }

    /** The first slot that ends after the point, so that one of no width is never hit. */
    static int slotAt(double[] wheel, double point) {
        int low = 0;
        int high = wheel.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (wheel[middle] > point) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
