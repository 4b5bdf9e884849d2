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
import org.hubcycle.cost.Evaluation;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Problem;
import org.hubcycle.cost.TradeFigures;
import org.hubcycle.cost.check.LimitChecks;
import org.hubcycle.cost.scorer.FullScorer;
import org.hubcycle.cost.scorer.OwnSpeeds;
import org.hubcycle.cost.scorer.TimingModel;
import org.hubcycle.cost.traffic.Chain;
import org.hubcycle.cost.traffic.Cycle;
import org.hubcycle.cost.traffic.OtherMeans;
import org.hubcycle.cost.traffic.TradeTraffic;
import org.hubcycle.network.trade.Port;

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
    private final Rides rides;
    private final List<CargoFigures> cargo = new ArrayList<>();
    private final List<Chain> chains = new ArrayList<>();
    private final CostModel model;
    private final Evaluation evaluation;

    /** The sailings get the stays and speeds that the booking needs. */
    public PricedTrade(TradeModel trade, List<Sailing> booked, Booking booking) {
        this.trade = trade;
        this.booking = booking;
        sailings = Booking.lifting(booked, booking.shipments());
        rides = new Rides(trade, sailings);
        book();
        model = compile(sailings.stream().map(Sailing::cycle).toList());
        FullScorer scorer = new FullScorer(
                model, new Plan(sailings.stream().map(Sailing::service).toList()));
        Evaluation priced = scorer.evaluate();
        Accounts explained = new Accounts(booked, rides, booking);
        List<TradeFigures.Account> accounts = IntStream.range(0, sailings.size())
                .mapToObj(route -> explained.route(route, scorer.ownCosts(route)))
                .toList();
        double revenue = IntStream.range(0, cargo.size())
                .mapToDouble(row -> trade.revenue(row) * cargo.get(row).carried())
                .sum();
        TradeFigures figures = new TradeFigures(
                revenue,
                accounts.stream().mapToDouble(TradeFigures.Account::co2).sum(),
                accounts,
                cargo,
                explained.boxes(),
                explained.slots(),
                explained.idleShips());
        List<BrokenLimit> broken = new ArrayList<>(priced.brokenLimits());
        broken.addAll(new LimitChecks(model).check(trade, sailings, cargo));
        evaluation = withTimes(new Evaluation(priced.costs(), priced.routes(), priced.hubFormula(), broken, figures));
    }

    private Evaluation withTimes(Evaluation plain) {
        if (sailings.stream().allMatch(sailing -> sailing.pacing() == null)) {
            return plain;
        }
        boolean timed = sailings.get(0).isTimed();
        Evaluation paced = OwnSpeeds.price(
                model,
                plain,
                route -> IntStream.range(0, sailings.get(route).route().size())
                        .map(Objects.requireNonNull(sailings.get(route).pacing())::minutes)
                        .toArray(),
                timed);
        return timed
                ? new TimingModel(model, paced, trade.isOnOneClock()).price(Timetables.departures(sailings))
                : paced;
    }

    /** The plan compiled for choosing the times of its calls, with its cargo on these ways. It must have no times. */
    public TimingModel timingModel() {
        return new TimingModel(model, evaluation, trade.isOnOneClock());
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
        List<OtherMeans> otherMeans = new ArrayList<>();
        for (int index = 0; index < booking.brought().size(); index++) {
            Port port = trade.trade().ports().get(index);
            if (booking.brought().get(index) != 0) {
                otherMeans.add(new OtherMeans(
                        port.id(), booking.brought().get(index), Objects.requireNonNull(port.emptyCost())));
            }
        }
        return CostModel.compile(
                new TradeTraffic(trade.trade(), cycles, chains, penalties, trade.boughtRides(), otherMeans));
    }

    private void book() {
        Map<Integer, List<CargoFigures.Way>> ways = new HashMap<>();
        for (Booking.Shipment shipment : booking.shipments()) {
            chains.add(rides.chain(shipment));
            ways.computeIfAbsent(shipment.cargo(), row -> new ArrayList<>()).add(rides.way(shipment));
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

    /** From departure at the origin to arrival at the destination, with the longest wait at each transfer. */
    public double transitTime(Booking.Shipment shipment) {
        return rides.transitTime(shipment);
    }
}
