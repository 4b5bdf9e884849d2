package org.hubcycle.sea;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubcycle.network.Position;
import org.jspecify.annotations.Nullable;

/**
 * Finds the shortest ways by water, with and without each canal. It remembers the ways found and its last search, so
 * ask for all ways from one place in a row. Threads take turns.
 */
public final class SeaRouter {
    /** A position may be a town's, some way from its quays. One further inland than this has no way to the sea. */
    public static final double MOST_MILES_INLAND = 25;

    private static final List<Canal> CANALS = List.of(Canal.values());
    /** What a canal must save to be worth a way of its own. */
    private static final double LEAST_SAVING = 10;
    /** Short enough for a great circle to look smooth on a chart. */
    private static final double TRACK_STEP = 100;

    /** Bounds the memory of a router that lives long. */
    private static final int MOST_REMEMBERED = 20_000;

    /** A shortest way, in nautical miles, with its canals in sailing order. */
    public record Way(double miles, List<Canal> canals) {}

    /** A canal in one direction. */
    private record Transit(Canal canal, Landing entry, Landing exit, List<Vector> course, double miles) {}

    private record Candidate(double miles, List<Transit> transits) {
        Way way() {
            return new Way(miles, transits.stream().map(Transit::canal).toList());
        }
    }

    private record Stretch(Landing from, Landing to) {}

    /** Loaded at its first use. */
    private static final class Shared {
        static final SeaRouter ROUTER = new SeaRouter();
    }

    private final Lanes lanes = Lanes.BUNDLED;
    private final List<Transit> transits = new ArrayList<>();
    private final Map<Vector, Landing> landings = new HashMap<>();
    private final Map<Stretch, Double> stretches = new HashMap<>();
    private final Map<Stretch, List<Candidate>> found = new HashMap<>();
    private @Nullable Landing lastStart;

    public SeaRouter() {
        for (Canal canal : CANALS) {
            List<Vector> course = canal.course();
            List<Vector> back = new ArrayList<>(course);
            Collections.reverse(back);
            Landing one = new Landing(lanes, course.get(0));
            Landing other = new Landing(lanes, back.get(0));
            double miles = IntStream.range(1, course.size())
                    .mapToDouble(i -> course.get(i - 1).milesTo(course.get(i)))
                    .sum();
            transits.add(new Transit(canal, one, other, course, miles));
            transits.add(new Transit(canal, other, one, back, miles));
        }
    }

    /** The one that estimates and maps use, since both ask for the same ways. */
    public static SeaRouter shared() {
        return Shared.ROUTER;
    }

    /** The distance to the nearest sea or fairway; 0 afloat. */
    public synchronized double milesInland(Position place) {
        return landing(place).milesInland;
    }

    /**
     * The way through no canal, and one for each set of canals that shortens it; shortest first. None if no water joins
     * the two.
     */
    public List<Way> ways(Position from, Position to) {
        return candidates(from, to).stream().map(Candidate::way).toList();
    }

    /** The way of a leg that can name no canal: the shortest without Kiel, which many ships cannot pass. */
    public Optional<Way> usualWay(Position from, Position to) {
        return usual(candidates(from, to)).map(Candidate::way);
    }

    /**
     * The line to draw for a leg, both ends included; a great circle if no water joins them. Longitudes run on from the
     * first across the date line.
     *
     * @param canals those that the leg names; without any, its miles tell the way
     * @param miles 0 if unknown
     */
    public synchronized List<Position> track(Position from, Position to, List<String> canals, double miles) {
        List<Candidate> all = candidates(from, to);
        Set<String> named =
                canals.stream().map(canal -> canal.toLowerCase(Locale.ROOT)).collect(Collectors.toSet());
        Optional<Candidate> chosen = all.stream()
                .filter(each -> !named.isEmpty()
                        && named.equals(
                                each.way().canals().stream().map(Canal::key).collect(Collectors.toSet())))
                .findFirst()
                .or(() -> miles > 0
                        ? all.stream().min(Comparator.comparingDouble(each -> Math.abs(each.miles - miles)))
                        : usual(all));
        List<Vector> corners = new ArrayList<>();
        chosen.ifPresent(candidate -> corners.addAll(corners(landing(from), candidate.transits, landing(to))));
        corners.add(Vector.of(to));

        List<Position> track = new ArrayList<>(List.of(from));
        Vector last = Vector.of(from);
        for (Vector corner : corners) {
            for (Vector step : last.equals(corner) ? List.<Vector>of() : last.stepsTo(corner, TRACK_STEP)) {
                track.add(runOn(step.position(), track.get(track.size() - 1)));
            }
            last = corner;
        }
        // The end as it was given, without the rounding of a vector.
        track.add(runOn(to, track.size() > 1 ? track.remove(track.size() - 1) : from));
        return track;
    }

    private static Position runOn(Position next, Position last) {
        return new Position(
                next.lat(), next.lon() + 360 * Math.rint((last.lon() - next.lon()) / 360), next.estimated());
    }

    private static Optional<Candidate> usual(List<Candidate> all) {
        return all.stream()
                .filter(each -> !each.way().canals().contains(Canal.KIEL))
                .findFirst();
    }

    private static List<Vector> corners(Landing start, List<Transit> passed, Landing end) {
        List<Vector> corners = new ArrayList<>();
        Landing at = start;
        for (Transit transit : passed) {
            corners.addAll(at.cornersTo(transit.entry));
            corners.addAll(transit.course);
            at = transit.exit;
        }
        corners.addAll(at.cornersTo(end));
        return corners;
    }

    private synchronized List<Candidate> candidates(Position from, Position to) {
        if (found.size() > MOST_REMEMBERED) {
            found.clear();
        }
        Landing start = landing(from);
        Landing end = landing(to);
        if (Math.max(start.milesInland, end.milesInland) > MOST_MILES_INLAND) {
            return List.of();
        }
        return found.computeIfAbsent(new Stretch(start, end), pair -> search(start, end));
    }

    private List<Candidate> search(Landing start, Landing end) {
        if (lastStart != null && !lastStart.equals(start)) {
            lastStart.forget();
        }
        lastStart = start;
        // By the set of canals, with a bit for each.
        Candidate[] best = new Candidate[1 << CANALS.size()];
        double inland = start.milesInland + end.milesInland;
        Arrays.fill(best, new Candidate(Double.POSITIVE_INFINITY, List.of()));
        best[0] = new Candidate(inland + start.milesTo(end), List.of());
        extend(new Candidate(inland, List.of()), 0, start, end, best);
        return IntStream.range(0, best.length)
                .filter(set -> Double.isFinite(best[set].miles)
                        && IntStream.range(0, set)
                                .noneMatch(fewer ->
                                        (fewer & set) == fewer && best[fewer].miles < best[set].miles + LEAST_SAVING))
                .mapToObj(set -> best[set])
                .sorted(Comparator.comparingDouble(Candidate::miles))
                .toList();
    }

    /** Tries each further canal after those passed. The great circle rules most out before any search. */
    private void extend(Candidate sailed, int passed, Landing at, Landing end, Candidate[] best) {
        for (Transit transit : transits) {
            int set = passed | 1 << CANALS.indexOf(transit.canal);
            double onward = transit.miles + transit.exit.water.milesTo(end.water);
            if (set != passed && sailed.miles + at.water.milesTo(transit.entry.water) + onward < best[0].miles) {
                Candidate through = new Candidate(
                        sailed.miles + stretch(transit.entry, at) + transit.miles,
                        Stream.concat(sailed.transits.stream(), Stream.of(transit))
                                .toList());
                double miles = through.miles + stretch(transit.exit, end);
                if (miles < best[set].miles) {
                    best[set] = new Candidate(miles, through.transits);
                }
                extend(through, set, transit.exit, end, best);
            }
        }
    }

    private double stretch(Landing canalEnd, Landing other) {
        return stretches.computeIfAbsent(new Stretch(canalEnd, other), key -> canalEnd.milesTo(other));
    }

    private Landing landing(Position place) {
        if (landings.size() > MOST_REMEMBERED) {
            landings.clear();
            stretches.clear();
        }
        return landings.computeIfAbsent(Vector.of(place), point -> new Landing(lanes, point));
    }
}
