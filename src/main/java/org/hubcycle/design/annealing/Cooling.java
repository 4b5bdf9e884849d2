package org.hubcycle.design.annealing;

import org.hubcycle.design.DesignSearch;
import org.hubcycle.network.Internal;
import org.hubcycle.network.trade.Features;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.solver.Settings;
import org.hubcycle.solver.Workers;

/**
 * The settings of an annealing. Temperatures are shares of {@link DesignSearch#shipWorth}.
 *
 * @param moves for each thread; 0 to use the time limit, or without one a count that suits the trade
 * @param roundMoves for each thread in one cooling; 0 for a count that suits the trade
 * @param temperature 0 for one that suits the trade and the length of a round; likewise {@code finalTemperature}
 * @param threads 0 for one on each core
 */
@Internal
public record Cooling(int moves, int roundMoves, double temperature, double finalTemperature, int threads) {
    // Shares of a round, and of its whole fall in temperature.
    private static final double FIRST_HOPS = 0.06;
    private static final double LAST_HOPS = 0.93;
    private static final double FALL_BEFORE_HOPS = 0.5;
    private static final double FALL_AFTER_HOPS = 0.22;

    private static final double USUAL_TEMPERATURE = 0.3;
    /** For each pair of ports, as measured. */
    private static final double MOVES_FOR_USUAL = 200;

    private static final double LEAST_TEMPERATURE = 0.08;
    private static final double USUAL_FINAL_TEMPERATURE = 0.003;
    /** Measured: in a {@linkplain #isRugged rugged} trade, routes take shape this much hotter. */
    private static final double RUGGED_HEAT = 3;

    // There a cooling seldom leaves the shape that it first takes, so it pays to try more.
    private static final double ROUND_UNDER_LIMITS = 300_000;
    private static final double ROUND_WITH_LIFTS = 100_000;

    public static final Cooling DEFAULTS = new Cooling(0, 0, 0, 0, 0);

    /**
     * Whether a change wins or loses whole rows of cargo, as under transit limits. Lifts and boxes count only against the clock,
     * since it is their slow moves that call for shorter rounds.
     */
    static boolean isRugged(Trade trade, boolean byClock) {
        return Features.hasTransitLimits(trade)
                || (byClock && Features.of(trade).liftsOrBoxes());
    }

    /** Measured: a longer cooling gains less than another start. */
    static double usualRound(Trade trade, boolean byClock) {
        double round = Math.max(5000, 50 * Math.pow(trade.ports().size(), 3));
        double rugged = byClock && Features.of(trade).liftsOrBoxes() ? ROUND_WITH_LIFTS : ROUND_UNDER_LIMITS;
        return isRugged(trade, byClock) ? Math.min(round, Math.max(rugged, enoughMoves(trade))) : round;
    }

    /** The fewest in which a round can mend what the usual heat undoes. */
    static double enoughMoves(Trade trade) {
        return MOVES_FOR_USUAL * Math.pow(trade.ports().size(), 2);
    }

    /** Without any limit: several rounds, or what takes about half a minute. */
    static double usualMoves(Trade trade) {
        boolean timed =
                trade.cargo().stream().anyMatch(cargo -> cargo.transitCost() > 0 || cargo.maxTransitTime() != null);
        return Math.rint(Math.min(
                8 * usualRound(trade, false),
                (timed ? 2e8 : 4e8) / (trade.cargo().size() + 300)));
    }

    public Cooling with(Settings settings) {
        return new Cooling(
                settings.wholeNumber("moves", moves, 1, Integer.MAX_VALUE),
                settings.wholeNumber("roundMoves", roundMoves, 100, Integer.MAX_VALUE),
                settings.number("temperature", temperature, 1e-9, 100),
                settings.number("finalTemperature", finalTemperature, 1e-9, 100),
                Workers.threads(settings, threads));
    }

    /** From 0 to 1: how far so many moves are enough for a round. */
    static double plenty(double movesOfRound, Trade trade) {
        return Math.min(1, movesOfRound / enoughMoves(trade));
    }

    /** It falls geometrically: fast while the routes take shape, slowly through the hops, and fast again to settle. */
    public double at(double progress, double plenty, boolean hotter) {
        double heat = hotter ? 1 + (RUGGED_HEAT - 1) * plenty : 1;
        double hottest = temperature > 0
                ? temperature
                : heat * (LEAST_TEMPERATURE + (USUAL_TEMPERATURE - LEAST_TEMPERATURE) * plenty);
        double coldest = finalTemperature > 0 ? finalTemperature : heat * USUAL_FINAL_TEMPERATURE;
        double share;
        if (progress < FIRST_HOPS) {
            share = FALL_BEFORE_HOPS * progress / FIRST_HOPS;
        } else if (progress < LAST_HOPS) {
            share = FALL_BEFORE_HOPS
                    + (1 - FALL_BEFORE_HOPS - FALL_AFTER_HOPS) * (progress - FIRST_HOPS) / (LAST_HOPS - FIRST_HOPS);
        } else {
            share = 1 - FALL_AFTER_HOPS * (1 - progress) / (1 - LAST_HOPS);
        }
        return hottest * StrictMath.pow(coldest / hottest, share);
    }

    public boolean hopsAt(double progress) {
        return progress >= FIRST_HOPS && progress < LAST_HOPS;
    }
}
