package org.hubcycle.cargo;

import java.util.Arrays;
import java.util.List;
import org.hubcycle.cost.PricedTrade;
import org.hubcycle.cost.Sailing;
import org.hubcycle.cost.TradeModel;
import org.jspecify.annotations.Nullable;

/**
 * The best ways for a trade's cargo on given sailings: a multicommodity flow, solved exactly by column generation. Given
 * other sailings, it starts from the last optimum. Not thread-safe: give each thread its own.
 *
 * <p>Its value is the margin of the cargo that is carried less the costs of its ways, and less the {@linkplain
 * TradeModel#shortfallPrice shortfall price} of what must be carried and is not.
 */
public final class CargoProgramme {
    /** Of the trade's unit scale: a way must gain more than this a unit. */
    private static final double LEAST_GAIN = 1e-10;

    private static final int PIVOTS_BETWEEN_INVERSIONS = 2000;
    private static final int INDEX_BITS = 32;

    final Basis basis;
    Legs legs;
    private final TradeModel model;
    private final Itinerary[] leftBehind;
    private final SpareWays spares;
    private final Simplex simplex;
    private final Rerouting rerouting;
    private final CheapestWays cheapest;
    private final double tolerance;
    /** The ways that gain, and their order: the gain as a float's bits above the index. */
    private final Itinerary[] candidates;

    private final long[] order;
    private int candidateCount;
    private double value;

    /** Starts with no routes. */
    public CargoProgramme(TradeModel model) {
        this.model = model;
        legs = new Legs(model);
        leftBehind = new Itinerary[model.cargoCount()];
        Arrays.setAll(leftBehind, cargo -> new Itinerary(cargo, new int[0], new int[0], model.leftValue(cargo), false));
        basis = new Basis(model, leftBehind);
        spares = new SpareWays(leftBehind.length);
        simplex = new Simplex(basis, spares::add);
        rerouting = new Rerouting(basis, simplex, spares);
        cheapest = new CheapestWays(model);
        tolerance = LEAST_GAIN * model.unitScale() + 1e-13 * basis.prohibitive;
        candidates = leftBehind.clone();
        order = new long[leftBehind.length];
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
        Legs before = legs;
        legs = before.changedTo(sailings);
        rerouting.change(before, legs);
        while (true) {
            while (listSpareWays()) {
                enterCandidates();
            }
            if (basis.pivotsSinceInversion > PIVOTS_BETWEEN_INVERSIONS) {
                basis.refresh();
                simplex.computePrices();
                continue;
            }
            value = basis.value();
            double gap = listNewWays();
            if (candidateCount == 0) {
                return value >= least;
            }
            if (value + gap < least) {
                return false;
            }
            enterCandidates();
        }
    }

    public double value() {
        return value;
    }

    /** The volume that must be carried and is not. */
    public double shortfall() {
        double[] shortfall = {0};
        basis.forEachFlow((way, volume) ->
                shortfall[0] += way.rows.length == 0 && way.profit < 0 && volume > basis.dust ? volume : 0);
        return shortfall[0];
    }

    /** What one more unit of capacity per time unit on a leg is worth, at most. */
    public double price(int route, int leg) {
        return Math.max(0, basis.prices[legs.rows[route][leg]]);
    }

    /** Units per time unit. */
    public double load(int route, int leg) {
        return basis.load[legs.rows[route][leg]];
    }

    /** Takes over the solution of another programme of the same trade. */
    public void copyFrom(CargoProgramme other) {
        legs = other.legs;
        basis.copyFrom(other.basis);
        spares.copyFrom(other.spares);
        value = other.value;
    }

    /**
     * The solution, checked against its own bound and priced by the full scorer.
     *
     * @throws IllegalStateException if it does not meet the bound, or the two disagree on its profit
     */
    public PricedTrade priced() {
        basis.refresh();
        simplex.prepare();
        simplex.computePrices();
        return new Bookkeeper(basis, legs, cheapest).priced();
    }

    /** Lists for each cargo row the known way that gains most, and says whether there are any. */
    private boolean listSpareWays() {
        simplex.releaseLegs(tolerance);
        candidateCount = 0;
        double[] prices = basis.prices;
        for (int cargo = 0; cargo < leftBehind.length; cargo++) {
            double net = basis.keys[cargo].netOf(prices);
            Itinerary best = leftBehind[cargo];
            double bestNet = best.profit;
            for (int place = SpareWays.EACH * cargo; place < SpareWays.EACH * (cargo + 1); place++) {
                Itinerary way = spares.ways[place];
                if (way != null && way.profit > net && way.netOf(prices) > bestNet) {
                    best = way;
                    bestNet = way.netOf(prices);
                }
            }
            if (bestNet - net > tolerance) {
                list(best, bestNet - net);
            }
        }
        return candidateCount > 0;
    }

    /** Lists each cargo row's best way at these prices, if it gains. Returns what they would gain in all if slots were for sale. */
    private double listNewWays() {
        candidateCount = 0;
        cheapest.setPrices(legs, basis.prices);
        double gap = 0;
        for (int cargo = 0; cargo < leftBehind.length; cargo++) {
            double net = basis.keys[cargo].netOf(basis.prices);
            Itinerary way = cheapest.best(cargo, net + tolerance);
            double gain = way == null ? 0 : way.netOf(basis.prices) - net;
            if (way != null && gain > tolerance) {
                spares.add(way);
                list(way, gain);
                gap += gain * model.volume(cargo);
            }
        }
        return gap;
    }

    private void list(Itinerary way, double gain) {
        candidates[candidateCount] = way;
        order[candidateCount] = (long) Float.floatToRawIntBits((float) gain) << INDEX_BITS | candidateCount;
        candidateCount++;
    }

    /** The greatest gain first. Each pivot moves the prices, so each gain is worked out again. */
    private void enterCandidates() {
        Arrays.sort(order, 0, candidateCount);
        for (int rank = candidateCount - 1; rank >= 0; rank--) {
            Itinerary way = candidates[(int) order[rank]];
            double gain = way.netOf(basis.prices) - basis.keys[way.cargo].netOf(basis.prices);
            if (gain > tolerance) {
                spares.remove(way);
                simplex.enter(way, gain);
                simplex.releaseLegs(tolerance);
            }
        }
    }
}
