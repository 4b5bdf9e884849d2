package org.hubcycle.schedule.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hubcycle.cost.scorer.TimingModel;
import org.hubcycle.cost.timing.CallNetwork;
import org.hubcycle.cost.timing.Minutes;

/**
 * Lays one route's calls into their slots, whatever other routes do. A ship can wait for any time, so greed is exact.
 */
public final class RouteFit {
    private final TimingModel model;
    private final int first;
    private final int turn;
    private final Slots[] slots;

    public RouteFit(TimingModel model, int route) {
        this.model = model;
        CallNetwork network = model.network();
        first = network.first(route);
        turn = network.turn(route);
        slots = IntStream.range(0, network.size(route))
                .mapToObj(call -> Slots.of(network.call(first + call), network.weeks(route), call))
                .toArray(Slots[]::new);
    }

    /** By route. */
    public static List<RouteFit> all(TimingModel model) {
        return IntStream.range(0, model.network().routeCount())
                .mapToObj(route -> new RouteFit(model, route))
                .toList();
    }

    private RouteFit(RouteFit whole, Slots[] slots) {
        model = whole.model;
        first = whole.first;
        turn = whole.turn;
        this.slots = slots;
    }

    /** Calls have their numbers in the whole network. */
    public Slots slots(int call) {
        return slots[call - first];
    }

    public boolean isRestricted() {
        return Arrays.stream(slots).anyMatch(own -> own != Slots.ANY);
    }

    /** The same with one call free of its windows and ties. */
    RouteFit freeing(int call) {
        Slots[] fewer = slots.clone();
        fewer[call - first] = Slots.ANY;
        return new RouteFit(this, fewer);
    }

    /** Writes times at the route's own speed, with all waiting on the last leg. */
    public void layFreely(int[] times) {
        int spare = turn;
        for (int leg = first; leg < first + slots.length; leg++) {
            spare -= Minutes.down(model.leg(leg).planned());
        }
        times[first] = 0;
        for (int leg = first; leg + 1 < first + slots.length; leg++) {
            double planned = model.leg(leg).planned();
            int rounding = Math.min(Math.max(0, spare), Minutes.up(planned) - Minutes.down(planned));
            spare -= rounding;
            times[leg + 1] = times[leg] + Minutes.down(planned) + rounding;
        }
    }

    /**
     * Moves the route into its slots, as soon after a time as that can be done. False, and no change, if it never can.
     */
    public boolean layFrom(int time, int[] times) {
        int period = Arrays.stream(slots).mapToInt(Slots::period).max().orElseThrow();
        for (int start = time; start < time + period; start++) {
            if (slots[0].allows(start) && lay(first, start, times)) {
                return true;
            }
        }
        return false;
    }

    /**
     * Gives one call a time, and the others the slots that change the legs least.
     *
     * @return false, with no change, if even full speed reaches no slot in time
     */
    public boolean lay(int anchor, int time, int[] times) {
        int size = slots.length;
        int[] laid = new int[size + 1];
        laid[size] = time + turn;
        for (int step = size - 1; step >= 0; step--) {
            int call = callAt(anchor, step);
            int latest = laid[step + 1] - model.leg(call).least();
            laid[step] = step == 0 ? latest : slots(call).atOrBefore(latest);
        }
        if (laid[0] < time) {
            return false;
        }
        laid[0] = time;
        for (int step = 1; step < size; step++) {
            int leg = callAt(anchor, step - 1);
            int soonest = laid[step - 1] + model.leg(leg).least();
            int wanted = Math.max(soonest, laid[step - 1] + model.network().legTime(leg, times));
            int early = slots(callAt(anchor, step)).atOrBefore(wanted);
            int late = slots(callAt(anchor, step)).atOrAfter(wanted);
            laid[step] = Math.min(laid[step], early >= soonest && wanted - early < late - wanted ? early : late);
        }
        for (int step = 0; step < size; step++) {
            int call = callAt(anchor, step);
            times[call] = laid[step] - (call < anchor ? turn : 0);
        }
        return true;
    }

    private int callAt(int anchor, int step) {
        return first + (anchor - first + step) % slots.length;
    }
}
