package org.hubcycle.design.jenetics;

import io.jenetics.Chromosome;
import io.jenetics.EnumGene;
import io.jenetics.Phenotype;
import io.jenetics.util.ISeq;
import io.jenetics.util.Seq;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;

/**
 * A population in order of biased fitness (Vidal et al., 2012; Wouda, Lan and Kool's PyVRP, 2024): the rank in profit, plus
 * the rank in distance from the nearest others. So a design that is unlike the rest may outlive a better one.
 */
final class Ranking {
    /** So many of the most profitable survive, however alike they are. */
    private static final int ELITE = 2;

    /** The neighbours that a distance is averaged over. */
    private static final int CLOSEST = 3;

    private static final int MOST_DRAWS = 10;

    private static final class Member {
        final Phenotype<EnumGene<Call>, Double> individual;
        final Set<List<Integer>> legs = new HashSet<>();
        final Map<Member, Double> distances = new HashMap<>();
        double biased;

        Member(Phenotype<EnumGene<Call>, Double> individual) {
            this.individual = individual;
            for (Chromosome<EnumGene<Call>> route : individual.genotype()) {
                int[] ports = Chromosomes.ports(route);
                for (int call = 0; call < ports.length; call++) {
                    legs.add(List.of(ports[call], ports[(call + 1) % ports.length]));
                }
            }
        }

        /** The broken-pairs distance: the share of their legs that only one of the two sails. */
        double distanceTo(Member other) {
            return distances.computeIfAbsent(
                    other,
                    key -> 1
                            - 2.0
                                    * legs.stream().filter(other.legs::contains).count()
                                    / (legs.size() + other.legs.size()));
        }
    }

    /** The fittest first. */
    private final List<Member> members = new ArrayList<>();

    /** Drops clones, and then the least fit one at a time, until no more than so many are left. */
    Ranking(Seq<Phenotype<EnumGene<Call>, Double>> population, int size) {
        population.stream().sorted(Comparator.reverseOrder()).map(Member::new).forEachOrdered(member -> {
            if (members.stream().allMatch(better -> better.distanceTo(member) > 0)) {
                members.add(member);
            }
        });
        for (rank(); members.size() > size; rank()) {
            members.remove(members.size() - 1);
        }
    }

    private void rank() {
        members.sort(Comparator.comparingDouble(member -> -member.individual.fitness()));
        for (int rank = 0; rank < members.size(); rank++) {
            members.get(rank).biased = rank;
        }
        double weight = Math.max(0, 1 - (double) ELITE / members.size());
        Map<Member, Double> diversity = members.stream().collect(Collectors.toMap(member -> member, this::diversity));
        List<Member> diverse = members.stream()
                .sorted(Comparator.comparing(diversity::get).reversed())
                .toList();
        for (int rank = 0; rank < diverse.size(); rank++) {
            diverse.get(rank).biased += weight * rank;
        }
        members.sort(Comparator.comparingDouble(member -> member.biased));
    }

    private double diversity(Member member) {
        return members.stream()
                .filter(other -> !other.equals(member))
                .mapToDouble(member::distanceTo)
                .sorted()
                .limit(CLOSEST)
                .average()
                .orElse(0);
    }

    ISeq<Phenotype<EnumGene<Call>, Double>> survivors() {
        return members.stream().map(member -> member.individual).collect(ISeq.toISeq());
    }

    /** The winners of tournaments of two, to be scored anew. Each second one is another than the one before, if a few draws find one. */
    ISeq<Phenotype<EnumGene<Call>, Double>> parents(int count, RandomGenerator random) {
        int[] winners = new int[count];
        for (int parent = 0; parent < count; parent++) {
            for (int draw = 0;
                    draw == 0 || (draw < MOST_DRAWS && parent % 2 == 1 && winners[parent] == winners[parent - 1]);
                    draw++) {
                winners[parent] = Math.min(random.nextInt(members.size()), random.nextInt(members.size()));
            }
        }
        return Arrays.stream(winners)
                .mapToObj(rank -> members.get(rank).individual)
                .map(parent -> Phenotype.<EnumGene<Call>, Double>of(parent.genotype(), parent.generation()))
                .collect(ISeq.toISeq());
    }
}
