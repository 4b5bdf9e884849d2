package org.hubcycle.sea;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

    private PortLookup lookup = new PortLookup(List.of());

    /** Ambiguous names that keep a route from being sailed. */
    public List<Fault> faults() {
        return faults;
    }

    /** The ports that were found by name, and those that got no position or no way to the sea. */
    public List<Doubt> remarks() {
        List<Doubt> all = new ArrayList<>(remarks);
        all.addAll(Doubt.fewOf(List.copyOf(icebound.values())));
        if (!unknown.isEmpty()) {
            all.add(
                    new Doubt(
                            unknown.values().iterator().next(),
                            "the list of ports has no position for " + few(List.copyOf(unknown.keySet()))
                                    + ", so no distance from there is estimated. Give lat and lon, a UN/LOCODE such as NLRTM, or the distances."));
        }
        return all;
    }

    private static String few(List<String> names) {
        return names.size() <= MOST_NAMED + 1
                ? Words.list(names)
                : String.join(", ", names.subList(0, MOST_NAMED)) + " and " + (names.size() - MOST_NAMED) + " more";
    }

    /**
     * Looks up the file's ports, all at once since each helps to place the others, and says what a name was taken for.
     *
     * @param fields where each port's name stands
     */
    void locate(Map<PortLookup.Sought, Field> fields) {
        lookup = new PortLookup(List.copyOf(fields.keySet()));
        Map<String, Field> echoes = new LinkedHashMap<>();
        fields.forEach((port, field) -> lookup.echo(port).ifPresent(echo -> echoes.putIfAbsent(echo, field)));
        String all = "found by name: " + String.join("; ", echoes.keySet()) + ".";
        echoes.values().stream().findFirst().ifPresent(field -> remark(field, all));
        fields.forEach((port, field) -> lookup.doubt(port).ifPresent(doubt -> remark(field, doubt)));
    }

    /** The position that the file states for a port, or else the list's. */
    @Nullable
    Position position(String id) {
        return lookup.position(id);
    }

    boolean isAmbiguous(String id) {
        return lookup.choices(id).size() > 1;
    }

    /**
     * Says why a port has no position.
     *
     * @param field where its name stands
     * @param needed whether a route sails a leg from it that has no distance
     */
    void explain(Field field, String id, String label, boolean needed) {
        if (!judged.add(id)) {
            return;
        }
        if (!isAmbiguous(id)) {
            unknown.put(label, field);
            return;
        }
        String choices = "could be " + PortLookup.oneOf(lookup.choices(id));
        String fix = "Give its UN/LOCODE, its name with its country or state after a comma, or lat and lon.";
        if (needed) {
            faults.add(Fault.of(field, label, choices, fix));
        } else {
            remark(field, label + " " + choices + ", so it gets no position. " + fix);
        }
    }

    /** Whether ways from a position can be estimated. One that is off the globe is left for validation to refuse. */
    boolean isOnTheSea(Field field, String label, Position position) {
        if (!(Math.abs(position.lat()) <= 90 && Math.abs(position.lon()) <= 180)) {
            return false;
        }
        double inland = SeaRouter.shared().milesInland(position);
        if (inland > SeaRouter.MOST_MILES_INLAND && judged.add(label)) {
            remark(
                    field,
                    label + " lies " + Words.decimals(inland, 0)
                            + " nm from the sea and the rivers known here, so no distance from there is estimated. "
                            + (position.estimated() ? "Give" : "Check lat and lon, or give") + " the distances.");
        }
        return inland <= SeaRouter.MOST_MILES_INLAND;
    }

    /** Remarks on a pair of ports whose way is long only because the Arctic is closed. */
    void checkIce(Field field, String from, Position start, String to, Position end, double miles) {
        SeaRouter.shared().milesBarredByIce(start, end).ifPresent(through -> {
            String remark = "the way estimated from " + from + " to " + to + " is " + Words.decimals(miles, 0)
                    + " nm, since the Arctic ice is taken to be closed all year; through the ice it would be about "
                    + Words.decimals(100 * Math.ceil(through / 100), 0)
                    + " nm. If your ships pass the ice, give the distance.";
            icebound.putIfAbsent(Set.of(start, end), new Doubt(field, remark));
        });
    }

    void remark(Field field, String remark) {
        remarks.add(new Doubt(field, remark));
    }

    /** An estimate has no more digits than these. */
    static double whole(double miles) {
        return Math.max(1, Math.rint(miles));
    }
}
