package org.hubcycle.schedule.timefold;

import ai.timefold.solver.core.api.score.buildin.bendablelong.BendableLongScore;
import ai.timefold.solver.core.api.score.calculator.IncrementalScoreCalculator;
import java.util.Arrays;

/**
 * Keeps the score term by term. A move changes many calls at once, so a term is worked out only when the score is asked
 * for.
 */
@SuppressWarnings("NullAway.Init") // Timefold resets the working solution before any other call.
public final class TimingScoreCalculator implements IncrementalScoreCalculator<TimingSolution, BendableLongScore> {
    private static final double MOST_FINE = 0x1p61;

    private TimingSpace space;
    private long penalty;
    private int[] times;

    /** The times that the terms stand for. An undone move often brings a call back to its own. */
    private int[] scored;

    private Marks changed;
    private Marks legs;
    private Marks connections;
    private Marks harbours;
    private Marks journeys;
    private long[] excess;
    private long missed;
    private long cost;
    private long transit;
    private long oddHours;

    /** A set of numbers that is quick to empty. */
    private static final class Marks {
        private final boolean[] marked;
        private final int[] list;
        private int size;

        Marks(int count) {
            marked = new boolean[count];
            list = new int[count];
        }

        void add(int number) {
            if (!marked[number]) {
                marked[number] = true;
                list[size++] = number;
            }
        }

        void addAll(int[] numbers) {
            for (int number : numbers) {
                add(number);
            }
        }

        int remove() {
            marked[list[--size]] = false;
            return list[size];
        }
    }

    @Override
    public void resetWorkingSolution(TimingSolution solution) {
        space = solution.space;
        penalty = solution.penalty;
        times = solution.times();
        scored = times.clone();
        changed = new Marks(space.size);
        legs = new Marks(space.size);
        connections = new Marks(space.connections.length);
        journeys = new Marks(space.journeys.length);
        harbours = new Marks(space.network.harbours().size());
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
        changed.add(call.index());
    }

    @Override
    public BendableLongScore calculateScore() {
        int count = changed.size;
        while (changed.size > 0) {
            touch(changed.remove());
        }
        while (legs.size > 0) {
            int leg = legs.remove();
            int before = space.network.legTime(leg, scored);
            int now = space.network.legTime(leg, times);
            if (now != before) {
                addLeg(leg, before, -1);
                addLeg(leg, now, 1);
            }
        }
        while (connections.size > 0) {
            int index = connections.remove();
            addWaiting(index, space.connections[index].waiting(times) - space.connections[index].waiting(scored));
        }
        while (journeys.size > 0) {
            int index = journeys.remove();
            addJourney(index, scored, -1);
            addJourney(index, times, 1);
        }
        while (harbours.size > 0) {
            int index = harbours.remove();
            missed -= excess[index];
            excess[index] = space.network.harbours().get(index).excess(times);
            missed += excess[index];
        }
        for (int index = 0; index < count; index++) {
            scored[changed.list[index]] = times[changed.list[index]];
        }
        long fine = (long) Math.min(MOST_FINE, (double) penalty * missed);
        return BendableLongScore.of(
                new long[] {penalty > 0 ? 0 : -missed}, new long[] {-cost - fine, -transit, -oddHours});
    }

    private void touch(int call) {
        if (times[call] != scored[call]) {
            addCall(call, scored[call], -1);
            addCall(call, times[call], 1);
            legs.add(call);
            legs.add(space.network.previous(call));
            connections.addAll(space.connectionsAt[call]);
            journeys.addAll(space.journeysAt[call]);
            if (space.harbourAt[call] >= 0) {
                harbours.add(space.harbourAt[call]);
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

    // The old times are known, and the calls of a problem never change.

    @Override
    public void beforeVariableChanged(Object entity, String variableName) {}

    @Override
    public void beforeEntityAdded(Object entity) {}

    @Override
    public void afterEntityAdded(Object entity) {}

    @Override
    public void beforeEntityRemoved(Object entity) {}

    @Override
    public void afterEntityRemoved(Object entity) {}
}
