package org.hubcycle.cost.ship;

/**
 * The time that a voyage has to spare at its greatest speed. Lifts and slower steaming share it. The cost of haste is
 * convex in the part that goes to steaming, which is called the slack.
 *
 * @param quickest the time at sea without any slack
 * @param slowest the time at sea for which the ships' cost is stated
 * @param burn the cost of fuel at sea per time unit, times the square of the time at sea
 * @param waiting the cost per time unit of each time unit of waiting, which steaming replaces
 */
public record SpareTime(double length, double quickest, double slowest, double burn, double waiting) {
    /** 0 if the speed is fixed. */
    public double mostSlack() {
        return Math.max(0, Math.min(length, slowest - quickest));
    }

    /** Per time unit, beyond the ships' cost at their slowest. */
    public double haste(double slack) {
        double atSea = quickest + slack;
        return atSea >= slowest ? 0 : burn / (atSea * atSea) - burn / (slowest * slowest) + waiting * (slowest - atSea);
    }

    /** What each further time unit of slack saves per time unit. */
    public double saving(double slack) {
        return 2 * burn / Math.pow(quickest + slack, 3) + waiting;
    }

    /** The slack that costs least if each time unit of it has this price. */
    public double bestSlack(double price) {
        double best = price > waiting ? Math.cbrt(2 * burn / (price - waiting)) - quickest : mostSlack();
        return Math.max(0, Math.min(mostSlack(), best));
    }
}
