package org.hubcycle.sea;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hubcycle.network.Position;
import org.hubcycle.network.Words;
import org.hubcycle.sea.PortList.Basis;
import org.hubcycle.sea.PortList.Entry;
import org.hubcycle.sea.PortList.Match;
import org.hubcycle.sea.PortList.Rank;
import org.jspecify.annotations.Nullable;

/**
 * Finds the ports of one file in the list. A name that several bear is settled by the file's other ports and by rank,
 * unless the two disagree.
 */
public final class PortLookup {
    /** A port that is nearer than this to another of its file is never doubted. */
    private static final double FAR_MILES = 1500;
    /** One distance is clearly the longer at so many times the other. */
    private static final double CLEARLY = 2;

    /** A port as its file gives it. */
    public record Sought(
            String id, @Nullable String name, @Nullable Position stated) {
        String label() {
            return name != null ? name : id;
        }
    }

    private final Map<String, Match> matches = new LinkedHashMap<>();
    private final Map<String, Entry> found = new HashMap<>();
    private final Map<String, Position> positions = new HashMap<>();
    /** From each placed port to the nearest other; worked out when first needed. */
    private final Map<String, Double> gaps = new HashMap<>();

    /** A port may be given several times; the first position stated for it holds. */
    public PortLookup(List<Sought> ports) {
        for (Sought port : ports) {
            if (port.stated != null) {
                positions.putIfAbsent(port.id, port.stated);
            }
        }
        for (Sought port : ports) {
            if (!positions.containsKey(port.id)) {
                matches.computeIfAbsent(port.id, id -> PortList.bundled().match(id, port.name));
            }
        }
        dropChanceMatches();
        // Each round judges by the ports placed before it, so the order of the file does not count.
        Map<String, Entry> settled = settle(true);
        do {
            found.putAll(settled);
            settled.forEach((id, port) -> positions.put(id, port.position()));
            settled = settle(false);
        } while (!settled.isEmpty());
    }

    /** Where most names are unknown they are made up, and one such as Delta is not the small port that bears it. */
    private void dropChanceMatches() {
        long unknown = matches.values().stream()
                .filter(match -> match.ports().isEmpty())
                .count();
        if (2 * unknown > matches.size() + positions.size()) {
            matches.values()
                    .removeIf(match -> match.basis() == Basis.BARE_NAME
                            && match.ports().stream().allMatch(port -> port.rank() == Rank.MINOR));
        }
    }

    private Map<String, Entry> settle(boolean onlySole) {
        Map<String, Entry> settled = new HashMap<>();
        matches.forEach((id, match) -> {
            List<Entry> choices = match.likely();
            if (!found.containsKey(id) && (onlySole ? choices.size() == 1 : !choices.isEmpty())) {
                choose(choices).ifPresent(port -> settled.put(id, port));
            }
        });
        return settled;
    }

    private Optional<Entry> choose(List<Entry> choices) {
        Entry first = choices.get(0);
        if (choices.size() == 1) {
            return Optional.of(first);
        }
        for (Entry port : choices) {
            if (choices.stream().allMatch(rival -> rival.equals(port) || isClearlyNearer(port, rival))) {
                return port.rank() == first.rank() ? Optional.of(port) : Optional.empty();
            }
        }
        return first.rank() != choices.get(1).rank() ? Optional.of(first) : Optional.empty();
    }

    /** Every placed port must agree: a trade between two regions may call at the namesake in either. */
    private boolean isClearlyNearer(Entry port, Entry rival) {
        return positions.values().stream()
                        .allMatch(other -> other.milesTo(port.position()) < other.milesTo(rival.position()))
                && CLEARLY * milesToNearest(port.position(), "") < milesToNearest(rival.position(), "");
    }

    private double milesToNearest(Position from, String except) {
        return positions.entrySet().stream()
                .filter(other -> !other.getKey().equals(except))
                .mapToDouble(other -> from.milesTo(other.getValue()))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** The stated position, or else the list's; null if the port is unknown or could be several. */
    public @Nullable Position position(String id) {
        return positions.get(id);
    }

    /** The listed ports that a port without a stated position is likely to be, before any is chosen. */
    List<Entry> choices(String id) {
        Match match = matches.get(id);
        return match == null ? List.of() : match.likely();
    }

    /** What a port that was found by its name was taken for. */
    Optional<String> echo(Sought sought) {
        Entry port = found.get(sought.id);
        Match match = matches.get(sought.id);
        if (port == null || match == null || match.basis() == Basis.CODE) {
            return Optional.empty();
        }
        List<Entry> others =
                match.likely().stream().filter(other -> !other.equals(port)).toList();
        return Optional.of(sought.label() + " is " + port + (others.isEmpty() ? "" : ", not " + oneOf(others)));
    }

    /** A far port found by its name alone is doubted if a namesake fits better, or the others lie much closer together. */
    Optional<String> doubt(Sought sought) {
        String id = sought.id;
        Entry port = found.get(id);
        Match match = matches.get(id);
        if (port == null || match == null || match.basis() != Basis.BARE_NAME || positions.size() < 2) {
            return Optional.empty();
        }
        double miles = milesToNearest(port.position(), id);
        if (miles < FAR_MILES) {
            return Optional.empty();
        }
        List<Entry> nearer = match.ports().stream()
                .filter(other -> CLEARLY * milesToNearest(other.position(), id) < miles)
                .toList();
        if (nearer.isEmpty() && (positions.size() == 2 || miles <= CLEARLY * medianGap(id))) {
            return Optional.empty();
        }
        return Optional.of(sought.label() + " is taken for " + port + ", which lies " + Words.decimals(miles, 0)
                + " nm from the nearest of the other ports. "
                + (nearer.isEmpty() ? "" : "Is " + oneOf(nearer) + " meant? ")
                + "To settle it, give its UN/LOCODE, its country after a comma, or lat and lon.");
    }

    static String oneOf(List<Entry> ports) {
        return ports.stream().map(Object::toString).collect(Collectors.joining(" or "));
    }

    /** How far the other ports usually lie from their nearest neighbour. */
    private double medianGap(String except) {
        List<Double> miles = new ArrayList<>();
        positions.forEach((id, position) -> {
            if (!id.equals(except)) {
                miles.add(gaps.computeIfAbsent(id, key -> milesToNearest(position, id)));
            }
        });
        miles.sort(null);
        return miles.get(miles.size() / 2);
    }
}
