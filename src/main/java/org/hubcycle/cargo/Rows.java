package org.hubcycle.cargo;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.hubcycle.cargo.graph.LegGraph;
import org.hubcycle.cost.trade.Sailing;
import org.hubcycle.cost.trade.TradeModel;
import org.jspecify.annotations.Nullable;

/** The kinds of row that a trade's programme has. It has only those that can bind. */
final class Rows {
    final SlotRows slots = new SlotRows();
    final @Nullable LoadRows tons;
    final @Nullable LoadRows plugs;
    final @Nullable HoursRows hours;
    final @Nullable BoxRows boxes;
    final Constraint[] all;

    private final List<LoadRows> loads;

    Rows(TradeModel model) {
        tons = Optional.of(LoadRows.tons(model))
                .filter(rows -> rows.mayBind(model))
                .orElse(null);
        plugs = Optional.of(LoadRows.plugs(model))
                .filter(rows -> rows.mayBind(model))
                .orElse(null);
        hours = model.features().handlingRates() ? new HoursRows(model) : null;
        boxes = model.features().empties() ? new BoxRows(model) : null;
        loads = Stream.of(tons, plugs).filter(Objects::nonNull).toList();
        all = Stream.of(slots, tons, plugs, hours, boxes)
                .filter(Objects::nonNull)
                .toArray(Constraint[]::new);
        for (int kind = 0; kind < all.length; kind++) {
            all[kind].placeAt(kind, all.length);
        }
    }

    int count(LegGraph graph) {
        return all.length * Math.max(graph.count, boxes == null ? 0 : graph.model.portCount());
    }

    double[] limits(LegGraph graph) {
        double[] limits = new double[count(graph)];
        for (Constraint kind : all) {
            for (int index = 0; kind.row(index) < limits.length; index++) {
                limits[kind.row(index)] = kind.limit(graph, index);
            }
        }
        return limits;
    }

    boolean[] equations(LegGraph graph) {
        boolean[] equations = new boolean[count(graph)];
        for (Constraint kind : all) {
            for (int index = 0; kind.isEquation() && kind.row(index) < equations.length; index++) {
                equations[kind.row(index)] = true;
            }
        }
        return equations;
    }

    /** Whether the weights of legs differ between kinds of cargo by more than their time. */
    boolean pricesLoads(LegGraph graph, double[] prices) {
        for (LoadRows kind : loads) {
            for (int leg : graph.departures) {
                if (prices[kind.row(leg)] != 0) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The same prices with those of tons and plugs moved onto the slots, as an average unit pays them. */
    double[] averaged(LegGraph graph, double[] prices) {
        double[] averaged = Arrays.copyOf(prices, count(graph));
        for (LoadRows kind : loads) {
            for (int leg : graph.departures) {
                averaged[slots.row(leg)] += kind.meanCoefficient * averaged[kind.row(leg)];
                averaged[kind.row(leg)] = 0;
            }
        }
        return averaged;
    }

    /** The average units per time unit that a sailing's legs can carry. */
    double averageCapacity(Sailing sailing) {
        double capacity = sailing.capacity();
        return tons == null ? capacity : Math.min(capacity, tons.limit(sailing, 0) / tons.meanCoefficient);
    }
}
