package org.hubcycle.schedule.timefold;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.hubcycle.cost.timing.CallNetwork;
import org.hubcycle.cost.timing.Connection;
import org.hubcycle.cost.timing.Journey;
import org.hubcycle.cost.timing.Minutes;
import org.hubcycle.schedule.fit.Slots;

/**
 * Chooses how far a set of calls moves. Apart from fuel the cost is linear between the shifts that make some link
 * tight, so those are the ones worth trying: a connection with no wait, a stay against another, a window's edge, a leg
 * at its speed.
 */
final class ShiftSizes {
    private static final int UNBOUNDED = CallNetwork.LONGEST;
    private static final int MOST_COMPARED = 8;

    private final TimingSpace space;
    private final CallNetwork network;
    private final CallSet set;
    private final RandomGenerator random;

    /** The legs and connections with one end in the set. */
    private final int[] legs;

    private final int[] connections;
    private int legCount;
    private int connectionCount;
    private int[] offers = new int[64];
    private int offerCount;
    private int least;
    private int most;

    ShiftSizes(TimingSpace space, CallSet set, RandomGenerator random) {
        this.space = space;
        this.set = set;
        this.random = random;
        network = space.network;
        legs = new int[space.size];
        connections = new int[space.connections.length];
    }

    /** A shift that no leg is too short for; 0 if there is none. */
    int choose(int[] times) {
        findCut(times);
        offerCount = 0;
        double kind = random.nextDouble();
        if (kind < 0.03 || (legCount + connectionCount == 0 && kind < 0.5)) {
            int call = set.get(random.nextInt(set.size()));
            offer(-space.pastTheHour(call, times[call]), 60);
        } else if (kind < 0.2) {
            // The best pace of a faster leg lies between the tight shifts.
            double reach = Math.min(network.call(set.get(0)).interval(), Math.max(most, -least));
            int size = (int) Math.pow(reach + 1, random.nextDouble());
            offer(Math.max(least, -size));
            offer(Math.min(most, size));
        } else {
            offerTightShifts(times);
        }
        return offerCount == 0 ? 0 : cheapestOfSome(times);
    }

    private void findCut(int[] times) {
        least = -UNBOUNDED;
        most = UNBOUNDED;
        legCount = 0;
        connectionCount = 0;
        for (int member = 0; member < set.size(); member++) {
            int call = set.get(member);
            if (!set.holds(network.next(call))) {
                legs[legCount++] = call;
                most = Math.min(most, room(call, times));
            }
            int previous = network.previous(call);
            if (!set.holds(previous)) {
                legs[legCount++] = previous;
                least = Math.max(least, -room(previous, times));
            }
            for (int index : space.connectionsAt[call]) {
                if (set.holds(space.connections[index].from()) != set.holds(space.connections[index].to())) {
                    connections[connectionCount++] = index;
                }
            }
        }
    }

    private int room(int leg, int[] times) {
        return network.legTime(leg, times) - space.model.leg(leg).least();
    }

    /** 1 if a later set lengthens the link that starts at this call, and -1 if it shortens it. */
    private int sign(int from) {
        return set.holds(from) ? -1 : 1;
    }

    private void offerTightShifts(int[] times) {
        for (int index = 0; index < legCount; index++) {
            double planned = space.model.leg(legs[index]).planned();
            offer(sign(legs[index])
                    * ((random.nextBoolean() ? Minutes.down(planned) : Minutes.up(planned))
                            - network.legTime(legs[index], times)));
        }
        for (int index = 0; index < connectionCount; index++) {
            Connection connection = space.connections[connections[index]];
            offer(-sign(connection.from()) * connection.waiting(times), connection.period());
        }
        if (legCount > 0 && random.nextInt(4) == 0) {
            offer(random.nextBoolean() ? least : most);
        }
        for (int member = 0; member < set.size(); member++) {
            offerLimits(set.get(member), times);
        }
    }

    private void offerLimits(int call, int[] times) {
        Slots slots = space.slots(call);
        if (slots.edges().length > 0) {
            offer(any(slots.edges()) - times[call], slots.period());
        }
        int other = space.harbourAt[call] < 0
                ? call
                : any(network.harbours().get(space.harbourAt[call]).calls());
        if (!set.holds(other)) {
            int apart = random.nextBoolean()
                    ? network.call(call).alongside()
                    : -network.call(other).alongside();
            offer(
                    times[other] + apart - times[call],
                    Minutes.gcd(
                            network.call(call).interval(), network.call(other).interval()));
        }
        if (space.journeysAt[call].length > 0) {
            Journey journey = space.journeys[any(space.journeysAt[call])];
            int spare = Minutes.up(
                    Math.min(UNBOUNDED, journey.limit() - journey.way().transit(times)));
            offer(random.nextBoolean() ? spare : -spare);
        }
    }

    private int any(int[] numbers) {
        return numbers[random.nextInt(numbers.length)];
    }

    /** The shifts next to 0 that differ from one by whole periods, or for whole routes any of them. */
    private void offer(int shift, int period) {
        int later = Math.floorMod(shift, period);
        if (legCount == 0 && period > 60) {
            offer(later
                    + period
                            * random.nextInt(
                                    Math.max(1, network.call(set.get(0)).interval() / period)));
        } else {
            offer(later == 0 ? period : later);
            offer(later - period);
        }
    }

    private void offer(int shift) {
        if (shift != 0 && shift > -UNBOUNDED && shift < UNBOUNDED && shift >= least && shift <= most) {
            offers = offerCount < offers.length ? offers : Arrays.copyOf(offers, 2 * offerCount);
            offers[offerCount++] = shift;
        }
    }

    /**
     * A tournament on the cost across the cut, which is far quicker to find than a score. The limits have no say in it.
     */
    private int cheapestOfSome(int[] times) {
        int best = offers[random.nextInt(offerCount)];
        int rivals = random.nextBoolean() ? 0 : random.nextInt(Math.min(offerCount, MOST_COMPARED));
        long bestCost = rivals == 0 ? 0 : cost(best, times);
        for (; rivals > 0; rivals--) {
            int shift = offers[random.nextInt(offerCount)];
            long cost = cost(shift, times);
            if (cost < bestCost) {
                best = shift;
                bestCost = cost;
            }
        }
        return best;
    }

    private long cost(int shift, int[] times) {
        long cost = 0;
        for (int index = 0; index < legCount; index++) {
            cost += space.legCost(legs[index], network.legTime(legs[index], times) + sign(legs[index]) * shift);
        }
        for (int index = 0; index < connectionCount; index++) {
            Connection connection = space.connections[connections[index]];
            cost += space.connectionCost[connections[index]]
                    * Math.floorMod(connection.waiting(times) + sign(connection.from()) * shift, connection.period());
        }
        return cost;
    }
}
