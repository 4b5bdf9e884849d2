package org.hubcycle.schedule.fit;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubcycle.cost.scorer.TimingModel;
import org.hubcycle.cost.timing.CallNetwork;
import org.hubcycle.cost.timing.Harbour;
import org.hubcycle.cost.timing.Minutes;
import org.hubcycle.cost.timing.PortClock;
import org.hubcycle.cost.timing.TimedCall;
import org.hubcycle.network.Words;
import org.hubcycle.network.calendar.WeekTime;

/**
 * Reasons why no times at all keep the limits, with these intervals and ships. Each is a proof; finding none proves
 * nothing.
 */
public final class Proofs {

    private final CallNetwork network;
    private final List<RouteFit> fits;
    private final Set<String> found = new LinkedHashSet<>();

    private Proofs(TimingModel model, List<RouteFit> fits) {

        this.fits = fits;
        network = model.network();
    }

    /** Sentences that name the ports and routes. */
    public static List<String> of(TimingModel model, List<RouteFit> fits) {
        Proofs proofs = new Proofs(model, fits);
        IntStream.range(0, fits.size()).forEach(proofs::checkRoute);
        model.network().harbours().forEach(proofs::checkBerths);
        return List.copyOf(proofs.found);
    }

    private void checkRoute(int route) {
        RouteFit fit = fits.get(route);
        int[] calls = network.callsOf(route);
        if (!network.weeks(route).fitOneVoyage()) {
            TimedCall first = network.call(calls[0]);
            found.add(
                    "The weeks of route " + first.routeId() + "'s ties do not fit one round trip of "
                            + Minutes.describe(network.turn(route)) + " from "
                            + first.port().label()
                            + ", which it leaves in week 1 unless a tie there names another. Check them, or give it another ship.");
            return;
        }
        for (int call : calls) {
            if (!fit.slots(call).exist()) {
                found.add(noSlot(network.call(call)));
                fit = fit.freeing(call);
            }
        }
        int[] scratch = new int[network.callCount()];
        if (fit.layFrom(0, scratch)) {
            return;
        }
        // Only the calls without which the rest would fit are named.
        Set<String> ports = new LinkedHashSet<>();
        for (int call : calls) {
            if (fit.freeing(call).layFrom(0, scratch)) {
                ports.add(network.call(call).port().label());
            } else {
                fit = fit.freeing(call);
            }
        }
        found.add("Route " + network.call(calls[0]).routeId() + " cannot keep its windows and ties at "
                + Words.list(ports) + " on one round trip of " + Minutes.describe(network.turn(route))
                + ", even at full speed. Ease one of them, or give it another ship.");
    }

    private static String noSlot(TimedCall call) {
        String route = "Route " + call.routeId();
        String port = call.port().label();
        PortClock clock = call.clock();
        String season = clock.goesBack()
                ? " on every setting of its clock"
                : clock.goesForward() ? " in both winter and summer time" : "";
        String stay = "stay of " + Minutes.describe(call.stay());
        if (IntStream.range(0, WeekTime.WEEK).allMatch(start -> clock.overrun(start, call.stay()) > 0)) {
            return "No window of " + port + " holds route " + call.routeId() + "'s " + stay + season
                    + ". Widen one, or shorten the portTime or the stay.";
        }
        if (IntStream.range(0, call.rhythm()).allMatch(time -> call.windowMiss(time) > 0)) {
            return route + " sails every " + Minutes.describe(call.interval()) + ", so its calls at " + port
                    + " move through the week, and some miss every window. Let it sail in whole weeks.";
        }
        if (IntStream.range(0, call.rhythm()).allMatch(time -> call.miss(time) > call.windowMiss(time))) {
            return route + " is tied to an arrival and a departure at " + port + " that do not fit its " + stay
                    + ". Keep one of the two.";
        }
        if (call.ties().isEmpty() || IntStream.range(0, call.rhythm()).anyMatch(time -> call.miss(time) == 0)) {
            return route + " has no time at " + port
                    + " that keeps its windows and ties there and suits the weeks of its ties. Check those weeks.";
        }
        return route + " is tied to " + call.ties().get(0).when() + " at " + port + ", and no window then holds its "
                + stay + season + ". Move the tie, or widen a window.";
    }

    private void checkBerths(Harbour harbour) {
        List<TimedCall> calls =
                Arrays.stream(harbour.calls()).mapToObj(network::call).toList();
        overload(harbour, calls)
                .or(() -> fullWindows(harbour, calls))
                .or(() -> rivals(harbour, calls))
                .or(() -> heldTogether(harbour))
                .ifPresent(reason -> found.add(harbour.describe() + ", but " + reason));
    }

    private static Optional<String> overload(Harbour harbour, List<TimedCall> calls) {
        long needed = calls.stream()
                .mapToLong(call -> (long) call.alongside() * (harbour.period() / call.interval()))
                .sum();
        return needed <= (long) harbour.berths() * harbour.period()
                ? Optional.empty()
                : Optional.of("the calls of " + routes(calls) + " take " + Minutes.describe((double) needed)
                        + " in every " + Minutes.describe(harbour.period()) + ". Add a berth, or call less often.");
    }

    private static Optional<String> fullWindows(Harbour harbour, List<TimedCall> calls) {
        PortClock clock = calls.get(0).clock();
        int stay = calls.stream().mapToInt(TimedCall::stay).min().orElseThrow();
        if (clock.spans().isEmpty() || stay == 0) {
            return Optional.empty();
        }
        // A stay that is longer than the clock's shift lies in the same window in both seasons.
        int lost = stay > clock.swing() ? clock.swing() : 0;
        long room = (long) harbour.berths()
                * clock.spans().stream()
                        .mapToInt(span -> Math.max(0, span.minutes() - lost) / stay)
                        .sum();
        long stays = calls.stream()
                .mapToLong(call -> harbour.period() / call.interval())
                .sum();
        return room == 0 || stays * WeekTime.WEEK <= room * harbour.period()
                ? Optional.empty()
                : Optional.of("its windows then hold " + room + (room == 1 ? " stay" : " stays")
                        + " a week all year, and " + routes(calls) + " need "
                        + Words.number((double) stays * WeekTime.WEEK / harbour.period())
                        + ". Add a berth, or widen a window.");
    }

    /** Two calls come within the greatest common divisor of their intervals of each other. */
    private static Optional<String> rivals(Harbour harbour, List<TimedCall> calls) {
        for (int i = 0; harbour.berths() == 1 && i < calls.size(); i++) {
            TimedCall one = calls.get(i);
            for (TimedCall other : calls.subList(0, i)) {
                if (one.alongside() + other.alongside() > Minutes.gcd(one.interval(), other.interval())) {
                    return Optional.of(routes(List.of(other, one)) + " sail every " + Minutes.describe(other.interval())
                            + " and " + Minutes.describe(one.interval())
                            + ", and so must meet there. Add a berth, or change an interval.");
                }
            }
        }
        return Optional.empty();
    }

    /** Looks for a minute of the week in which too many calls lie alongside, whichever slots they take. */
    private Optional<String> heldTogether(Harbour harbour) {
        Map<Integer, boolean[]> held = new LinkedHashMap<>();
        for (int index : harbour.calls()) {
            TimedCall call = network.call(index);
            Slots slots = fits.get(call.route()).slots(index);
            if (slots.exist() && slots.period() == call.interval() && call.alongside() < call.interval()) {
                held.put(index, compulsoryPart(slots, call.alongside()));
            }
        }
        return IntStream.range(0, WeekTime.WEEK)
                .boxed()
                .flatMap(minute -> {
                    List<TimedCall> there = held.entrySet().stream()
                            .filter(entry -> entry.getValue()[minute % entry.getValue().length])
                            .map(entry -> network.call(entry.getKey()))
                            .toList();
                    return there.size() <= harbour.berths()
                            ? Stream.empty()
                            : Stream.of(
                                    "ties and windows put " + there.size() + " ships of " + routes(there) + " there on "
                                            + there.get(0).clock().local(minute).weekdayAndTime()
                                            + ". Add a berth, or move a tie.");
                })
                .findFirst();
    }

    /** A minute belongs to it if no slot lies outside the stay that would follow it. */
    private static boolean[] compulsoryPart(Slots slots, int stay) {
        boolean[] held = new boolean[slots.period()];
        for (int minute = 0; minute < held.length; minute++) {
            held[minute] = slots.atOrAfter(minute + stay + 1) > minute + held.length;
        }
        return held;
    }

    private static String routes(List<TimedCall> calls) {
        return Words.list(calls.stream().map(TimedCall::routeId).distinct().toList());
    }
}
