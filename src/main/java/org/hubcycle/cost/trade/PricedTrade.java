package org.hubcycle.cost.trade;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hubcycle.cost.BrokenLimit;
import org.hubcycle.cost.CargoFigures;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Costs;
import org.hubcycle.cost.Evaluation;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Problem;
import org.hubcycle.cost.TradeFigures;
import org.hubcycle.cost.check.LimitChecks;
import org.hubcycle.cost.scorer.FullScorer;
import org.hubcycle.cost.ship.RouteTerms;
import org.hubcycle.cost.traffic.Chain;
import org.hubcycle.cost.traffic.Cycle;
import org.hubcycle.cost.traffic.Passage;
import org.hubcycle.cost.traffic.Ride;
import org.hubcycle.cost.traffic.TradeTraffic;
import org.hubcycle.network.TurkishStraits;

/**
 * A trade's sailings and cargo, priced by the full scorer: the ways become chains of rides, and from there on a trade
 * is priced as a hub network is.
 */
public final class PricedTrade {
    /** Less than this share of a row is rounding. */
    private static final double DUST = 1e-9;

    private final TradeModel trade;
    private final List<Sailing> sailings;
    private final Booking booking;
    private final List<CargoFigures> cargo = new ArrayList<>();
    private final List<Chain> chains = new ArrayList<>();
    private final CostModel model;
    private final Evaluation evaluation;

    public PricedTrade(TradeModel trade, List<Sailing> sailings, Booking booking) {
        this.trade = trade;
        this.sailings = List.copyOf(sailings);
        this.booking = booking;
        book();
        model = compile(sailings.stream().map(Sailing::cycle).toList());
        FullScorer scorer = new FullScorer(
                model, new Plan(sailings.stream().map(Sailing::service).toList()));
        Evaluation priced = scorer.evaluate();
        List<TradeFigures.Account> accounts = IntStream.range(0, sailings.size())
                .mapToObj(route -> account(route, scorer.ownCosts(route)))
                .toList();
        double revenue = IntStream.range(0, cargo.size())
                .mapToDouble(row -> trade.revenue(row) * cargo.get(row).carried())
                .sum();
        TradeFigures figures = new TradeFigures(
                revenue,
                accounts.stream().mapToDouble(TradeFigures.Account::co2).sum(),
                accounts,
                cargo);
        List<BrokenLimit> broken = new ArrayList<>(priced.brokenLimits());
        broken.addAll(new LimitChecks(model).check(trade, sailings, cargo));
        evaluation = new Evaluation(priced.costs(), priced.routes(), priced.hubFormula(), broken, figures);
    }

    public List<Sailing> sailings() {
        return sailings;
    }

    public Booking booking() {
        return booking;
    }

    public Evaluation evaluation() {
        return evaluation;
    }

    public double profit() {
        return evaluation.profit();
    }

    /** The volume that must be carried and is not. */
    public double shortfall() {
        return Objects.requireNonNull(evaluation.trade()).shortfall();
    }

    /** The routes just as they sail, with this cargo. */
    public Problem problem() {
        return Problem.of(model, trade.policy(), trade.basePeriod());
    }

    /** The thesis's problem for these flows: intervals, ships, speeds and courses are open again. */
    public Problem withFlowsFixed() {
        return Problem.of(
                compile(sailings.stream()
                        .map(sailing -> sailing.route().ships().cycle())
                        .toList()),
                trade.policy(),
                trade.basePeriod());
    }

    private CostModel compile(List<Cycle> cycles) {
        double penalties = IntStream.range(0, cargo.size())
                .mapToDouble(row -> trade.penalty(row) * cargo.get(row).left())
                .sum();
        return CostModel.compile(new TradeTraffic(trade.trade(), cycles, chains, penalties));
    }

    private void book() {
        Map<Integer, List<CargoFigures.Way>> ways = new HashMap<>();
        for (Booking.Shipment shipment : booking.shipments()) {
            chains.add(chain(shipment));
            ways.computeIfAbsent(shipment.cargo(), row -> new ArrayList<>()).add(way(shipment));
        }
        for (int row = 0; row < trade.cargoCount(); row++) {
            List<CargoFigures.Way> own = ways.getOrDefault(row, List.of());
            double carried = own.stream().mapToDouble(CargoFigures.Way::volume).sum();
            boolean all = carried >= trade.volume(row) * (1 - DUST);
            cargo.add(new CargoFigures(
                    trade.trade().cargo().get(row),
                    all ? trade.volume(row) : carried,
                    own,
                    all ? null : booking.reasons().get(row)));
        }
    }

    private Chain chain(Booking.Shipment shipment) {
        List<Ride> rides = new ArrayList<>();
        for (Booking.Aboard ride : shipment.rides()) {
            TradeShips route = sailings.get(ride.route()).route();
            int from = route.port(ride.call());
            int to = route.port(ride.call() + ride.legs());
            rides.add(new Ride(
                    ride.route(),
                    ride.call(),
                    ride.legs(),
                    rides.isEmpty()
                            ? trade.wayCosts().endQuay(from)
                            : trade.wayCosts().transferQuay(from),
                    rides.size() == shipment.rides().size() - 1
                            ? trade.wayCosts().endQuay(to)
                            : trade.wayCosts().transferQuay(to)));
        }
        return new Chain(
                trade.cargoName(shipment.cargo()),
                shipment.volume(),
                trade.kind(shipment.cargo()).transitCost(),
                trade.maxTransitTime(shipment.cargo()),
                rides);
    }

    private CargoFigures.Way way(Booking.Shipment shipment) {
        List<CargoFigures.Stretch> rides = new ArrayList<>();
        for (Booking.Aboard ride : shipment.rides()) {
            Cycle cycle = sailings.get(ride.route()).route().ships().cycle();
            rides.add(new CargoFigures.Stretch(
                    cycle.id(),
                    cycle.call(ride.call()).port(),
                    cycle.call(ride.call() + ride.legs()).port(),
                    ride.call(),
                    ride.legs()));
        }
        return new CargoFigures.Way(shipment.volume(), transitTime(shipment), rides);
    }

    /** From departure at the origin to arrival at the destination, with the longest wait at each transfer. */
    public double transitTime(Booking.Shipment shipment) {
        Booking.Aboard last = shipment.rides().get(shipment.rides().size() - 1);
        double time = -sailings.get(last.route()).stay(last.call() + last.legs());
        Sailing before = null;
        for (Booking.Aboard ride : shipment.rides()) {
            Sailing sailing = sailings.get(ride.route());
            time += before == null ? 0 : trade.wayCosts().transferWait(before.interval(), sailing.interval());
            for (int leg = ride.call(); leg < ride.call() + ride.legs(); leg++) {
                time += sailing.legTime(leg % sailing.route().size());
            }
            before = sailing;
        }
        return time;
    }

    /** The Turkish Straits are open sea to a trade that gives them neither a fee nor a delay. */
    private boolean isWorthNaming(String canal) {
        return !TurkishStraits.areNamed(canal)
                || trade.trade().canals().stream().anyMatch(delay -> TurkishStraits.areNamed(delay.id()))
                || trade.trade().fleet().classes().stream()
                        .flatMap(ship -> ship.canalFees().keySet().stream())
                        .anyMatch(TurkishStraits::areNamed);
    }

    private TradeFigures.Account account(int route, Costs costs) {
        Sailing sailing = sailings.get(route);
        RouteTerms terms = model.terms(route);
        List<TradeFigures.Leg> legs = new ArrayList<>();
        double filled = 0;
        double miles = 0;
        for (int leg = 0; leg < terms.cycle.size(); leg++) {
            Passage passage = terms.cycle.passage(leg);
            double value = booking.slotValues().get(route).get(leg);
            legs.add(new TradeFigures.Leg(
                    terms.cycle.call(leg).port(),
                    terms.cycle.call(leg + 1).port(),
                    passage.miles(),
                    passage.canals().stream().filter(this::isWorthNaming).toList(),
                    terms.load[leg] * sailing.interval(),
                    value < trade.scales().shortfallPrice() / 100 ? value : null,
                    passage.estimated()));
            filled += terms.load[leg] * passage.miles();
            miles += passage.miles();
        }
        return new TradeFigures.Account(
                legs,
                costs,
                sailing.burnt() * trade.trade().co2PerTonOfFuel(),
                miles == 0 ? 0 : filled / miles / sailing.capacity());
    }
}
