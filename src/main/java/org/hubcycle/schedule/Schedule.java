package org.hubcycle.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubcycle.cost.BrokenLimit;
import org.hubcycle.cost.CallTimes;
import org.hubcycle.cost.CargoFigures;
import org.hubcycle.cost.Limit;
import org.hubcycle.cost.scorer.TimingModel;
import org.hubcycle.cost.timing.CallNetwork;
import org.hubcycle.cost.timing.Minutes;
import org.hubcycle.cost.timing.TimedCall;
import org.hubcycle.network.Words;
import org.hubcycle.network.calendar.Tie;
import org.hubcycle.network.calendar.WeekTime;
import org.hubcycle.solver.Result;

/**
 * A plan whose calls have times.
 *
 * @param result priced at those times. Where they break limits, they are the nearest that were found
 * @param proofs why no times at all keep the limits with these intervals and ships; empty if that is not proven
 */
public record Schedule(Result result, List<String> proofs) {
    private static final double CENT = 0.01;
    private static final Set<Limit> OF_TIMES =
            Set.of(Limit.BUFFER, Limit.SAILING_TIME, Limit.BERTHS, Limit.WINDOW, Limit.TIE, Limit.TRANSIT_TIME);

    public Schedule {
        proofs = List.copyOf(proofs);
        if (result.evaluation().times() == null) {
            throw new IllegalArgumentException("This result's calls have no times. Let Scheduler choose them.");
        }
    }

    public CallTimes times() {
        return Objects.requireNonNull(result.evaluation().times());
    }

    /** A sentence on what the times add to the cost of the same plan without them. */
    public String describeCost() {
        CallTimes times = times();
        double aboard = times.extraCost() - times.connections() - times.fasterLegs();
        return "The times of calls " + (times.extraCost() < -CENT / 2 ? "save " : "add ")
                + amount(Math.abs(times.extraCost())) + " a "
                + result.operation().timeUnit().key() + ": " + amount(times.connections())
                + " waiting for connections, " + amount(times.fasterLegs()) + " for faster legs, and " + amount(aboard)
                + " for where ships and cargo spend their time.";
    }

    private static String amount(double cost) {
        return Words.decimals(Math.abs(cost) < CENT / 2 ? 0 : cost, 2);
    }

    /** What to try, if ties ask for another stay or cargo that must be carried is too slow. */
    public Optional<String> remedy() {
        return Stream.concat(staysRemedy().stream(), lateRemedy().stream()).reduce((one, other) -> one + " " + other);
    }

    private Optional<String> staysRemedy() {
        if (result.trade().isEmpty() || conflicts().stream().noneMatch(broken -> broken.limit() == Limit.TIE)) {
            return Optional.empty();
        }
        CallNetwork network = new TimingModel(result.problem().model(), result.evaluation()).network();
        List<String> asked = new ArrayList<>();
        for (int index = 0; index < network.callCount(); index++) {
            TimedCall call = network.call(index);
            List<Tie> ties = call.ties();
            // Of two ties the arrival is the first.
            if (ties.size() == 2 && call.tieMiss(ties.get(1), call.departure(ties.get(0))) > 0) {
                int stay = Math.floorMod(
                        ties.get(1).time().minutes() - ties.get(0).time().minutes(), WeekTime.WEEK);
                asked.add(Minutes.describe(stay) + " at " + call.port().label() + " (call "
                        + (index - network.first(call.route()) + 1) + " of " + call.routeId() + ")");
            }
        }
        return asked.isEmpty()
                ? Optional.empty()
                : Optional.of("Ties ask for a stay of " + Words.list(asked)
                        + ". To keep both times, give the route 'stays': the length of each of its calls, in order.");
    }

    private Optional<String> lateRemedy() {
        return !lateCargo().isEmpty()
                ? Optional.of(
                        "Cargo that must be carried is too slow at these times. Run design, which chooses ships, routes and times together.")
                : Optional.empty();
    }

    /** The broken limits of cargo that must be carried and is too slow. */
    private List<BrokenLimit> lateCargo() {
        List<CargoFigures> left = result.trade().stream()
                .flatMap(trade -> trade.cargo().stream())
                .filter(row -> row.cargo().mustBeCarried() && row.reason() != null)
                .toList();
        List<BrokenLimit> limits = result.evaluation().brokenLimits().stream()
                .filter(broken -> broken.limit() == Limit.CARGO)
                .toList();
        return IntStream.range(0, left.size())
                .filter(row -> left.get(row).reason() == CargoFigures.Reason.TOO_SLOW)
                .mapToObj(limits::get)
                .toList();
    }

    /** The broken limits that are the timetable's: berths, windows, ties, buffers, and sailing and transit times. */
    public List<BrokenLimit> conflicts() {
        List<BrokenLimit> late = lateCargo();
        return result.evaluation().brokenLimits().stream()
                .filter(broken -> OF_TIMES.contains(broken.limit()) || late.contains(broken))
                .toList();
    }
}
