package org.hubcycle.report.chart;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.hubcycle.cost.Intervals;
import org.hubcycle.cost.RouteFigures;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.Words;
import org.hubcycle.report.html.HtmlTable;
import org.hubcycle.report.html.HtmlTable.Cell;
import org.hubcycle.report.html.Markup;
import org.hubcycle.report.html.Phrases;
import org.hubcycle.report.html.Precision;
import org.hubcycle.solver.Result;

/**
 * The best plan on each of the few base periods that a line could sail. With whole ships the cost jumps at every small
 * change of period, so a curve through all periods would be fragments.
 */
public final class Calendars {
    private static final double[] DAYS = {1, 3.5, 7, 10, 14, 21, 28, 42, 56};
    private static final Duration PATIENCE = Duration.ofSeconds(1);

    private final Result result;
    private final Markup page;
    private final TimeUnit unit;
    private final BestPlans plans;

    /** The cost is infinite without a plan. */
    record Calendar(double base, MultiplierPlan plan, double cost) {
        boolean hasPlan() {
            return !Double.isInfinite(cost);
        }

        int ships() {
            return plan.routes().stream()
                    .mapToInt(MultiplierPlan.Choice::vessels)
                    .sum();
        }
    }

    public Calendars(Result result, Markup page) {
        this.result = result;
        this.page = page;
        unit = result.operation().timeUnit();
        plans = new BestPlans(result);
    }

    /**
     * The network's own base period, and the usual ones from half of it to twice it, or to the plan's longest interval.
     */
    List<Calendar> calendars() {
        double own = result.problem().basePeriod().orElseThrow();
        double longest =
                result.routes().stream().mapToDouble(RouteFigures::interval).reduce(2 * own, Math::max);
        DoubleStream usual = Arrays.stream(DAYS)
                .map(unit::fromDays)
                .filter(base -> !Intervals.same(base, own)
                        && Intervals.atMost(own / 2, base)
                        && Intervals.atMost(base, longest));
        return DoubleStream.concat(DoubleStream.of(own), usual)
                .sorted()
                .mapToObj(base -> {
                    MultiplierPlan plan = plans.at(base, plans.own(), PATIENCE);
                    return new Calendar(base, plan, plans.cost(plan, base));
                })
                .toList();
    }

    public void write() {
        List<Calendar> calendars = calendars();
        page.section(
                "calendars",
                "Other calendars",
                "Every interval is a multiple of the base period. This is the best plan "
                        + (plans.areProven() ? "" : "found quickly ") + "on each base that a line could sail.",
                false);
        Precision money = Precision.of(calendars, Calendar::cost);
        new HtmlTable<Calendar>(page, false)
                .text("Base period", "key whole", calendar -> name(calendar.base()))
                .left("Intervals", calendar -> calendar.hasPlan() ? intervals(calendar) : obstacle(calendar))
                .number("Ships", calendar -> calendar.hasPlan() ? Words.decimals(calendar.ships(), 0) : "")
                .number("Cost a " + unit.key(), calendar -> calendar.hasPlan() ? money.format(calendar.cost()) : "")
                .right("Against this plan", calendar -> calendar.hasPlan() ? extra(calendar, money) : Cell.of("n", ""))
                .write(calendars, calendar -> isOwn(calendar) ? "own" : "");
        page.close();
    }

    private Cell obstacle(Calendar calendar) {
        String obstacle = plans.obstacle(calendar.base());
        String verdict = obstacle.isEmpty() ? "No plan found" : "No plan keeps the limits";
        return new Cell("prose", cell -> cell.text(verdict).element("div", obstacle, "class", "small"));
    }

    private Cell intervals(Calendar calendar) {
        Map<Long, Long> counts = calendar.plan().routes().stream()
                .collect(Collectors.groupingBy(MultiplierPlan.Choice::multiplier, TreeMap::new, Collectors.counting()));
        List<String> intervals = new ArrayList<>();
        counts.forEach((multiplier, routes) -> intervals.add(
                Phrases.days(unit, multiplier * calendar.base()) + " (" + Words.count(routes, "route") + ")"));
        return Cell.of("prose", String.join(", ", intervals));
    }

    private Cell extra(Calendar calendar, Precision money) {
        double extra = calendar.cost() - result.totalCost();
        return money.isNothing(extra)
                ? Cell.of("n", isOwn(calendar) ? "this plan" : "the same")
                : Cell.of(extra < 0 ? "n good" : "n bad", money.change(extra));
    }

    private boolean isOwn(Calendar calendar) {
        return Intervals.same(calendar.base(), result.problem().basePeriod().orElseThrow());
    }

    private String name(double base) {
        double weeks = unit.toDays(base) / 7;
        if (Intervals.same(weeks, 0.5)) {
            return "Half a week";
        }
        return Intervals.isMultiple(weeks, 1) ? Words.count(Math.round(weeks), "week") : Phrases.days(unit, base);
    }
}
