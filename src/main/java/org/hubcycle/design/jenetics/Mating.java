package org.hubcycle.design.jenetics;

import io.jenetics.Alterer;
import io.jenetics.AltererResult;
import io.jenetics.AnyGene;
import io.jenetics.Phenotype;
import io.jenetics.util.ISeq;
import io.jenetics.util.RandomRegistry;
import io.jenetics.util.Seq;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.hubcycle.design.Design;

/** Gives each chosen parent an offspring. Its mate is the next parent with another design. */
record Mating(RouteExchange exchange, CallOrder order, MemeticSettings settings)
        implements Alterer<AnyGene<Offspring>, Double> {
    private static final int EXCHANGES = 8;
    private static final int REORDERINGS = 2;

    @Override
    public AltererResult<AnyGene<Offspring>, Double> alter(
            Seq<Phenotype<AnyGene<Offspring>, Double>> parents, long generation) {
        List<Design> designs =
                parents.stream().map(parent -> Offspring.of(parent).parent()).toList();
        List<Phenotype<AnyGene<Offspring>, Double>> children = new ArrayList<>();
        for (int index = 0; index < designs.size(); index++) {
            Design own = designs.get(index);
            Design mate = own;
            for (int step = 1; step < designs.size() && mate.equals(own); step++) {
                mate = designs.get((index + step) % designs.size());
            }
            children.add(offspring(own, mate, RandomRegistry.random()).unevaluated(generation));
        }
        return new AltererResult<>(ISeq.of(children), children.size());
    }

    private Offspring offspring(Design own, Design mate, RandomGenerator random) {
        Set<Design> candidates = new LinkedHashSet<>();
        if (!mate.equals(own) && random.nextDouble() < settings.crossoverRate()) {
            for (int count = 0; count < EXCHANGES; count++) {
                candidates.add(exchange.cross(own, mate, random));
            }
            for (int count = 0; count < REORDERINGS; count++) {
                candidates.add(order.cross(own, mate, random));
            }
        }
        for (int count = 0; count < REORDERINGS; count++) {
            if (random.nextDouble() < settings.mutationRate()) {
                candidates.add(order.mutate(own, random));
            }
        }
        candidates.removeAll(List.of(own, mate));
        return new Offspring(own, List.copyOf(candidates));
    }
}
