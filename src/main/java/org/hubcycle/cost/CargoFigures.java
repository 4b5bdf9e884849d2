package org.hubcycle.cost;

import java.util.List;
import java.util.Locale;
import org.hubcycle.network.trade.Cargo;
import org.jspecify.annotations.Nullable;

/**
 * What becomes of one row of a trade's cargo. Volumes are per time unit.
 *
 * @param reason why some is left behind; absent if none is
 */
public record CargoFigures(
        Cargo cargo,
        double carried,
        List<Way> ways,
        @Nullable Reason reason) {
    public CargoFigures {
        ways = List.copyOf(ways);
    }

    /**
     * A part of the cargo and the ships that it takes.
     *
     * @param transitTime from departure at the origin to arrival at the destination, with the longest wait at each
     *     transfer
     */
    public record Way(double volume, double transitTime, List<Stretch> rides) {}

    /**
     * The part of a way on one route, between two port ids.
     *
     * @param call where it is loaded, counted from 0
     * @param legs how many legs it stays aboard
     * @param bought whether it is on another line's ship. The route is then {@code bought}, and the call is the offer's
     *     position among the trade's slots
     */
    public record Stretch(String route, String from, String to, int call, int legs, boolean bought) {
        /** On a route of the plan. */
        public Stretch(String route, String from, String to, int call, int legs) {
            this(route, from, to, call, legs, false);
        }
    }

    /** Why cargo is left behind. */
    public enum Reason {
        /** It would pay, but its ships are full of cargo that pays more. */
        NO_ROOM,
        /** No chain of routes joins its ports. */
        NO_WAY,
        /** Every way exceeds its transit limit. */
        TOO_SLOW,
        /** Even on an empty ship it would cost more than it earns. */
        DOES_NOT_PAY,
        /** It would pay, but its ships are at their deadweight. */
        NO_TONS,
        /** It would pay, but other reefers have the plugs. */
        NO_PLUGS,
        /** It would pay, but not for the time that its lifts take. */
        NO_CRANE_TIME,
        /** It would pay, but not for bringing its box back. */
        NO_BOXES;

        /** The name used in files. */
        public String key() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        /** The name shown to a planner. */
        public String label() {
            return key().replace('-', ' ');
        }
    }

    public double left() {
        return cargo.volume() - carried;
    }
}
