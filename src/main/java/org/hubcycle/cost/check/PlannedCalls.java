package org.hubcycle.cost.check;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hubcycle.cost.Service;
import org.hubcycle.cost.timing.Minutes;
import org.hubcycle.cost.trade.TradeModel;
import org.hubcycle.cost.trade.TradeShips;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.ValueChecks;
import org.hubcycle.network.Words;
import org.hubcycle.network.trade.Port;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.network.trade.TradeChecks;

/** Reads the calls that a plan gives a trade's route, and notes what keeps them from being sailed. */
record PlannedCalls(TradeModel model, Trade trade, List<Fault> faults) {
    private static final int MOST_CALLS = 1000;

    /** Empty if the calls have a fault. */
    Optional<TradeShips> route(int position, Service service, List<String> calls) {
        int before = faults.size();
        int[] ports = ports(position, calls);
        if (faults.size() == before) {
            checkLegs(position, ports);
        }
        if (faults.size() == before) {
            List<Port> called =
                    Arrays.stream(ports).mapToObj(trade.ports()::get).toList();
            TradeChecks.stays(
                    Field.route(position), service.stays(), called, trade.timeUnit(), new ValueChecks(faults));
        }
        Integer idleLeg = service.deployment().idleLeg();
        // Calls that could not be read cannot be counted either.
        if (faults.size() == before && idleLeg != null && (idleLeg < 0 || idleLeg >= ports.length)) {
            faults.add(Fault.of(
                    Field.route(position).key("waitsAfterCall"),
                    String.valueOf(idleLeg + 1),
                    "is not a call of the route",
                    "Give 1 to " + ports.length + ", or leave it out."));
        }
        if (faults.size() == before && !service.legTimes().isEmpty()) {
            checkLegTimes(Field.route(position).key("legTimes"), service, ports.length);
        }
        double[] stays =
                service.stays().stream().mapToDouble(Double::doubleValue).toArray();
        return Optional.ofNullable(faults.size() == before ? model.route(service.route(), ports) : null)
                .map(route -> stays.length == 0 ? route : route.withStays(stays));
    }

    private void checkLegTimes(Field field, Service service, int legs) {
        Integer vessels = service.deployment().vessels();
        double sum =
                service.legTimes().stream().mapToDouble(Double::doubleValue).sum();
        String problem = null;
        if (service.legTimes().size() != legs) {
            problem = "has " + Words.count(service.legTimes().size(), "time") + " for " + legs + " legs";
        } else if (!service.departures().isEmpty() || service.deployment().speed() != null) {
            problem = "cannot go with departures or a speed";
        } else if (vessels == null
                || !(Math.abs(Minutes.of(trade.timeUnit(), sum - vessels * service.interval())) < 1)) {
            problem = "adds up to " + trade.timeUnit().describe(sum)
                    + ", which is not the plan's vessels times its interval";
        }
        if (problem != null) {
            faults.add(Fault.of(
                    field,
                    null,
                    problem,
                    "Give the time from each departure to the next, or clear them to have them chosen."));
        }
    }

    private int[] ports(int position, List<String> calls) {
        int[] ports = calls.stream().mapToInt(trade::portIndex).toArray();
        for (int call = 0; call < ports.length; call++) {
            if (ports[call] < 0) {
                List<String> known = trade.ports().stream()
                        .flatMap(port -> Stream.of(port.id(), port.label()))
                        .distinct()
                        .toList();
                faults.add(Fault.of(
                        Field.route(position).key("calls").item(call),
                        calls.get(call),
                        "is not among the trade's ports",
                        Words.suggest(calls.get(call), known)));
            }
        }
        return ports.length > 1 && ports[0] == ports[ports.length - 1] ? Arrays.copyOf(ports, ports.length - 1) : ports;
    }

    private void checkLegs(int position, int[] ports) {
        Field calls = Field.route(position).key("calls");
        if (ports.length < 2 || ports.length > MOST_CALLS) {
            faults.add(
                    Fault.of(calls, null, "has " + Words.count(ports.length, "call"), "Give 2 to " + MOST_CALLS + "."));
            return;
        }
        for (int call = 0; call < ports.length; call++) {
            int next = (call + 1) % ports.length;
            String from = trade.ports().get(ports[call]).label();
            String to = trade.ports().get(ports[next]).label();
            if (ports[call] == ports[next]) {
                faults.add(Fault.of(calls.item(next), to, "is called twice in a row", "Remove one of the two calls."));
            } else if (Double.isInfinite(model.miles(ports[call], ports[next]))) {
                faults.add(Fault.of(
                        calls.item(next),
                        to,
                        "has no distance from " + from,
                        "Add the pair to the trade's 'distances'."));
            }
        }
    }
}
