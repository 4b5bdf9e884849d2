package org.hubcycle.sea;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hubcycle.network.Position;
import org.hubcycle.network.TurkishStraits;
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
    /** The most miles by water between neighbouring ports. */
    private static final double NEIGHBOURS = 30;
    /** Short enough for a great circle to look smooth on a chart. */
    private static final double TRACK_STEP = 100;

    private static final double ARCTIC_CIRCLE = 66.56;
    /** The ice lengthens every way between Europe and Japan, by less than this. Nobody expects it to be open. */
    private static final double NOTABLE_DETOUR = 2;
    /** From a port in the Arctic, the way through the ice may well be the one that is meant. */
    private static final double NOTABLE_ARCTIC_DETOUR = 1.25;

    /** Bounds the memory of a router that lives long. */
    private static final int MOST_REMEMBERED = 20_000;

    /**
     * A shortest way, in nautical miles.
     *
     * @param passages the names of its canals and straits, which like the canals are in sailing order
     */
    public record Way(double miles, List<Canal> canals, List<String> passages) {
        private Way(SeaPath path) {
            this(path.miles(), path.canals(), path.passages());
        }

        /** The deepest draft that can take it, in metres; null for any. */
        public @Nullable Double draft() {
            return canals.stream()
                    .map(Canal::draft)
                    .min(Comparator.naturalOrder())
                    .orElse(null);
        }
    }

    /** A short step, in one direction, where the graph has no lane: at a canal's middle, or across the ice. */
    private record Link(Landing entry, Landing exit, SeaPath path) {}

    private record Stretch(Landing from, Landing to) {}

    /** Loaded at its first use. */
    private static final class Shared {
        static final SeaRouter ROUTER = new SeaRouter();
    }

    private final Lanes lanes = Lanes.BUNDLED;

    /** Each canal there and back, in the order of {@link #CANALS}. */
    private final List<Link> transits = new ArrayList<>();

    private final List<Link> acrossIce = new ArrayList<>();
    private final Map<Vector, Landing> landings = new HashMap<>();
    private final Map<Stretch, SeaPath> stretches = new HashMap<>();
    private final Map<Stretch, List<SeaPath>> found = new HashMap<>();
    private @Nullable Landing lastStart;

    public SeaRouter() {
        CANALS.forEach(canal -> transits.addAll(links(lanes.graph.middleOf(canal), List.of(canal.key()))));
        Channel.ofKind("icebound").forEach(passage -> acrossIce.addAll(links(passage.points(), List.of())));
    }

    /** There and back between two points. */
    private List<Link> links(List<Vector> ends, List<String> passages) {
        Landing one = new Landing(lanes, ends.get(0));
        Landing other = new Landing(lanes, ends.get(1));
        SeaPath path = new SeaPath(one.water.milesTo(other.water), ends, passages);
        return List.of(new Link(one, other, path), new Link(other, one, path.reversed()));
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
        return candidates(from, to).stream().map(Way::new).toList();
    }

    /** The way of a leg that can name no canal: the shortest without Kiel, which many ships cannot pass. */
    public Optional<Way> usualWay(Position from, Position to) {
        return usual(candidates(from, to)).map(Way::new);
    }

    /** The miles that the way through no canal adds to the great circle; 0 if no water joins the two. */
    public double detour(Position from, Position to) {
        List<SeaPath> all = candidates(from, to);
        return all.isEmpty() ? 0 : all.get(all.size() - 1).miles() - from.milesTo(to);
    }

    /** The miles of the way through the Arctic, if only its ice makes every way between two places notably long. */
    public synchronized OptionalDouble milesBarredByIce(Position from, Position to) {
        List<SeaPath> open = candidates(from, to);
        if (open.isEmpty()) {
            return OptionalDouble.empty();
        }
        boolean arctic = Math.max(from.lat(), to.lat()) > ARCTIC_CIRCLE;
        double notable = open.get(0).miles() / (arctic ? NOTABLE_ARCTIC_DETOUR : NOTABLE_DETOUR);
        Landing start = landing(from);
        Landing end = landing(to);
        return acrossIce.stream()
                .filter(link -> leastMiles(start, link, end) < notable)
                .mapToDouble(link -> approach(start, link).miles()
                        + link.path.miles()
                        + onward(link, end).miles())
                .filter(miles -> miles < notable)
                .min();
    }

    /**
     * The line to draw for a leg, both ends included; a great circle if no water joins them. Longitudes run on from the
     * first across the date line.
     *
     * @param canals those that the leg names; without any, its miles tell the way
     * @param miles 0 if unknown
     */
    public synchronized List<Position> track(Position from, Position to, List<String> canals, double miles) {
        List<SeaPath> all = candidates(from, to);
        Set<String> named = canals.stream()
                .filter(canal -> !TurkishStraits.areNamed(canal))
                .map(canal -> canal.toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        Optional<SeaPath> chosen = all.stream()
                .filter(each -> !named.isEmpty()
                        && named.equals(each.canals().stream().map(Canal::key).collect(Collectors.toSet())))
                .findFirst()
                .or(() -> miles > 0
                        ? all.stream().min(Comparator.comparingDouble(each -> Math.abs(each.miles() - miles)))
                        : usual(all));
        List<Vector> corners = new ArrayList<>(chosen.orElse(SeaPath.NONE).corners());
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

    private static Optional<SeaPath> usual(List<SeaPath> all) {
        return all.stream().filter(each -> !each.canals().contains(Canal.KIEL)).findFirst();
    }

    private synchronized List<SeaPath> candidates(Position from, Position to) {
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

    private List<SeaPath> search(Landing start, Landing end) {
        if (lastStart != null && !lastStart.equals(start)) {
            lastStart.forget();
        }
        lastStart = start;
        // By the set of canals, with a bit for each.
        SeaPath[] best = new SeaPath[1 << CANALS.size()];
        SeaPath afloat = new SeaPath(start.milesInland + end.milesInland, List.of(), List.of());
        Arrays.fill(best, SeaPath.NONE);
        best[0] = withoutCanals(start, end);
        extend(afloat, 0, start, end, best);
        return IntStream.range(0, best.length)
                .filter(set -> Double.isFinite(best[set].miles())
                        && IntStream.range(0, set)
                                .noneMatch(fewer -> (fewer & set) == fewer
                                        && best[fewer].miles() < best[set].miles() + LEAST_SAVING))
                .mapToObj(set -> best[set])
                .sorted(Comparator.comparingDouble(SeaPath::miles))
                .toList();
    }

    /** A ship between neighbouring ports does not sail out of one town and into the next, but from quay to quay. */
    private static SeaPath withoutCanals(Landing start, Landing end) {
        SeaPath path = start.pathTo(end);
        double miles = start.milesInland + end.milesInland + path.miles();
        if (path.miles() <= NEIGHBOURS) {
            miles = Math.min(miles, Math.max(path.miles(), Lanes.sailed(start.place, end.place)));
        }
        return new SeaPath(miles, path.corners(), path.passages());
    }

    /** Tries each further canal after those passed. The great circle rules most out before any search. */
    private void extend(SeaPath sailed, int passed, Landing at, Landing end, SeaPath[] best) {
        for (int index = 0; index < transits.size(); index++) {
            Link link = transits.get(index);
            int set = passed | 1 << (index / 2);
            if (set != passed && sailed.miles() + leastMiles(at, link, end) < best[0].miles()) {
                SeaPath through = sailed.then(approach(at, link)).then(link.path);
                SeaPath rest = onward(link, end);
                if (through.miles() + rest.miles() < best[set].miles()) {
                    best[set] = through.then(rest);
                }
                extend(through, set, link.exit, end, best);
            }
        }
    }

    private static double leastMiles(Landing from, Link link, Landing to) {
        return from.water.milesTo(link.entry.water) + link.path.miles() + link.exit.water.milesTo(to.water);
    }

    /** Searched from the link, whose one search serves all places. */
    private SeaPath approach(Landing from, Link link) {
        return stretches.computeIfAbsent(
                new Stretch(from, link.entry), key -> link.entry.pathTo(from).reversed());
    }

    private SeaPath onward(Link link, Landing to) {
        return stretches.computeIfAbsent(new Stretch(link.exit, to), key -> link.exit.pathTo(to));
    }

    private Landing landing(Position place) {
        if (landings.size() > MOST_REMEMBERED) {
            landings.clear();
            stretches.clear();
        }
        return landings.computeIfAbsent(Vector.of(place), point -> new Landing(lanes, point));
    }
}
