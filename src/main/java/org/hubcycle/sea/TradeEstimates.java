package org.hubcycle.sea;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hubcycle.network.Field;
import org.hubcycle.network.NameIndex;
import org.hubcycle.network.Position;
import org.hubcycle.network.TurkishStraits;
import org.hubcycle.network.trade.Distance;
import org.hubcycle.network.trade.Port;
import org.hubcycle.network.trade.PortPairs;

/** Supplies the positions and distances that a trade leaves out. Its parts are not yet validated. */
public final class TradeEstimates {
    /** With up to four ways a pair, all pairs of more ports would pass a trade's limit on distances. */
    private static final int MOST_PORTS_PAIRED = 300;

    private final Estimator estimator;
    private final List<Port> ports;
    private final PortPairs pairs;

    public TradeEstimates(Estimator estimator, List<Port> stated, PortPairs pairs) {
        this.estimator = estimator;
        this.pairs = pairs;
        Map<PortLookup.Sought, Field> sought = new LinkedHashMap<>();
        for (int index = 0; index < stated.size(); index++) {
            Port port = stated.get(index);
            sought.put(new PortLookup.Sought(port.id(), port.name(), port.position()), nameField(index, port));
        }
        estimator.locate(sought);
        ports = stated.stream()
                .map(port ->
                        port.toBuilder().position(estimator.position(port.id())).build())
                .toList();
    }

    /** With the positions that could be looked up. */
    public List<Port> ports() {
        return ports;
    }

    /** The ways of each pair that has no row. Canals are spelt as in the fleet's fees. */
    public List<Distance> distances(NameIndex canals) {
        boolean all = ports.size() <= MOST_PORTS_PAIRED;
        List<Distance> rows = new ArrayList<>();
        for (int from = 0; from < ports.size(); from++) {
            for (int to = from + 1; to < ports.size(); to++) {
                if (!pairs.isStated(from, to) && (all || pairs.isSailed(from, to))) {
                    add(from, to, canals, rows);
                }
            }
        }
        if (!all && !pairs.allStated()) {
            estimator.remark(
                    Field.of("ports"),
                    "with more than " + MOST_PORTS_PAIRED
                            + " ports, only the distances that the routes sail are estimated.");
        }
        // Where no port is known the names are made up, and the pairs left out are likely meant not to be sailed.
        boolean realPorts = ports.stream().anyMatch(port -> port.position() != null);
        for (int index = 0; index < ports.size(); index++) {
            Port port = ports.get(index);
            if (port.position() == null
                    && (realPorts || pairs.lacksSailedLeg(index) || estimator.isAmbiguous(port.id()))) {
                estimator.explain(nameField(index, port), port.id(), port.label(), pairs.lacksSailedLeg(index));
            }
        }
        return rows;
    }

    private void add(int from, int to, NameIndex canals, List<Distance> rows) {
        Port one = ports.get(from);
        Port other = ports.get(to);
        Position start = one.position();
        Position end = other.position();
        if (start == null
                || end == null
                || !estimator.isOnTheSea(field(from), one.label(), start)
                || !estimator.isOnTheSea(field(to), other.label(), end)) {
            return;
        }
        List<SeaRouter.Way> ways = SeaRouter.shared().ways(start, end);
        if (!ways.isEmpty()) {
            estimator.checkIce(
                    field(from),
                    one.label(),
                    start,
                    other.label(),
                    end,
                    ways.get(0).miles());
        }
        for (SeaRouter.Way way : ways) {
            List<String> passages = way.passages().stream()
                    .map(canals::resolve)
                    .map(TurkishStraits::unify)
                    .toList();
            rows.add(new Distance(one.id(), other.id(), Estimator.whole(way.miles()), passages, way.draft(), true));
        }
    }

    private static Field nameField(int index, Port port) {
        return field(index).key(port.name() != null ? "name" : "id");
    }

    private static Field field(int port) {
        return Field.of("ports").item(port);
    }
}
