package org.hubcycle.schedule.timefold;

import ai.timefold.solver.core.api.score.buildin.bendablelong.BendableLongScore;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.hubcycle.solver.timefold.engine.NewValueCalculator;

/**
 * Keeps the score term by term. A move changes many calls at once, so a term is worked out only when the score is asked
 * for.
 */
@SuppressWarnings("NullAway.Init") // Timefold resets the working solution before any other call.
public final class TimingScoreCalculator implements NewValueCalculator<TimingSolution, BendableLongScore> {
    private static final double MOST_FINE = 0x1p61;

    private TimingSpace space;
    private long penalty;
    private int[] times;

    /** The times that the terms stand for. An undone move often brings a call back to its own. */
    private int[] scored;

    // What has changed since the last score.
    private final BitSet changed = new BitSet();
    private final BitSet legs = new BitSet();
    private final BitSet connections = new BitSet();
    private final BitSet harbours = new BitSet();
    private final BitSet journeys = new BitSet();

    private long[] excess;
    private long missed;
    private long cost;
    private long transit;
    private long oddHours;

    @Override
    public void resetWorkingSolution(TimingSolution solution) {
        space = solution.space;
        penalty = solution.penalty;
        times = solution.times();
        scored = times.clone();
        changed.clear();
        excess = space.network.harbours().stream()
                .mapToLong(harbour -> harbour.excess(times))
                .toArray();
        missed = Arrays.stream(excess).sum();
        cost = 0;
        transit = 0;
        oddHours = 0;
        for (int call = 0; call < space.size; call++) {
            addCall(call, times[call], 1);
            addLeg(call, space.network.legTime(call, times), 1);
        }
        for (int index = 0; index < space.journeys.length; index++) {
            addJourney(index, times, 1);
        }
        for (int index = 0; index < space.connections.length; index++) {
            addWaiting(index, space.connections[index].waiting(times));
        }
    }

    @Override
    public void afterVariableChanged(Object entity, String variableName) {
        CallEntity call = (CallEntity) entity;
        times[call.index()] = call.departure();
        changed.set(call.index());
    }

    @Override
    public BendableLongScore calculateScore() {
        for (int call = changed.nextSetBit(0); call >= 0; call = changed.nextSetBit(call + 1)) {
            touch(call);
        }
        for (int leg = legs.nextSetBit(0); leg >= 0; leg = legs.nextSetBit(leg + 1)) {
            int before = space.network.legTime(leg, scored);
            int now = space.network.legTime(leg, times);
            if (now != before) {
                addLeg(leg, before, -1);
                addLeg(leg, now, 1);
            }
        }
        for (int index = connections.nextSetBit(0); index >= 0; index = connections.nextSetBit(index + 1)) {
            addWaiting(index, space.connections[index].waiting(times) - space.connections[index].waiting(scored));
        }
        for (int index = journeys.nextSetBit(0); index >= 0; index = journeys.nextSetBit(index + 1)) {
            addJourney(index, scored, -1);
            addJourney(index, times, 1);
        }
        for (int index = harbours.nextSetBit(0); index >= 0; index = harbours.nextSetBit(index + 1)) {
            missed -= excess[index];
            excess[index] = space.network.harbours().get(index).excess(times);
            missed += excess[index];
        }
        System.arraycopy(times, 0, scored, 0, times.length);
        List.of(changed, legs, connections, journeys, harbours).forEach(BitSet::clear);
        long fine = (long) Math.min(MOST_FINE, (double) penalty * missed);
        return BendableLongScore.of(
                new long[] {penalty > 0 ? 0 : -missed}, new long[] {-cost - fine, -transit, -oddHours});
    }

    private void touch(int call) {
        if (times[call] != scored[call]) {
            addCall(call, scored[call], -1);
            addCall(call, times[call], 1);
            legs.set(call);
            legs.set(space.network.previous(call));
            for (int index : space.connectionsAt[call]) {
                connections.set(index);
            }
            for (int index : space.journeysAt[call]) {
                journeys.set(index);
            }
            if (space.harbourAt[call] >= 0) {
                harbours.set(space.harbourAt[call]);
            }
        }
    }

    private void addCall(int call, int time, long sign) {
        missed += sign * space.slots(call).miss(time);
        oddHours += space.pastTheHour(call, time) == 0 ? 0 : sign;
    }

    private void addLeg(int leg, int minutes, long sign) {
        missed += sign * Math.max(0, space.model.leg(leg).least() - minutes);
        cost += sign * space.legCost(leg, minutes);
        transit += sign * space.legVolume[leg] * minutes;
    }

    private void addJourney(int journey, int[] at, long sign) {
        long late = space.journeys[journey].lateness(at);
        if (space.loss[journey] < 0) {
            missed += sign * late;
        } else {
            cost += sign * space.lateCost(journey, late);
        }
    }

    private void addWaiting(int connection, int minutes) {
        cost += space.connectionCost[connection] * minutes;
        transit += space.connectionVolume[connection] * minutes;
    }
}
