package org.hubcycle.schedule;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hubcycle.cost.traffic.Chain;
import org.hubcycle.cost.traffic.PortCall;
import org.hubcycle.cost.traffic.Quay;
import org.hubcycle.network.Site;
import org.hubcycle.network.Words;

/** The stock of one flow at one place ashore, followed through time. */
final class Ledger {
    /** Relative. Typed intervals agree to six digits, so ships that are meant to meet may miss by that much. */
    private static final double SAME_MOMENT = 2e-6;

    private static final double ROUNDING = 1e-9;

    final Chain flow;
    final Quay quay;
    final Site site;
    final PortCall port;

    /** What is made here per time unit, or used if negative. */
    final double growth;

    double level;

    /** The integral of the level over time. */
    double held;

    private final Supplier<String> name;
    private final Deque<Landing> unready = new ArrayDeque<>(0);
    private double since;

    private record Landing(double quantity, double readyAt) {}

    Ledger(Chain flow, Supplier<String> name, Quay quay, Site site, PortCall port, double growth, double level) {
        this.flow = flow;
        this.name = name;
        this.quay = quay;
        this.site = site;
        this.port = port;
        this.growth = growth;
        this.level = level;
    }

    /** Keeps a part of the stock from being loaded until a time, which is no earlier than the one last given. */
    void holdBack(double quantity, double until) {
        unready.add(new Landing(quantity, until));
    }

    /** Lets time pass. Ships that meet exchange cargo in any order, so only a debt that outlasts the moment counts. */
    void advance(double time, Consumer<String> faults) {
        double elapsed = time - since;
        double next = level + growth * elapsed;
        double lowest = Math.min(level, next);
        while (!unready.isEmpty() && unready.getFirst().readyAt() <= since + SAME_MOMENT * time) {
            unready.removeFirst();
        }
        for (Landing landing : unready) {
            lowest -= landing.quantity();
        }
        if (elapsed > SAME_MOMENT * time && lowest < -ROUNDING * flow.rate() * time) {
            faults.accept(name.get() + " runs " + Words.number(-lowest) + " short at "
                    + site.place().port());
        }
        held += (level + next) / 2 * elapsed;
        level = next;
        since = time;
    }
}
