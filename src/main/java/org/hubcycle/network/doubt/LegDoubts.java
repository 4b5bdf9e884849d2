package org.hubcycle.network.doubt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.hubcycle.network.Field;
import org.hubcycle.network.Position;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.Words;
import org.jspecify.annotations.Nullable;

/** Sets each leg's distance or time beside the positions of its ports. */
final class LegDoubts {

    /** A position may be a town's, some way from its quays. */
    private static final double SLACK_MILES = 15;

    private static final double LEAST_SHARE = 0.9;
    /** Hamburg to Kiel round Skagen, or Barcelona to Bilbao round Spain, stays within these. */
    private static final double MOST_DETOUR = 5;

    private static final double MOST_EXTRA_MILES = 600;
    private static final double LEAST_KNOTS = 4;
    private static final double MOST_DAYS_IN_PORT = 14;
    private static final int MOST_COMPARED = 2000;

    /** A port, with the field that holds its position. */
    record End(String name, @Nullable Position position, Field field) {}

    /** The {@code figure} is in days if the leg is {@code timed}, and else in nautical miles. */
    private record Leg(Field field, End from, End to, double figure, boolean timed) {}

    private final List<Leg> legs = new ArrayList<>();
    private final ToDoubleBiFunction<Position, Position> detour;

    LegDoubts(ToDoubleBiFunction<Position, Position> detour) {
        this.detour = detour;
    }

    void addDistance(Field field, End from, End to, double miles) {
        add(new Leg(field, from, to, miles, false));
    }

    void addTime(Field field, End from, End to, double days) {
        add(new Leg(field, from, to, days, true));
    }

    /** Swapped coordinates spoil many legs at once, so they are looked for first. */
    List<Doubt> find(@Nullable End hub) {
        List<Leg> odd = new ArrayList<>(legs);
        // The coastline is slow to load and search, so it is asked last.
        odd.removeIf(leg -> fits(leg, straight(leg, end -> false), 0));
        if (!odd.isEmpty() && odd.size() <= MOST_COMPARED) {
            excuseWaysRoundLand(odd);
        }
        odd.removeIf(leg -> fits(leg, end -> false));
        if (odd.isEmpty()) {
            return List.of();
        }
        for (Predicate<End> swapped : List.<Predicate<End>>of(end -> true, end -> !end.equals(hub))) {
            if (odd.size() > 1 && legs.stream().allMatch(leg -> fits(leg, swapped))) {
                End first = swapped.test(odd.get(0).from) ? odd.get(0).from : odd.get(0).to;
                return List.of(
                        new Doubt(
                                first.field.key("lat"),
                                "lat and lon seem to be swapped, here and at the other ports: " + odd.size()
                                        + " legs do not fit the positions as they stand, and all would fit the other way round."));
            }
        }
        return portByPort(odd);
    }

    /** Bremerhaven is far from Trieste by sea, and the distances through third ports say so too. */
    private void excuseWaysRoundLand(List<Leg> odd) {
        Map<String, Map<String, Double>> miles = new HashMap<>();
        for (Leg leg : legs) {
            if (!leg.timed) {
                miles.computeIfAbsent(leg.from.name, port -> new HashMap<>()).merge(leg.to.name, leg.figure, Math::min);
                miles.computeIfAbsent(leg.to.name, port -> new HashMap<>()).merge(leg.from.name, leg.figure, Math::min);
            }
        }
        odd.removeIf(leg -> {
            Map<String, Double> onward = miles.getOrDefault(leg.to.name, Map.of());
            double indirect = miles.getOrDefault(leg.from.name, Map.of()).entrySet().stream()
                    .mapToDouble(via -> via.getValue() + onward.getOrDefault(via.getKey(), Double.POSITIVE_INFINITY))
                    .min()
                    .orElse(Double.POSITIVE_INFINITY);
            return !leg.timed && !isTooShort(leg) && Double.isFinite(indirect) && indirect >= LEAST_SHARE * leg.figure;
        });
    }

    private List<Doubt> portByPort(List<Leg> odd) {
        Map<End, List<Leg>> byEnd = new HashMap<>();
        legs.forEach(leg -> Stream.of(leg.from, leg.to)
                .forEach(end ->
                        byEnd.computeIfAbsent(end, key -> new ArrayList<>()).add(leg)));
        Map<End, Boolean> swapped = new HashMap<>();
        Set<Doubt> doubts = new LinkedHashSet<>();
        for (Leg leg : odd) {
            doubts.add(Stream.of(leg.to, leg.from)
                    // One leg that is too long is more likely a digit too many.
                    .filter(end -> isTooShort(leg)
                            || byEnd.getOrDefault(end, List.of()).size() > 1)
                    .filter(end -> swapped.computeIfAbsent(
                            end,
                            key -> byEnd.getOrDefault(end, List.of()).stream().allMatch(own -> fits(own, end::equals))))
                    .findFirst()
                    .map(end -> new Doubt(
                            end.field.key("lat"),
                            "lat and lon of " + end.name
                                    + " seem to be swapped: its legs fit the positions only the other way round."))
                    .orElseGet(() -> new Doubt(leg.field, describe(leg))));
        }
        return Doubt.fewOf(List.copyOf(doubts));
    }

    private void add(Leg leg) {
        if (leg.from.position != null && leg.to.position != null) {
            legs.add(leg);
        }
    }

    private boolean fits(Leg leg, Predicate<End> swapped) {
        double straight = straight(leg, swapped);
        return fits(leg, straight, 0)
                || (fits(leg, straight, Double.POSITIVE_INFINITY)
                        && fits(
                                leg,
                                straight,
                                detour.applyAsDouble(position(leg.from, swapped), position(leg.to, swapped))));
    }

    private static boolean fits(Leg leg, double straight, double roundLand) {
        double least = LEAST_SHARE * straight - SLACK_MILES;
        double most = MOST_DETOUR * straight + MOST_EXTRA_MILES + roundLand;
        return leg.timed
                ? leg.figure * 24 * Doubts.MOST_KNOTS >= least
                        && (leg.figure - MOST_DAYS_IN_PORT) * 24 * LEAST_KNOTS <= most
                : leg.figure >= least && leg.figure <= most;
    }

    private static boolean isTooShort(Leg leg) {
        return leg.figure * (leg.timed ? 24 * Doubts.MOST_KNOTS : 1) < straight(leg, end -> false);
    }

    private static String describe(Leg leg) {
        double straight = straight(leg, end -> false);

        return (leg.timed ? TimeUnit.DAY.describe(leg.figure) : Words.number(leg.figure) + " nm") + " from "
                + leg.from.name + " to " + leg.to.name
                + (isTooShort(leg) ? " is too short" : " seems too long") + ": by their positions they are "
                + Words.decimals(straight, 0) + " nm apart in a straight line. Check the "
                + (leg.timed ? "time" : "distance") + ", its unit, and lat and lon.";
    }

    /** The great circle; NaN if a swap leaves the globe. */
    private static double straight(Leg leg, Predicate<End> swapped) {
        Position from = position(leg.from, swapped);
        Position to = position(leg.to, swapped);
        if (Math.abs(from.lat()) > 90 || Math.abs(to.lat()) > 90) {
            return Double.NaN;
        }
        return from.milesTo(to);
    }

    private static Position position(End end, Predicate<End> swapped) {
        Position given = Objects.requireNonNull(end.position);
        return swapped.test(end) ? new Position(/* lat= */ given.lon(), /* lon= */ given.lat()) : given;
    }
}
