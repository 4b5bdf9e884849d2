package org.hubcycle.cargo;

import java.util.List;
import org.hubcycle.cost.trade.Booking;
import org.hubcycle.cost.trade.PricedTrade;
import org.hubcycle.cost.trade.Sailing;
import org.hubcycle.cost.trade.TradeModel;
import org.jspecify.annotations.Nullable;

/**
 * The best ways for a trade's cargo on given sailings: a multicommodity flow, solved exactly by column generation and
 * the dual simplex. Given other sailings, it starts from the last optimum. Not thread-safe: give each thread its own.
 *
 * <p>Its value is the margin of the cargo that is carried less the costs of its ways, and less the {@linkplain
 * TradeModel#shortfallPrice shortfall price} of what must be carried and is not.
 */
public final class CargoProgramme {
    /** While prices are far off so are the known ways, so the first rounds are short: each is twice the one before. */
    private static final int SHORT_ROUNDS = 6;

    private static final int FIRST_PIVOTS = 4;
    /**
     * Such a round also ends once the known ways fall short. New ways lift the bound again, so it goes a little
     * further.
     */
    private static final double OVERSHOOT = 1.15;

    final Basis basis;
    Legs legs;
    private final TradeModel model;
    private final KnownWays known;
    private final WayTable table;
    private final DualSimplex simplex;
    private final Rerouting rerouting;
    private final CheapestWays cheapest;
    private double value;
    private double bound;
    private @Nullable FirstPrices firstPrices;

    /** Starts with no routes. */
    public CargoProgramme(TradeModel model) {
        this.model = model;
        legs = new Legs(model);
        basis = new Basis(model);
        known = new KnownWays(model.cargoCount());
        table = new WayTable(basis);
        simplex = new DualSimplex(basis, table);
        rerouting = new Rerouting(basis, known);
        cheapest = new CheapestWays(model);
        value = basis.value();
    }

    /** Solves from cold, checks the answer against its own bound, and prices it with the full scorer. */
    public static PricedTrade price(TradeModel model, List<Sailing> sailings) {
        CargoProgramme programme = new CargoProgramme(model);
        programme.solve(sailings.toArray(Sailing[]::new), Double.NEGATIVE_INFINITY);
        return programme.priced();
    }

    /**
     * Finds the optimum for these sailings, some of whose positions may be empty.
     *
     * @param least a value below which the answer is of no interest
     * @return false as soon as the bound falls below that; the programme must then be {@linkplain #copyFrom set} anew
     */
    public boolean solve(@Nullable Sailing[] sailings, double least) {
        FirstPrices guess = firstPrices();
        Legs before = legs;
        legs = before.changedTo(sailings);
        rerouting.change(before, legs, guess);
        table.clear();
        firstPrices = null;
        boolean feasible = false;
        for (int round = 0; takeBestWays() || !feasible; round++) {
            if (bound < least) {
                return false;
            }
            if (round == 0) {
                table.load(known);
            }
            feasible = round < SHORT_ROUNDS
                    ? simplex.run(OVERSHOOT * (bound - least), FIRST_PIVOTS << round)
                    : simplex.run(Double.POSITIVE_INFINITY, Integer.MAX_VALUE);
        }
        known.prune(basis);
        value = basis.value();
        return value >= least;
    }

    public double value() {
        return value;
    }

    /** The volume that must be carried and is not. */
    public double shortfall() {
        double[] shortfall = {0};
        basis.forEachFlow((way, volume) -> shortfall[0] += way.rows.length == 0 && way.profit < 0 ? volume : 0);
        return shortfall[0];
    }

    /** The ways in use, with the routes numbered as if the empty positions were left out. */
    public List<Booking.Shipment> shipments() {
        return new Bookkeeper(basis, legs, cheapest).shipments();
    }

    /** What one more unit of capacity per time unit on a leg is worth, at most. */
    public double price(int route, int leg) {
        return basis.prices[legs.rows[route][leg]];
    }

    /** Takes over the solution of another programme of the same trade. */
    public void copyFrom(CargoProgramme other) {
        legs = other.legs;
        basis.copyFrom(other.basis);
        known.copyFrom(other.known);
        value = other.value;

        firstPrices = other.firstPrices();
    }

    /**
     * The solution, checked against its own bound and priced by the full scorer.
     *
     * @throws IllegalStateException if it does not meet the bound, or the two disagree on its profit
     */
    public PricedTrade priced() {
        basis.refresh();
        return new Bookkeeper(basis, legs, cheapest).priced();
    }

    FirstPrices firstPrices() {
        if (firstPrices == null) {
            firstPrices = new FirstPrices(legs, basis.prices);
        }
        return firstPrices;
    }

    /**
     * Gives each cargo row the best of all ways at the present prices, which yields the bound. Says whether anything
     * changed.
     */
    private boolean takeBestWays() {
        double[] prices = basis.prices;
        cheapest.setPrices(legs, prices);
        bound = 0;
        for (int place = 0; place < basis.size(); place++) {
            bound += prices[basis.fullRow[place]] * legs.capacity[basis.fullRow[place]];
        }
        boolean changed = false;
        for (int cargo = 0; cargo < basis.keys.length; cargo++) {
            double net = basis.keys[cargo].netOf(prices);
            Itinerary left = basis.leftBehind[cargo];
            Itinerary better = cheapest.best(cargo, Math.max(net, left.merit) + basis.tolerance);
            if (better != null || left.merit > net + basis.tolerance) {
                for (int column = 0; basis.splits[cargo] > 0; column++) {
                    if (basis.isColumnOf(column, cargo)) {
                        basis.makeStandIn(column);
                    }
                }
                table.setKey(better == null ? left : known.add(better));
                net = basis.keys[cargo].netOf(prices);
                changed = true;
            }
            bound += (net + basis.tolerance) * model.volume(cargo);
        }
        for (int column = 0; column < basis.size(); column++) {
            if (!basis.standIn[column]
                    && Math.abs(basis.columns[column].netOf(prices) - basis.sources[column].netOf(prices))
                            > 4 * basis.tolerance) {
                basis.makeStandIn(column);
                changed = true;
            }
        }
        return changed;
    }
}
