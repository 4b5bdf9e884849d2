package org.hubcycle.report;

import java.util.Optional;
import org.hubcycle.network.Internal;
import org.hubcycle.network.Words;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.report.html.Phrases;
import org.hubcycle.solver.History;
import org.hubcycle.solver.Result;

/** What the page and the terminal both say of how far a design got. */
@Internal
public final class RunDigest {
    /** For each pair of ports. With fewer, the routes have not yet taken shape. */
    private static final int FEWEST_MOVES = 10;

    private RunDigest() {}

    /** Present if the time limit ended a design before it could take shape. */
    public static Optional<String> tooShort(Result design) {
        long ports = ((Trade) design.operation()).ports().size();
        Result.Run run = design.run();
        return run.stopReason().startsWith("time limit") && run.evaluations() < FEWEST_MOVES * ports * ports
                ? Optional.of("The time limit was too short for a design: only "
                        + Words.decimals((double) run.evaluations(), 0)
                        + " moves were tried. Give a longer --time-limit.")
                : Optional.empty();
    }

    /** Present if a design was still gaining when it ended. */
    public static Optional<String> stillGaining(Result result) {
        return History.lateGain(result)
                .map(late -> "The design was still gaining when it ended"
                        + (Double.isNaN(late.gain())
                                ? ""
                                : ": its last " + Words.decimals(late.seconds(), late.seconds() < 10 ? 1 : 0)
                                        + " s added " + Phrases.figure(late.gain()) + " a "
                                        + result.operation().timeUnit().key())
                        + ". A longer --time-limit is likely to earn more; try four times as long.");
    }

    /** For a page; empty for a result that is no design. */
    static Optional<String> advice(Result result) {
        return result.run().history() == null
                ? Optional.empty()
                : tooShort(result).or(() -> stillGaining(result));
    }
}
