package org.hubcycle.cost.timing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Words;

/** The calls that share one port's berths. */
public final class Harbour {
    /** The most stays that are laid side by side before the port's pattern repeats. */
    private static final int MOST_STAYS = 20_000;

    private final List<TimedCall> all;
    private final int[] calls;
    private final int berths;
    private final int period;
    private final int stays;

    /** A stretch in which more ships lie alongside than there are berths, with the most at once and their routes. */
    public record Clash(int from, int until, int ships, Set<String> routes) {}

    Harbour(List<TimedCall> all, int[] calls, int berths) {
        this.all = all;
        this.calls = calls;
        this.berths = berths;
        long common = 1;
        long count = 0;
        for (int call : calls) {
            int interval = all.get(call).interval();
            long factor = interval / Minutes.gcd(interval, (int) (common % interval));
            common *= factor;
            count = count * factor + common / interval;
            if (count > MOST_STAYS || common > CallNetwork.LONGEST) {
                throw new InvalidInputException(
                        "The berths of " + label(),
                        "cannot be checked, since its calls do not repeat within " + Words.decimals(MOST_STAYS, 0)
                                + " stays and 100 years",
                        "Give its routes intervals with a shorter common multiple, as the power-of-two policy does.");
            }
        }
        period = (int) common;
        stays = (int) count;
    }

    public String label() {
        return all.get(calls[0]).port().label();
    }

    /** Such as "Rotterdam has 2 berths". */
    public String describe() {
        return label() + " has " + berths + (berths == 1 ? " berth" : " berths");
    }

    /** Not a copy. */
    public int[] calls() {
        return calls;
    }

    public int berths() {
        return berths;
    }

    /** The time after which its stays repeat. */
    public int period() {
        return period;
    }

    /** The ship-minutes without a berth in one period. */
    public long excess(int[] times) {
        // An arrival is odd, so that it sorts after a departure in the same minute.
        int[] changes = new int[2 * stays];
        int size = 0;
        long ships = 0;
        for (int index : calls) {
            TimedCall call = all.get(index);
            int interval = call.interval();
            int arrival = Math.floorMod(times[index] - call.alongside(), interval);
            int departure = (arrival + call.alongside()) % interval;
            ships += (arrival + call.alongside()) / interval;
            for (int lap = 0; lap < period; lap += interval) {
                changes[size++] = 2 * (lap + arrival) + 1;
                changes[size++] = 2 * (lap + departure);
            }
        }
        Arrays.sort(changes);
        long excess = 0;
        int since = 0;
        for (int change : changes) {
            excess += Math.max(0, ships - berths) * (change / 2 - since);
            since = change / 2;
            ships += 2L * (change & 1) - 1;
        }
        return excess + Math.max(0, ships - berths) * (period - since);
    }

    /** Those of one period, in order. */
    public List<Clash> clashes(int[] times) {
        TreeSet<Integer> changes = new TreeSet<>(List.of(0, period));
        for (int index : calls) {
            TimedCall call = all.get(index);
            for (int lap = 0; lap < period; lap += call.interval()) {
                changes.add(Math.floorMod(times[index] + lap, period));
                changes.add(Math.floorMod(times[index] + lap - call.alongside(), period));
            }
        }
        List<Clash> clashes = new ArrayList<>();
        int since = 0;
        for (int change : changes.tailSet(0, false)) {
            Clash now = alongside(times, since, change);
            if (now.ships() > berths) {
                boolean goesOn =
                        !clashes.isEmpty() && clashes.get(clashes.size() - 1).until() == since;
                clashes.add(goesOn ? joined(clashes.remove(clashes.size() - 1), now) : now);
            }
            since = change;
        }
        if (clashes.size() > 1
                && clashes.get(0).from() == 0
                && clashes.get(clashes.size() - 1).until() == period) {
            Clash first = clashes.remove(0);
            clashes.add(joined(clashes.remove(clashes.size() - 1), first));
        }
        return clashes;
    }

    private Clash alongside(int[] times, int from, int until) {
        int ships = 0;
        Set<String> routes = new LinkedHashSet<>();
        for (int index : calls) {
            TimedCall call = all.get(index);
            int here = Math.floorDiv(from - times[index] + call.alongside(), call.interval())
                    - Math.floorDiv(from - times[index], call.interval());
            ships += here;
            if (here > 0) {
                routes.add(call.routeId());
            }
        }
        return new Clash(from, until, ships, routes);
    }

    private static Clash joined(Clash first, Clash next) {
        Set<String> routes = new LinkedHashSet<>(first.routes());
        routes.addAll(next.routes());
        return new Clash(
                first.from(),
                first.until() + next.until() - next.from(),
                Math.max(first.ships(), next.ships()),
                routes);
    }
}
