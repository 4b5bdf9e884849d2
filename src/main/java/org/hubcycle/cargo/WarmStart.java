package org.hubcycle.cargo;

import java.util.Arrays;
import java.util.BitSet;
import org.hubcycle.cargo.graph.LegGraph;
import org.hubcycle.cargo.simplex.MasterProblem;
import org.hubcycle.cost.trade.Sailing;
import org.jspecify.annotations.Nullable;

/** Carries a programme's prices and known paths over to changed routes, so that the simplex starts near the optimum. */
final class WarmStart {
    private final MasterProblem master;
    private final Rows rows;
    private final @Nullable SlackColumns slacks;
    private final PathBuilder builder;

    WarmStart(MasterProblem master, Subproblem subproblem) {
        this.master = master;
        rows = subproblem.rows;
        slacks = subproblem.slacks;
        builder = new PathBuilder(rows);
    }

    void change(LegGraph before, LegGraph after, FirstPrices guess) {
        double[] prices = Arrays.copyOf(master.prices(), rows.count(after));
        Arrays.fill(prices, rows.count(before), prices.length, 0);
        for (int position = 0; position < after.routes.length; position++) {
            Sailing sailing = after.routes[position];
            if (sailing != null && !before.has(position, sailing)) {
                double[] own = guess.of(position, sailing);
                for (int call = 0; call < own.length; call++) {
                    prices[rows.slots.row(after.legs[position][call])] = own[call];
                }
                int open = sailing.route().firstOpenCall();
                if (open >= 0 && rows.hours != null) {
                    prices[rows.hours.row(after.legs[position][open])] = guess.hours(position, sailing);
                }
            }
        }
        for (int port = 0; rows.boxes != null && port < after.model.portCount(); port++) {
            if ((before.calls(port) == 0) != (after.calls(port) == 0)) {
                prices[rows.boxes.row(port)] = after.calls(port) == 0 ? 0 : guess.box(port);
            }
        }
        master.setRows(rows.limits(after), rows.equations(after), prices);
        for (int leg = 0; slacks != null && leg < after.count; leg++) {
            boolean had = before.isOwn(leg) && before.hoursCall[leg] == leg;
            boolean has = after.isOwn(leg) && after.hoursCall[leg] == leg;
            if ((had || has) && !(had && has && before.sailing(leg).equals(after.sailing(leg)))) {
                slacks.define(master, after, leg);
            }
        }
        BitSet altered = new BitSet();
        for (int leg : before.departures) {
            altered.set(rows.slots.row(leg), !before.keeps(leg, after));
        }
        master.revise(altered, column -> redrawn((Path) column, before, after));
    }

    /** The same rides from port to port, if the new routes offer them in time. */
    private @Nullable Path redrawn(Path path, LegGraph before, LegGraph after) {
        builder.clear();
        for (int ride = 0; ride < path.boardings.length; ride++) {
            int first = path.legs[path.boardings[ride]];
            int port = before.from[first];
            int target = before.to[path.legs[path.endOfRide(ride) - 1]];
            int legs = after.isUsed(first) && after.from[first] == port ? legsTo(after, first, target) : 0;
            for (int departure = after.firstDeparture[port];
                    legs == 0 && departure < after.firstDeparture[port + 1];
                    departure++) {
                first = after.departures[departure];
                legs = !after.isOwn(first) || before.has(after.route[first], after.sailing(first))
                        ? 0
                        : legsTo(after, first, target);
            }
            if (legs == 0) {
                return null;
            }
            builder.ride(after, first, legs);
        }
        return builder.build(after, path.set);
    }

    /** 0 if the route does not call there before it is back. */
    private static int legsTo(LegGraph graph, int first, int port) {
        int count = 1;
        for (int leg = first; count <= graph.reach[first]; leg = graph.next[leg], count++) {
            if (graph.to[leg] == port) {
                return count;
            }
        }
        return 0;
    }
}
