package org.hubcycle.schedule;

import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hubcycle.network.Internal;
import org.hubcycle.network.Place;
import org.hubcycle.network.Site;
import org.jspecify.annotations.Nullable;

/**
 * A call that every voyage of a route makes. On the way there a ship sails, waits if it has time to spare, and then
 * lies in port. Cargo changes hands as it leaves. Times are in the network's time unit.
 */
public final class Visit {
    static final String EMPTIES = "empty boxes";

    /** What a visit moves of one material. */
    public record Cargo(String material, double discharged, double loaded) {}

    /**
     * The parts of the time from one departure to the next. Without a fleet, sailing includes any stay that is not
     * stated; with one, it includes the delays of canals.
     */
    public record Approach(double sailing, double waiting, double inPort) {
        public double total() {
            return sailing + waiting + inPort;
        }
    }

    final List<Lot> dischargedLots;
    final List<Lot> loadedLots;
    private final int index;
    private final Site site;
    private final Approach approach;
    private final @Nullable Double speed;
    private final @Nullable ZoneId zone;
    private final List<Cargo> cargo;
    private final double discharged;
    private final double loaded;
    private final double aboard;
    private final Cargo empties;
    private final double emptiesAboard;
    private final boolean estimated;

    Visit(
            int index,
            Site site,
            Approach approach,
            @Nullable Double speed,
            @Nullable ZoneId zone,
            List<Lot> dischargedLots,
            List<Lot> loadedLots,
            double aboard,
            double emptiesAboard,
            boolean estimated) {
        this.index = index;
        this.site = site;
        this.approach = approach;
        this.speed = speed;
        this.zone = zone;
        this.dischargedLots = dischargedLots;
        this.loadedLots = loadedLots;
        this.aboard = aboard;
        this.emptiesAboard = emptiesAboard;
        this.estimated = estimated;
        Map<String, Cargo> byMaterial = new LinkedHashMap<>();
        dischargedLots.stream()
                .filter(lot -> !lot.empty())
                .forEach(lot -> add(byMaterial, new Cargo(lot.material(), lot.quantity(), 0)));
        loadedLots.stream()
                .filter(lot -> !lot.empty())
                .forEach(lot -> add(byMaterial, new Cargo(lot.material(), 0, lot.quantity())));
        cargo = List.copyOf(byMaterial.values());
        discharged = cargo.stream().mapToDouble(Cargo::discharged).sum();
        loaded = cargo.stream().mapToDouble(Cargo::loaded).sum();
        empties = new Cargo(EMPTIES, emptiesOf(dischargedLots), emptiesOf(loadedLots));
    }

    private static double emptiesOf(List<Lot> lots) {
        return lots.stream().filter(Lot::empty).mapToDouble(Lot::quantity).sum();
    }

    private static void add(Map<String, Cargo> byMaterial, Cargo moved) {
        byMaterial.merge(
                moved.material(),
                moved,
                (one, other) -> new Cargo(
                        one.material(), one.discharged() + other.discharged(), one.loaded() + other.loaded()));
    }

    /**
     * Its place in the voyage. Visit 0 is the hub or a trade's first call, where one voyage ends and the ship's next
     * begins.
     */
    public int index() {
        return index;
    }

    public Site site() {
        return site;
    }

    public Place place() {
        return site.place();
    }

    public Approach approach() {
        return approach;
    }

    /** The knots on the way here; absent without a fleet. */
    public @Nullable Double speed() {
        return speed;
    }

    /** Whether the miles of the way here are an estimate. */
    public boolean isEstimated() {
        return estimated;
    }

    /** Absent if no port has one. */
    public @Nullable ZoneId zone() {
        return zone;
    }

    /** Without the line's empty boxes, like the sums that follow. */
    public List<Cargo> cargo() {
        return cargo;
    }

    public double discharged() {
        return discharged;
    }

    public double loaded() {
        return loaded;
    }

    /** The cargo aboard as the ship leaves. */
    public double aboard() {
        return aboard;
    }

    /** The line's empty boxes that it moves. */
    public Cargo empties() {
        return empties;
    }

    /** Those aboard as the ship leaves. */
    public double emptiesAboard() {
        return emptiesAboard;
    }

    /** The cargo, and then the empties if it moves any. */
    @Internal
    public List<Cargo> lifts() {
        return empties.discharged() + empties.loaded() > 0
                ? Stream.concat(cargo.stream(), Stream.of(empties)).toList()
                : cargo;
    }
}
