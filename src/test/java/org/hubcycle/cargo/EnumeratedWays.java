package org.hubcycle.cargo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.hubcycle.cost.Evaluation;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.RouteFigures;
import org.hubcycle.cost.TradeFigures;
import org.hubcycle.network.calendar.WeekTime;
import org.hubcycle.network.trade.Cargo;
import org.hubcycle.network.trade.Port;
import org.hubcycle.network.trade.Trade;
import org.jspecify.annotations.Nullable;

/**
 * The cargo programme by other means: every way that sails no leg twice, priced here from the manual's formulas, and
 * Commons Math's simplex over them all. Of an evaluation it takes only how the ships sail.
 */
final class EnumeratedWays {
    private static final double CLOSE = 1e-9;
    private static final double BONUS = 1e6;

    /**
     * The optimum.
     *
     * @param earnings revenue less penalties, handling, and the stock ashore and aboard
     * @param shortfall the least volume that must be carried and is not
     */
    record BestFlow(double earnings, double shortfall) {}

    /** From the departure at one call to the arrival at the next, where the leg numbered {@code next} begins. */
    private record SailedLeg(
            Port from,
            Port to,
            int next,
            double interval,
            double time,
            double capacity,
            @Nullable Double leaves) {}

    private record PricedWay(int cargo, BitSet legs, double gain) {}

    private final Trade trade;
    private final List<SailedLeg> legs = new ArrayList<>();
    private final List<PricedWay> ways = new ArrayList<>();

    EnumeratedWays(Trade trade, Evaluation sailed) {
        this(trade, sailed, null);
    }

    /** At the departures of a plan, if given. The ports must have no zones. */
    EnumeratedWays(Trade trade, Evaluation sailed, @Nullable Plan timed) {
        this.trade = trade;
        for (int route = 0; route < sailed.routes().size(); route++) {
            addLegs(
                    sailed.routes().get(route),
                    sailed.trade().routes().get(route).legs(),
                    timed == null ? List.of() : timed.services().get(route).departures());
        }
        for (int cargo = 0; cargo < trade.cargo().size(); cargo++) {
            for (int leg = 0; leg < legs.size(); leg++) {
                SailedLeg first = legs.get(leg);
                if (first.from().id().equals(trade.cargo().get(cargo).from())) {
                    sail(cargo, leg, new BitSet(), atEnd(first.from(), first.interval()), 0);
                }
            }
        }
    }

    BestFlow solve() {
        return solve(-1, 0);
    }

    /** With this much more capacity on each sailing of one leg. The legs are numbered through all routes. */
    BestFlow solve(int widened, double slots) {
        List<LinearConstraint> rows = new ArrayList<>();
        for (int leg = 0; leg < legs.size(); leg++) {
            int row = leg;
            double capacity = legs.get(leg).capacity() + (leg == widened ? slots : 0);
            rows.add(new LinearConstraint(
                    each(way -> way.legs().get(row) ? 1 : 0),
                    Relationship.LEQ,
                    capacity / legs.get(leg).interval()));
        }
        double penalties = 0;
        double due = 0;
        for (int cargo = 0; cargo < trade.cargo().size(); cargo++) {
            int row = cargo;
            Cargo offered = trade.cargo().get(cargo);
            rows.add(new LinearConstraint(each(way -> way.cargo() == row ? 1 : 0), Relationship.LEQ, offered.volume()));
            penalties += offered.volume() * orZero(offered.penalty());
            due += offered.mustBeCarried() ? offered.volume() : 0;
        }
        // A bonus puts cargo that must be carried first. It is large enough if no flow carries more of it.
        double[] compulsory = each(way -> trade.cargo().get(way.cargo()).mustBeCarried() ? 1 : 0);
        double[] gains = each(PricedWay::gain);
        double[] flow = best(
                IntStream.range(0, gains.length)
                        .mapToDouble(way -> gains[way] + BONUS * compulsory[way])
                        .toArray(),
                rows);
        double carried = total(compulsory, flow);
        assertThat(carried).isCloseTo(total(compulsory, best(compulsory, rows)), within(1e-6));
        return new BestFlow(total(gains, flow) - penalties, due - carried);
    }

    private void addLegs(RouteFigures route, List<TradeFigures.Leg> cycle, List<WeekTime> departures) {
        double capacity = trade.fleet().classes().stream()
                .filter(ship -> ship.id().equals(route.vesselClass()))
                .findFirst()
                .orElseThrow()
                .capacity();
        double[] atSea = cycle.stream()
                .mapToDouble(leg -> trade.timeUnit().fromDays(leg.miles() / route.speed() / 24))
                .toArray();
        double inPort =
                cycle.stream().mapToDouble(leg -> port(leg.to()).portTime()).sum();
        double idle = Math.max(
                0, route.vessels() * route.interval() - Arrays.stream(atSea).sum() - inPort);
        int first = legs.size();
        for (int leg = 0; leg < cycle.size(); leg++) {
            double time = atSea[leg] + (leg == route.idleLeg() ? idle : 0);
            if (!departures.isEmpty()) {
                double next = leg + 1 < cycle.size()
                        ? weeks(departures.get(leg + 1))
                        : weeks(departures.get(0)) + route.vessels() * route.interval();
                time = next
                        - weeks(departures.get(leg))
                        - port(cycle.get(leg).to()).portTime();
            }
            legs.add(new SailedLeg(
                    port(cycle.get(leg).from()),
                    port(cycle.get(leg).to()),
                    first + (leg + 1) % cycle.size(),
                    route.interval(),
                    time,
                    capacity,
                    departures.isEmpty() ? null : weeks(departures.get(leg))));
        }
    }

    /** Goes on from a departure, with the cost and the time so far. A unit is aboard until its ship's call ends. */
    private void sail(int cargo, int index, BitSet used, double costSoFar, double timeSoFar) {
        Cargo offered = trade.cargo().get(cargo);
        SailedLeg leg = legs.get(index);
        double arrival = timeSoFar + leg.time();
        if (used.get(index) || (offered.maxTransitTime() != null && arrival > offered.maxTransitTime() * (1 + CLOSE))) {
            return;
        }
        Port port = leg.to();
        double cost = costSoFar + offered.transitCost() * (leg.time() + port.portTime());
        double ready = arrival + port.portTime();
        used.set(index);
        if (port.id().equals(offered.to())) {
            double margin = orZero(offered.revenue()) + orZero(offered.penalty());
            ways.add(new PricedWay(cargo, (BitSet) used.clone(), margin - cost - atEnd(port, leg.interval())));
        }
        sail(cargo, leg.next(), used, cost, ready);
        for (int other = 0; other < legs.size(); other++) {
            if (other != leg.next() && legs.get(other).from().equals(port)) {
                double in = leg.interval();
                double out = legs.get(other).interval();
                double least = trade.rules().transferTime();
                double lifts = port.transferCost() != null ? port.transferCost() : 2 * port.handlingCost();
                if (leg.leaves() != null) {
                    double gap = legs.get(other).leaves() - legs.get(leg.next()).leaves() - least;
                    least += gap - gcd(in, out) * Math.floor(gap / gcd(in, out) + CLOSE);
                }
                double stock = port.holdingCost() * ((in + out - 2 * gcd(in, out)) / 2 + least);
                sail(cargo, other, used, cost + lifts + stock, ready + least + out - gcd(in, out));
            }
        }
        used.clear(index);
    }

    private static double weeks(WeekTime time) {
        return (double) time.minutes() / WeekTime.WEEK;
    }

    private static double atEnd(Port port, double interval) {
        return port.handlingCost() + port.holdingCost() * interval / 2;
    }

    private static double gcd(double one, double other) {
        return other < CLOSE ? one : gcd(other, Math.abs(Math.IEEEremainder(one, other)));
    }

    private static double orZero(Double amount) {
        return amount == null ? 0 : amount;
    }

    private Port port(String id) {
        return trade.ports().get(trade.portIndex(id));
    }

    private double[] each(ToDoubleFunction<PricedWay> figure) {
        return ways.stream().mapToDouble(figure).toArray();
    }

    private static double total(double[] figures, double[] flow) {
        return IntStream.range(0, flow.length)
                .mapToDouble(way -> figures[way] * flow[way])
                .sum();
    }

    private static double[] best(double[] gains, List<LinearConstraint> rows) {
        if (gains.length == 0) {
            return gains;
        }
        return new SimplexSolver(1e-6, 10, 1e-10)
                .optimize(
                        new MaxIter(100_000),
                        new LinearObjectiveFunction(gains, 0),
                        new LinearConstraintSet(rows),
                        GoalType.MAXIMIZE,
                        new NonNegativeConstraint(true),
                        PivotSelectionRule.DANTZIG)
                .getPoint();
    }
}
