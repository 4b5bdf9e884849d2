package org.hubcycle.design.jenetics;

import io.jenetics.Chromosome;
import io.jenetics.EnumGene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.util.ISeq;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.hubcycle.solver.jenetics.LinearOrderCrossover;

/**
 * Linear order crossover of one route's calls with the order that they have in the mate's most alike route. It needs two
 * orders of the same calls, which the mates' own chromosomes seldom are.
 */
final class CallOrderCrossover implements Mating.Crossover {
    private final LinearOrderCrossover<Call, Double> linearOrder = new LinearOrderCrossover<>(1);

    @Override
    public Genotype<EnumGene<Call>> cross(
            Phenotype<EnumGene<Call>, Double> own, Phenotype<EnumGene<Call>, Double> mate, RandomGenerator random) {
        List<Chromosome<EnumGene<Call>>> routes =
                new ArrayList<>(own.genotype().stream().toList());
        int crossed = random.nextInt(routes.size());
        Chromosome<EnumGene<Call>> route = routes.get(crossed);
        int[] ports = Chromosomes.ports(route);
        int[] model = mate.genotype().stream()
                .map(Chromosomes::ports)
                .max(Comparator.comparingDouble(other -> RouteMatching.likeness(ports, other)))
                .orElseThrow();
        Chromosome<EnumGene<Call>> theirs = Chromosomes.inOrder(
                route.gene().validAlleles(),
                Arrays.stream(orderIn(model, ports)).map(call -> route.get(call).alleleIndex()));
        ISeq<Phenotype<EnumGene<Call>, Double>> pair =
                ISeq.of(Phenotype.of(Genotype.of(route), 1), Phenotype.of(Genotype.of(theirs), 1));
        routes.set(
                crossed,
                linearOrder.alter(pair, 1).population().get(0).genotype().chromosome());
        return Genotype.of(routes);
    }

    /**
     * A route's calls in the order in which a model reaches their ports, from the first that they share. A call that
     * the model lacks follows the call before it.
     */
    static int[] orderIn(int[] model, int[] ports) {
        int[] rank = new int[ports.length];
        boolean[] used = new boolean[model.length];
        int origin = -1;
        for (int call = 0; call < ports.length; call++) {
            rank[call] = call == 0 ? 0 : rank[call - 1];
            for (int step = 0; step < model.length; step++) {
                int at = (Math.max(0, origin) + step) % model.length;
                if (model[at] == ports[call] && !used[at]) {
                    used[at] = true;
                    rank[call] = origin < 0 ? 0 : step;
                    origin = origin < 0 ? at : origin;
                    break;
                }
            }
        }
        return IntStream.range(0, ports.length)
                .boxed()
                .sorted(Comparator.comparingInt(call -> rank[call]))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
