package org.hubcycle.cost;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.hubcycle.network.Internal;
import org.hubcycle.network.Operation;
import org.hubcycle.network.trade.Features;
import org.hubcycle.network.trade.Trade;
import org.jspecify.annotations.Nullable;

/** A cost per time unit, term by term. */
public final class Costs {
    private static final List<CostTerm> ALL = List.of(CostTerm.values());
    private static final List<CostTerm> WITHOUT_FLEET = ALL.subList(0, ALL.indexOf(CostTerm.CHARTER));

    private static final List<CostTerm> WITH_FLEET = ALL.subList(0, ALL.indexOf(CostTerm.CANAL_FEES));

    private final double[] amounts = new double[ALL.size()];
    private final List<CostTerm> terms;

    @Internal
    public Costs(Operation operation) {
        terms = operation instanceof Trade trade
                ? termsOf(Features.of(trade))
                : operation.fleet() != null ? WITH_FLEET : WITHOUT_FLEET;
    }

    private static List<CostTerm> termsOf(Features features) {
        return ALL.stream()
                .filter(term -> switch (term) {
                    case EMPTIES -> features.empties();
                    case IDLE_SHIPS -> features.ownedShips();
                    case BOUGHT_SLOTS -> features.boughtSlots();
                    default -> true;
                })
                .toList();
    }

    @Internal
    public void add(CostTerm term, double amount) {
        amounts[slot(term)] += amount;
    }

    /** The terms that the network has, in the order to show them. */
    public List<CostTerm> terms() {
        return terms;
    }

    public double get(CostTerm term) {
        return amounts[slot(term)];
    }

    public double total() {
        double total = 0;
        for (double amount : amounts) {
            total += amount;
        }
        return total;
    }

    @SuppressWarnings("EnumOrdinal") // The index never leaves this class.
    private static int slot(CostTerm term) {
        return term.ordinal();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Costs costs && Arrays.equals(amounts, costs.amounts);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(amounts);
    }

    @Override
    public String toString() {
        return terms.stream().map(term -> term.key() + "=" + get(term)).collect(Collectors.joining(", ", "{", "}"));
    }
}
