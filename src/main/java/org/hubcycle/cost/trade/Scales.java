package org.hubcycle.cost.trade;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hubcycle.cost.ship.FleetRates;
import org.hubcycle.network.trade.Cargo;
import org.hubcycle.network.trade.Magnitudes;
import org.hubcycle.network.trade.Trade;

/**
 * The sizes by which a search measures a trade's money, so that no setting or tolerance depends on its currency. They
 * rest on medians: one large figure, such as the penalty that marks contract cargo, moves none that steers a search.
 *
 * @param shipCost what a usual ship costs at sea per time unit; above 0
 * @param shipWorth that, or more where cargo pays well and ships are few
 * @param usualGain the most that carrying a unit gains, of the cargo that does not stand out
 * @param unit a large amount for one unit, of which the programme resolves a billionth
 * @param shortfallPrice charged for a unit that must be carried and is not, so that this comes before all profit
 */
public record Scales(double shipCost, double shipWorth, double usualGain, double unit, double shortfallPrice) {
    /** A figure stands out if it is so many times the median of its kind. */
    private static final double OUTLIER = 10;
    /** No freight pays for so many periods of its slot, even if it is the only cargo. */
    private static final double MOST_SLOT_PERIODS = 50;
    /** Of the gain that a ship could carry, where ships are not scarce. */
    private static final double USUAL_COST_SHARE = 0.45;
    /** A double resolves prices of so many times the unit scale beside the programme's tolerance. */
    private static final double RANGE = 1e4;

    private static final double ABOVE_ALL_GAINS = 100;

    /** {@code gains} are by cargo row: what carrying a unit gains over leaving it, before the costs of its way. */
    static Scales of(Trade trade, FleetRates rates, WayCosts costs, double period, double[] gains) {
        double[] atSea = IntStream.range(0, rates.classes.length)
                .mapToDouble(rates::costAtSea)
                .toArray();
        double slot = period
                * median(IntStream.range(0, atSea.length)
                        .mapToDouble(index -> atSea[index] / rates.classes[index].capacity())
                        .toArray());
        double ceiling = Math.min(OUTLIER * median(gains), slot > 0 ? MOST_SLOT_PERIODS * slot : Double.MAX_VALUE);
        double usual = Arrays.stream(gains).filter(gain -> gain <= ceiling).reduce(0, Math::max);
        CargoKind laden = CargoKind.PLAIN;
        Frequency ships = new Frequency(period, false);
        double unit = Math.max(Math.max(usual, slot), median(gains) / RANGE);
        unit = Math.max(
                unit,
                median(IntStream.range(0, trade.ports().size())
                        .mapToDouble(port -> costs.transfer(laden, port, ships, ships) + costs.end(laden, port, ships))
                        .toArray()));
        unit = unit > 0 ? unit : 1;
        double largest = Arrays.stream(gains).reduce(0, Math::max);
        double shortfall = Math.max(RANGE * unit, ABOVE_ALL_GAINS * largest);
        double dearest = trade.cargo().stream().anyMatch(Cargo::mustBeCarried) ? shortfall : largest;
        double ship = meanShipCost(atSea, rates, trade.ports().size());
        ship = ship > 0 ? ship : unit;
        double worth = USUAL_COST_SHARE * gainPerShip(trade, rates, period, gains, usual);
        return new Scales(ship, Math.max(ship, worth), usual, Math.max(unit, dearest / RANGE), shortfall);
    }

    private static double meanShipCost(double[] atSea, FleetRates rates, int ports) {
        double cost = 0;
        double ships = 0;
        double ceiling = OUTLIER * median(atSea);
        for (int vesselClass = 0; vesselClass < atSea.length; vesselClass++) {
            int count = atSea[vesselClass] > ceiling ? 0 : Math.min(rates.available(vesselClass), ports);
            cost += count * atSea[vesselClass];
            ships += count;
        }
        return ships == 0 ? 0 : cost / ships;
    }

    /** The gain of the cargo on offer, as far as the fleet could take it in one load, for each ship. */
    private static double gainPerShip(Trade trade, FleetRates rates, double period, double[] gains, double usual) {
        double ships = 0;
        double room = 0;
        for (int vesselClass = 0; vesselClass < rates.classes.length; vesselClass++) {
            ships += rates.available(vesselClass);
            room += rates.available(vesselClass) * rates.classes[vesselClass].capacity() / period;
        }
        double gain = 0;
        double volume = 0;
        for (int row = 0; row < gains.length; row++) {
            double offered = Math.min(trade.cargo().get(row).volume(), room / 2);
            gain += offered * Math.max(0, Math.min(usual, gains[row]));
            volume += offered;
        }
        return gain == 0 ? 0 : gain * Math.min(1, room / volume) / ships;
    }

    private static double median(double[] figures) {
        return Magnitudes.median(Arrays.stream(figures));
    }
}
