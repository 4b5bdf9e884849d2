package org.hubcycle.report;

import java.util.List;
import java.util.OptionalDouble;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.BrokenLimit;
import org.hubcycle.cost.Intervals;
import org.hubcycle.cost.Policy;
import org.hubcycle.cost.TradeFigures;
import org.hubcycle.network.Network;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.Words;
import org.hubcycle.report.html.Markup;
import org.hubcycle.report.html.Phrases;
import org.hubcycle.report.html.RouteStyles;
import org.hubcycle.schedule.Schedule;
import org.hubcycle.solver.EstimatedLegs;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.Status;
import org.jspecify.annotations.Nullable;

/** The top of the page: what the plan costs, what it saves, and how sure that is. */
final class PlanSummary {

    private final Result result;
    private final Markup page;
    private final TimeUnit unit;

    PlanSummary(Result result, Markup page) {
        this.result = result;
        this.page = page;
        unit = result.operation().timeUnit();
    }

    void writeHeader(RouteStyles styles) {
        page.open("header")
                .element("p", "Sailing plan", "class", "kicker")
                .element("h1", result.operation().name())
                .element(
                        "p",
                        result.routes().isEmpty()
                                ? "No route sails."
                                : (RouteDigest.breaksTimes(result) ? "The timetable does not fit. " : "")
                                        + describeRoutes(styles))
                .close();
    }

    private String describeRoutes(RouteStyles styles) {
        int intervals = styles.groups().size();
        String longest = Phrases.days(unit, styles.interval(intervals - 1));
        String rhythm = intervals == 1
                ? longest
                : Phrases.dayCount(unit, styles.interval(0)) + (intervals == 2 ? " or " : " to ") + longest;
        int routes = result.routes().size();
        String where = result.operation() instanceof Network network
                ? " from " + network.hub().port()
                : " between "
                        + Words.count(
                                result.trade().orElseThrow().routes().stream()
                                        .flatMap(route -> route.calls().stream())
                                        .distinct()
                                        .count(),
                                "port");
        return Words.count(routes, "route") + where + (routes == 1 ? " sails" : " sail") + " every " + rhythm + ".";
    }

    void writeFigures(@Nullable Baseline baseline, Timing timing) {
        List<String> broken = result.evaluation().brokenLimits().stream()
                .map(BrokenLimit::message)
                .toList();
        if (!broken.isEmpty()) {
            Schedule schedule = timing.schedule();
            String breaks = " breaks " + Words.count(broken.size(), "limit") + ".";
            boolean searched = timing.given().evaluation().times() == null
                    || !result.run().solver().equals(Hubcycle.EVALUATE);
            page.alert(
                    schedule == null || !searched || schedule.conflicts().isEmpty()
                            ? "This plan" + breaks
                            : "This is the nearest timetable found, and it" + breaks
                                    + (schedule.proofs().isEmpty() ? " It is not proven that none fits." : ""),
                    broken);
        }
        page.open("div", "class", "tiles");
        result.trade().ifPresentOrElse(trade -> writeProfit(trade, baseline), () -> writeCost(baseline));
        page.close();
        RunDigest.advice(timing.given()).ifPresent(advice -> page.element("p", advice, "class", "advice"));
        EstimatedLegs.note(result).ifPresent(page::note);
        if (result.awaitsTimes() && result.trade().isEmpty()) {
            page.note(
                    "These figures do not yet include the connections, berths and windows. The pro forma says what they add.");
        } else if (result.trade().isPresent() && timing.changesProfit()) {
            page.note(
                    "All figures are those at the times of the pro forma. Before its calls had times, the plan's profit was "
                            + Phrases.figure(timing.given().profit()) + ".");
        }
    }

    private void writeProfit(TradeFigures trade, @Nullable Baseline baseline) {
        tile(
                "Profit a " + unit.key(),
                Phrases.figure(result.profit()),
                result.profit() < 0 ? "bad" : "",
                "Revenue " + Phrases.figure(trade.revenue()) + ", cost " + Phrases.figure(result.totalCost()));
        if (baseline != null) {
            double gain = result.profit() - baseline.plan().profit();
            boolean same = Math.abs(gain) <= Intervals.TOLERANCE * result.totalCost();
            tile(
                    same ? "Gain a " + unit.key() : (gain > 0 ? "Gain a " : "Loss a ") + unit.key(),
                    same ? "None" : (gain > 0 ? "+" : "−") + Phrases.figure(Math.abs(gain)),
                    same ? "" : gain < 0 ? "bad" : result.evaluation().isFeasible() ? "good" : "",
                    "Against a profit of " + Phrases.figure(baseline.plan().profit()) + " on " + baseline.name()
                            + (baseline.plan().isFeasible() ? "" : ", with a limit broken"));
        }
        TradeDigest digest = new TradeDigest(result);
        Result other = baseline == null ? null : baseline.result();
        tile(
                "Cargo carried",
                Phrases.percent(digest.carried(), digest.offered()),
                "",
                Phrases.figure(digest.carried()) + " of " + Phrases.figure(digest.offered()) + " a " + unit.key()
                        + (other == null ? "" : "; was " + Phrases.figure(new TradeDigest(other).carried())));
        tile(
                "CO₂ a " + unit.key(),
                Phrases.figure(trade.co2()) + " t",
                "",
                other == null
                        ? "From all the fuel burnt"
                        : "Was " + Phrases.figure(other.trade().orElseThrow().co2()) + " t");
        if (result.status() == Status.INFEASIBLE) {
            tile(certainty(), "Breaks limits", "bad", "Its profit cannot be had as it stands");
        } else if (result.status() == Status.OPTIMAL) {
            tile(certainty(), "Proven optimal", "", "No plan on these calls earns more");
        } else {
            OptionalDouble bound = result.profitBound();
            tile(
                    certainty(),
                    result.evaluation().isFeasible() ? "Keeps the limits" : "Breaks limits",
                    "",
                    "Not proven optimal"
                            + (bound.isPresent()
                                    ? "; no plan on these calls earns more than " + Phrases.figure(bound.getAsDouble())
                                    : ""));
        }
    }

    private String certainty() {
        return result.status() == Status.INTERRUPTED ? "Best found before the interruption" : "How good it is";
    }

    private void writeCost(@Nullable Baseline baseline) {
        double cost = result.totalCost();
        tile(
                "Total cost a " + unit.key(),
                Phrases.figure(cost),
                "",
                unit == TimeUnit.YEAR
                        ? "Ships, ports and stock together"
                        : Phrases.figure(unit.perYear(cost)) + " a year");
        if (baseline != null) {
            writeSaving(baseline);
        } else if (result.evaluation().times() == null) {
            tile("Against one common cycle", "None fits", "", "No single interval keeps every route's limits");
        }
        writeCertainty();
    }

    private void writeSaving(Baseline baseline) {
        double other = baseline.plan().totalCost();
        double saving = other - result.totalCost();
        String which = baseline.isStart()
                ? (baseline.plan().isFeasible() ? "" : ", for a plan that breaks a limit")
                : ", the cost of sailing all routes every "
                        + Phrases.days(unit, baseline.plan().routes().get(0).interval());
        if (Math.abs(saving) <= Intervals.TOLERANCE * other) {
            tile("Against " + baseline.name(), "The same", "", Phrases.figure(other) + which);
            return;
        }
        tile(
                (saving > 0 ? "Saving a " : "Extra cost a ") + unit.key() + " against " + baseline.name(),
                Phrases.figure(Math.abs(saving)),
                saving < 0 ? "bad" : result.evaluation().isFeasible() ? "good" : "",
                Phrases.percent(Math.abs(saving), other) + " of " + Phrases.figure(other) + which);
    }

    private void writeCertainty() {
        String heading = certainty();
        OptionalDouble base = result.problem().basePeriod();
        String plan = (result.problem().policy() == Policy.INTEGER ? "whole-multiple" : "power-of-two") + " plan"
                + (base.isPresent() ? " on a base of " + Phrases.days(unit, base.getAsDouble()) : "");
        double bound = result.lowerBound();
        double excess = result.totalCost() - bound;
        if (result.status() == Status.INFEASIBLE) {
            tile(heading, "Breaks limits", "bad", "Its cost cannot be had as it stands");
        } else if (result.status() == Status.OPTIMAL) {
            tile(heading, "Proven optimal", "", "No " + plan + " costs less" + anyIntervals());
        } else if (!result.isBoundOptimal()) {
            tile(
                    heading,
                    bound > 0 ? "Within " + Phrases.percent(Math.max(0, excess), bound) : "Keeps the limits",
                    "",
                    "Not proven optimal"
                            + (bound > 0 ? "; no " + plan + " costs less than " + Phrases.figure(bound) : ""));
        } else {
            boolean same = Math.abs(excess) <= Intervals.TOLERANCE * bound;
            tile(
                    "Against the optimum",
                    same ? "The same" : Phrases.percent(Math.abs(excess), bound) + (excess > 0 ? " more" : " less"),
                    "",
                    "The best " + plan + " costs " + Phrases.figure(bound));
        }
    }

    private String anyIntervals() {
        double room = Math.max(0, result.totalCost() - result.anyIntervalsBound());
        return result.problem().model().hasFleet()
                ? ""
                : "; any other intervals save at most " + Phrases.percent(room, result.totalCost());
    }

    private void tile(String heading, String figure, String tone, String detail) {
        tile(page, heading, figure, tone, detail);
    }

    static void tile(Markup page, String heading, String figure, String tone, String detail) {
        page.open("div", "class", "tile")
                .element("span", heading)
                .element("b", figure, "class", figure.chars().anyMatch(Character::isDigit) ? tone : tone + " words")
                .element("span", detail)
                .close();
    }

    void writeFooter() {
        page.open("footer");
        if (!result.operation().description().isBlank()) {
            page.element("p", result.operation().description());
        }
        Result.Run run = result.run();
        page.element(
                        "p",
                        (run.solver().equals(Hubcycle.EVALUATE)
                                        ? "A given plan, priced by Hubcycle. "
                                        : "Solved by Hubcycle with " + run.solver() + ", seed " + run.seed() + ": "
                                                + run.stopReason() + ". ")
                                + "Money and cargo are in the "
                                + (result.trade().isPresent() ? "trade" : "network")
                                + "'s own units. Demand is taken as steady, with no safety stock.")
                .close();
    }
}
