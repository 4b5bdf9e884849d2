package org.hubcycle.schedule;

import java.util.function.Consumer;
import org.hubcycle.network.Flow;
import org.hubcycle.network.Place;
import org.hubcycle.network.Words;

/** The stock of one flow at one place ashore, followed through time. */
final class Ledger {
    /** Relative. Typed intervals agree to six digits, so ships that are meant to meet may miss by that much. */
    private static final double SAME_MOMENT = 2e-6;

    private static final double ROUNDING = 1e-9;

    final Flow flow;
    final Place place;
    final boolean atHub;
    /** What is made here per time unit, or used if negative. */
    final double growth;

    double level;
    /** The integral of the level over time. */
    double held;

    private double since;

    Ledger(Flow flow, Place place, boolean atHub, double growth, double level) {
        this.flow = flow;
        this.place = place;
        this.atHub = atHub;
        this.growth = growth;
        this.level = level;
    }

    /** Lets time pass. Ships that meet exchange cargo in any order, so only a debt that outlasts the moment counts. */
    void advance(double time, Consumer<String> faults) {
        double elapsed = time - since;
        double next = level + growth * elapsed;
        double lowest = Math.min(level, next);
        if (elapsed > SAME_MOMENT * time && lowest < -ROUNDING * flow.rate() * time) {
            faults.accept(
                    flow.material().id() + " for " + flow.destination().place().port() + " runs "
                            + Words.number(-lowest) + " short at " + place.port());
        }
        held += (level + next) / 2 * elapsed;
        level = next;
        since = time;
    }
}
