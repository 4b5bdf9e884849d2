package org.hubcycle.cost.ship;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hubcycle.cost.traffic.Cycle;
import org.hubcycle.cost.traffic.Passage;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.VesselClass;
import org.jspecify.annotations.Nullable;

/**
 * A passage for each leg of a route, reduced to the coefficients that the speed multiplies.
 *
 * @param charged the part of the time at sea on which carbon is charged, at one knot
 * @param transitAtOneKnot the transit cost of the time at sea
 * @param fees for canals, per voyage
 */
public record Course(
        List<Passage> passages, double seaTimeAtOneKnot, double charged, double transitAtOneKnot, double fees) {
    private static final Course NOWHERE = new Course(List.of(), 0, 0, 0, 0);
    private static final double HOURS_A_DAY = 24;

    /**
     * The courses that a class fits, shortest first, without those that another beats in miles, carbon and fees at
     * once.
     */
    static List<Course> of(Cycle cycle, double[] value, VesselClass ship, TimeUnit unit) {
        List<Course> courses = List.of(NOWHERE);
        for (int leg = 0; leg < cycle.size(); leg++) {
            List<Course> longer = new ArrayList<>();
            for (Passage passage : cycle.legs().get(leg)) {
                if (fits(passage, ship)) {
                    double time = seaTime(passage, unit);
                    double fee = fee(passage, ship);
                    for (Course course : courses) {
                        List<Passage> passages = new ArrayList<>(course.passages);
                        passages.add(passage);
                        longer.add(new Course(
                                passages,
                                course.seaTimeAtOneKnot + time,
                                course.charged + time * carbonShare(cycle, leg),
                                course.transitAtOneKnot + value[leg] * time,
                                course.fees + fee));
                    }
                }
            }
            courses = longer.size() > 1 ? undominated(longer) : longer;
        }
        return courses;
    }

    /** The course through each leg's first passage, which needs no class where the route has no other. */
    static Course direct(Cycle cycle, double[] value, @Nullable VesselClass ship, TimeUnit unit) {
        List<Passage> passages = new ArrayList<>(cycle.size());
        double seaTime = 0;
        double charged = 0;
        double transit = 0;
        double fees = 0;
        for (int leg = 0; leg < cycle.size(); leg++) {
            Passage passage = cycle.passage(leg);
            double time = seaTime(passage, unit);
            passages.add(passage);
            seaTime += time;
            charged += time * carbonShare(cycle, leg);
            transit += value[leg] * time;
            fees += ship == null ? 0 : fee(passage, ship);
        }
        return new Course(passages, seaTime, charged, transit, fees);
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

    private static double fee(Passage passage, VesselClass ship) {
        double fee = 0;
        for (String canal : passage.canals()) {
            fee += ship.feeFor(canal);
        }
        return fee;
    }

    private static List<Course> undominated(List<Course> courses) {
        courses.sort(Comparator.comparingDouble(Course::seaTimeAtOneKnot).thenComparingDouble(Course::fees));
        List<Course> kept = new ArrayList<>();
        for (Course course : courses) {
            boolean beaten = false;
            for (Course shorter : kept) {
                beaten |= shorter.fees <= course.fees && shorter.charged <= course.charged;
            }
            if (!beaten) {
                kept.add(course);
            }
        }
        return kept;
    }
}
