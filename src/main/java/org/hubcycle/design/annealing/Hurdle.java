package org.hubcycle.design.annealing;

import org.hubcycle.design.Design;
import org.hubcycle.network.Internal;

/**
 * What a move must gain while a network is built against the clock. The first routes that pay at all would use up the fleet,
 * and a large trade has no time to undo them. So a move must at first earn the cost of its ships twice over, and be worth its
 * solve. The hurdle then falls to nothing.
 *
 * @param height from 0 to 1
 */
@Internal
public record Hurdle(double height) {
    static final Hurdle NONE = new Hurdle(0);

    // It is gone after so many moves for each pair of ports, or else after this share of its round.
    private static final double MOVES = 8;
    private static final double SHARE = 0.6;

    /** Measured: a smaller trade has the time to undo its first routes, and needs its hottest moves to shape them. */
    private static final int LEAST_PORTS = 60;

    /** In temperatures. */
    private static final double LEAST_GAIN = 3;

    static Hurdle at(double progress, long moves, int ports) {
        return ports < LEAST_PORTS
                ? NONE
                : new Hurdle(Math.max(0, 1 - Math.max(progress / SHARE, (double) moves / (MOVES * ports * ports))));
    }

    boolean stands() {
        return height > 0;
    }

    /** In money, as the temperature is here. Below 0 for a move that saves enough. */
    double gain(Design from, Design to, double temperature) {
        return stands() ? height * (to.shipCost() - from.shipCost() + LEAST_GAIN * temperature) : 0;
    }
}
