package org.hubcycle.design.jenetics;

import io.jenetics.EnumGene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.hubcycle.design.Design;
import org.hubcycle.design.DesignedRoute;

/**
 * A crossover of whole routes, after the selective route exchange of Nagata and Kobayashi (2010). The child takes a few of the
 * mate's routes that serve the same ports, and gives up those of its own that are most like them. Or it takes all routes of one
 * class of ship, which always fit the fleet.
 */
record RouteExchange(Repair repair) implements Mating.Crossover {
    private static final double BY_CLASS = 0.35;

    /** A route less alike than this does another job, and stays. */
    private static final double LEAST_LIKENESS = 0.3;

    @Override
    public Genotype<EnumGene<Call>> cross(
            Phenotype<EnumGene<Call>, Double> own, Phenotype<EnumGene<Call>, Double> mate, RandomGenerator random) {
        return Chromosomes.of(cross(Chromosomes.source(own), Chromosomes.source(mate), random));
    }

    private Design cross(Design own, Design mate, RandomGenerator random) {
        List<Integer> offered = RouteMatching.where(mate, slot -> !RouteMatching.agree(own, mate, slot), random);
        List<Integer> rivals = RouteMatching.where(own, slot -> !RouteMatching.agree(own, mate, slot), random);
        if (offered.isEmpty()) {
            return own;
        }
        DesignedRoute first = RouteMatching.route(mate, offered.get(0));
        Design child = own;
        if (random.nextDouble() < BY_CLASS) {
            offered.removeIf(slot -> RouteMatching.route(mate, slot).vesselClass() != first.vesselClass());
            rivals.removeIf(slot -> RouteMatching.route(own, slot).vesselClass() != first.vesselClass());
            for (int slot : rivals) {
                child = Objects.requireNonNullElse(child.without(slot), child);
            }
        } else {
            RouteMatching.sortByLikeness(offered, mate, first);
            // Evenly on a log scale, since most large exchanges fail.
            offered = offered.subList(0, (int) Math.pow(1 + offered.size() / 2.0, random.nextDouble()));
        }
        return withRoutes(child, mate, offered, rivals, random);
    }

    private Design withRoutes(
            Design own, Design mate, List<Integer> offered, List<Integer> rivals, RandomGenerator random) {
        rivals.removeIf(slot -> own.route(slot) == null);
        Design child = own;
        List<Integer> fresh = new ArrayList<>();
        for (int slot : offered) {
            DesignedRoute route = RouteMatching.route(mate, slot);
            RouteMatching.sortByLikeness(rivals, own, route);
            int rival = !rivals.isEmpty()
                            && RouteMatching.likeness(route, RouteMatching.route(own, rivals.get(0))) >= LEAST_LIKENESS
                    ? rivals.remove(0)
                    : -1;
            int target = slot;
            Design next;
            // Outside today's slots, or in its own, a route keeps its ships and its speed.
            if (rival == slot || child.route(slot) == null) {
                next = (rival < 0 ? child : Objects.requireNonNullElse(child.without(rival), child))
                        .withSlotOf(mate, slot);
            } else {
                target = rival >= 0 ? rival : child.freeSlot();
                next = target < 0
                        ? null
                        : Math.min(slot, target) >= own.namedSlots()
                                ? child.put(target, route)
                                : child.with(target, route.ports(), route.vesselClass(), route.interval());
            }
            if (next != null) {
                child = next;
                fresh.add(target);
            }
        }
        return repair.of(child, fresh, random);
    }
}
