package org.hubcycle.design.jenetics;

import io.jenetics.Alterer;
import io.jenetics.EnumGene;
import io.jenetics.Genotype;
import io.jenetics.PermutationChromosome;
import io.jenetics.Phenotype;
import io.jenetics.util.ISeq;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubcycle.design.Design;
import org.hubcycle.design.DesignedRoute;
import org.hubcycle.solver.jenetics.LinearOrderCrossover;
import org.hubcycle.solver.jenetics.PositionBasedMutator;

/** Reorders the calls of one route, as a permutation chromosome under the thesis's two operators. */
record CallOrder(Repair repair) {
    /** Two calls have only one cyclic order. */
    private static final int LEAST_CALLS = 3;

    /** Linear order crossover of a route's calls with the order that they have in the mate's most alike route. */
    Design cross(Design own, Design mate, RandomGenerator random) {
        List<Integer> slots = RouteMatching.where(
                own, slot -> isOrderable(own, slot) && !RouteMatching.agree(own, mate, slot), random);
        List<Integer> models = RouteMatching.where(mate, slot -> true, random);
        if (slots.isEmpty() || models.isEmpty()) {
            return own;
        }
        DesignedRoute route = RouteMatching.route(own, slots.get(0));
        RouteMatching.sortByLikeness(models, mate, route);
        int[] theirs = orderIn(RouteMatching.route(mate, models.get(0)).ports(), route.ports());
        return reorder(own, slots.get(0), alter(new LinearOrderCrossover<>(1), asItIs(route), theirs), random);
    }

    /** Position-based mutation: one call moves. */
    Design mutate(Design design, RandomGenerator random) {
        List<Integer> slots = RouteMatching.where(design, slot -> isOrderable(design, slot), random);
        if (slots.isEmpty()) {
            return design;
        }
        int[] order = alter(new PositionBasedMutator<>(1), asItIs(RouteMatching.route(design, slots.get(0))));
        return reorder(design, slots.get(0), order, random);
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

    private static boolean isOrderable(Design design, int slot) {
        return RouteMatching.route(design, slot).size() >= LEAST_CALLS && design.without(slot) != null;
    }

    private static int[] asItIs(DesignedRoute route) {
        return IntStream.range(0, route.size()).toArray();
    }

    /** What becomes of the first order. */
    private static int[] alter(Alterer<EnumGene<Integer>, Double> operator, int[]... orders) {
        ISeq<Integer> calls = IntStream.range(0, orders[0].length).boxed().collect(ISeq.toISeq());
        ISeq<Phenotype<EnumGene<Integer>, Double>> parents = Stream.of(orders)
                .map(order -> new PermutationChromosome<>(Arrays.stream(order)
                        .mapToObj(call -> EnumGene.of(call, calls))
                        .collect(ISeq.toISeq())))
                .map(chromosome -> Phenotype.<EnumGene<Integer>, Double>of(Genotype.of(chromosome), 1))
                .collect(ISeq.toISeq());
        return operator.alter(parents, 1).population().get(0).genotype().chromosome().stream()
                .mapToInt(EnumGene::alleleIndex)
                .toArray();
    }

    /** Two calls at one port that come together become one. */
    private Design reorder(Design design, int slot, int[] order, RandomGenerator random) {
        DesignedRoute route = RouteMatching.route(design, slot);
        int[] before = route.ports();
        int[] ports = IntStream.range(0, order.length)
                .filter(call -> before[order[call]] != before[order[(call + 1) % order.length]])
                .map(call -> before[order[call]])
                .toArray();
        Design changed =
                Arrays.equals(ports, before) ? null : design.with(slot, ports, route.vesselClass(), route.interval());
        return changed == null ? design : repair.of(changed, List.of(slot), random);
    }
}
