package org.hubcycle.cost.ship;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hubcycle.cost.traffic.Cycle;
import org.hubcycle.cost.traffic.Passage;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.VesselClass;

/**
 * A passage for each leg of a route, reduced to the coefficients that the speed multiplies.
 *
 * @param atOneKnot the time at sea at that speed
 * @param delay the time by which its canals hold a ship up
 * @param fees for canals, per voyage
 */
public record Course(List<Passage> passages, Time atOneKnot, Time delay, double fees) {
    private static final Course NOWHERE = new Course(List.of(), Time.NONE, Time.NONE, 0);
    private static final double HOURS_A_DAY = 24;

    /**
     * A time that is spread over the legs.
     *
     * @param charged the part of it on which carbon is charged
     * @param transit what it costs the cargo aboard
     */
    public record Time(double length, double charged, double transit) {
        static final Time NONE = new Time(0, 0, 0);

        Time plus(double more, double carbonShare, double value) {
            return more == 0 ? this : new Time(length + more, charged + more * carbonShare, transit + value * more);
        }

        boolean isAtMost(Time other) {
            return length <= other.length && charged <= other.charged;
        }
    }

    /** The courses that a class fits, quickest first, without those that another beats in time, carbon and fees. */
    static List<Course> of(Cycle cycle, double[] value, VesselClass ship, TimeUnit unit) {
        List<Course> courses = List.of(NOWHERE);
        for (int leg = 0; leg < cycle.size(); leg++) {
            List<Course> longer = new ArrayList<>();
            for (Passage passage : cycle.legs().get(leg)) {
                for (Course course : fits(passage, ship) ? courses : List.<Course>of()) {
                    List<Passage> passages = new ArrayList<>(course.passages);
                    passages.add(passage);
                    longer.add(course.then(passages, cycle, value, ship, unit));
                }
            }
            courses = longer.size() > 1 ? undominated(longer, ship) : longer;
        }
        return courses;
    }

    /** The course through each leg's first passage. */
    static Course direct(Cycle cycle, double[] value, VesselClass ship, TimeUnit unit) {
        List<Passage> passages = new ArrayList<>(cycle.size());
        Course course = NOWHERE;
        for (int leg = 0; leg < cycle.size(); leg++) {
            passages.add(cycle.passage(leg));
            course = course.then(passages, cycle, value, ship, unit);
        }
        return course;
    }

    /** With the last of these passages added. */
    private Course then(List<Passage> longer, Cycle cycle, double[] value, VesselClass ship, TimeUnit unit) {
        int leg = longer.size() - 1;
        Passage passage = longer.get(leg);
        double share = carbonShare(cycle, leg);
        return new Course(
                longer,
                atOneKnot.plus(seaTime(passage, unit), share, value[leg]),
                delay.plus(passage.delay(), share, value[leg]),
                fees + fee(passage, ship));
    }

    /** From casting off to arrival, over the whole voyage. */
    double timeUnderWay(double speed) {
        return atOneKnot.length() / speed + delay.length();
    }

    /** Likewise on one passage. */
    public static double timeUnderWay(Passage passage, TimeUnit unit, double speed) {
        return seaTime(passage, unit) / speed + passage.delay();
    }

    public static boolean fits(Passage passage, VesselClass ship) {
        return ship.canTake(passage.canals(), passage.draft());
    }

    /** At one knot. */
    public static double seaTime(Passage passage, TimeUnit unit) {
        return unit.fromDays(passage.miles() / HOURS_A_DAY);
    }

    /** Carbon is charged in full between two ports of its area, and by half on a leg into or out of it. */
    static double carbonShare(Cycle cycle, int leg) {
        return (cycle.call(leg).ets() ? 0.5 : 0) + (cycle.call(leg + 1).ets() ? 0.5 : 0);
    }

    static double fee(Passage passage, VesselClass ship) {
        double fee = 0;
        for (String canal : passage.canals()) {
            fee += ship.feeFor(canal);
        }
        return fee;
    }

    private static List<Course> undominated(List<Course> courses, VesselClass ship) {
        courses.sort(Comparator.<Course>comparingDouble(course -> course.timeUnderWay(ship.maxSpeed()))
                .thenComparingDouble(Course::fees));
        List<Course> kept = new ArrayList<>();
        for (Course course : courses) {
            boolean beaten = false;
            for (Course quicker : kept) {
                beaten |= quicker.fees <= course.fees
                        && quicker.atOneKnot.isAtMost(course.atOneKnot)
                        && quicker.delay.isAtMost(course.delay);
            }
            if (!beaten) {
                kept.add(course);
            }
        }
        return kept;
    }
}
