package org.hubcycle.cargo;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hubcycle.cost.trade.CargoKind;
import org.hubcycle.cost.trade.TradeModel;

/**
 * Sorts a trade's cargo into a few groups, and its empties into one more. Each shares a distance matrix. The matrix is that of the group's
 * least kind, so it is exact for that kind and a lower bound for the others.
 */
final class KindGroups {
    private static final int MOST = 4;

    /** By group. */
    final CargoKind[] least;
    /** By commodity. */
    final int[] group;
    /** By commodity: whether it is of its group's least kind. */
    final boolean[] isLeast;

    KindGroups(TradeModel model) {
        List<CargoKind> kinds = IntStream.range(0, model.cargoCount())
                .mapToObj(model::kind)
                .distinct()
                .sorted()
                .toList();
        int laden = Math.min(MOST, kinds.size());
        least = new CargoKind[laden + (model.features().empties() ? 1 : 0)];
        group = new int[model.commodityCount()];
        isLeast = new boolean[group.length];
        for (int cargo = 0; cargo < group.length; cargo++) {
            CargoKind kind = model.kind(cargo);
            group[cargo] = kind.empty() ? laden : Collections.binarySearch(kinds, kind) * laden / kinds.size();
            least[group[cargo]] = kind.least(Objects.requireNonNullElse(least[group[cargo]], kind));
        }
        for (int cargo = 0; cargo < group.length; cargo++) {
            isLeast[cargo] = model.kind(cargo).equals(least[group[cargo]]);
        }
    }
}
