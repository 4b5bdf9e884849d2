package org.hubcycle.sea;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.Position;
import org.hubcycle.network.Words;
import org.hubcycle.network.doubt.Doubt;
import org.jspecify.annotations.Nullable;

/**
 * What the estimates for one file share: the look-up of its ports, and what there is to say of them. Not for several
 * threads.
 */
public final class Estimator {
    private static final int MOST_NAMED = 5;

    private final List<Fault> faults = new ArrayList<>();
    private final List<Doubt> remarks = new ArrayList<>();
    private final Map<String, Field> unknown = new LinkedHashMap<>();
    private final Map<Set<Position>, Doubt> icebound = new LinkedHashMap<>();
    private final Set<String> judged = new HashSet<>();

    /** Ambiguous names that keep a route from being sailed. */
    public List<Fault> faults() {
        return faults;
    }

    /** The ports that got no position or no way to the sea. */
    public List<Doubt> remarks() {
        List<Doubt> all = new ArrayList<>(remarks);
        all.addAll(Doubt.fewOf(List.copyOf(icebound.values())));
        unknown.values().stream()
                .findFirst()
                .ifPresent(
                        field -> all.add(
                                new Doubt(
                                        field,
                                        "the list of ports has no position for " + few(List.copyOf(unknown.keySet()))
                                                + ", so no distance from there is estimated. Give lat and lon, a UN/LOCODE such as NLRTM, or the distances.")));
        return all;
    }

    private static String few(List<String> names) {
        return names.size() <= MOST_NAMED + 1
                ? Words.list(names)
                : String.join(", ", names.subList(0, MOST_NAMED)) + " and " + (names.size() - MOST_NAMED) + " more";
    }

    /**
     * Says why a port has no position.
     *
     * @param field where its name stands
     * @param needed whether a route sails a leg from it that has no distance
     */
    void explain(Field field, String id, @Nullable String name, boolean needed) {
        String label = name != null ? name : id;
        List<PortList.Entry> meant = PortList.bundled().find(id, name);
        if (!judged.add(id)) {
            return;
        }
        if (meant.size() < 2) {
            unknown.put(label, field);
            return;
        }
        String choices = "could be " + meant.stream().map(Object::toString).collect(Collectors.joining(" or "));
        String fix = "Give its UN/LOCODE, its name with its country after a comma, or lat and lon.";
        if (needed) {
            faults.add(Fault.of(field, label, choices, fix));
        } else {
            remarks.add(new Doubt(field, label + " " + choices + ", so it gets no position. " + fix));
        }
    }

    /** Whether ways from a position can be estimated. One that is off the globe is left for validation to refuse. */
    boolean isOnTheSea(Field field, String label, Position position) {
        if (!(Math.abs(position.lat()) <= 90 && Math.abs(position.lon()) <= 180)) {
            return false;
        }
        double inland = SeaRouter.shared().milesInland(position);
        if (inland > SeaRouter.MOST_MILES_INLAND && judged.add(label)) {
            remarks.add(
                    new Doubt(
                            field,
                            label + " lies " + Words.decimals(inland, 0)
                                    + " nm from the sea and the rivers known here, so no distance from there is estimated. Check lat and lon, or give the distances."));
        }
        return inland <= SeaRouter.MOST_MILES_INLAND;
    }

    /** Remarks on a pair of ports whose way is long only because the Arctic is closed. */
    void checkIce(Field field, String from, Position start, String to, Position end, double miles) {
        SeaRouter.shared()
                .milesBarredByIce(start, end)
                .ifPresent(through -> icebound.putIfAbsent(
                        Set.of(start, end),
                        new Doubt(
                                field,
                                "the way estimated from " + from + " to " + to + " is " + Words.decimals(miles, 0)
                                        + " nm, since the Arctic ice is taken to be closed all year; through the ice it would be about "
                                        + Words.decimals(100 * Math.ceil(through / 100), 0)
                                        + " nm. If your ships pass the ice, give the distance.")));
    }

    void remark(Field field, String remark) {
        remarks.add(new Doubt(field, remark));
    }

    /** An estimate has no more digits than these. */
    static double whole(double miles) {
        return Math.max(1, Math.rint(miles));
    }
}
