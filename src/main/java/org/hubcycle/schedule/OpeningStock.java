package org.hubcycle.schedule;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hubcycle.cost.traffic.BoughtRide;
import org.hubcycle.cost.traffic.Chain;
import org.hubcycle.cost.traffic.Ride;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Site;
import org.hubcycle.network.Words;

/** Lists the opening stock by place and material: the hub's, the ports', and the cargo of the ships under way. */
final class OpeningStock {
    private record Store(int route, int stop, String port, String material) {}

    private static final Comparator<Store> HUB_FIRST = Comparator.<Store, Boolean>comparing(
                    store -> store.stop() != Site.HUB)
            .thenComparingInt(Store::route)
            .thenComparingInt(Store::stop)
            .thenComparing(Store::material);

    private final Timetable timetable;
    private final Selection selection;
    private final Map<Store, Double> ashore = new TreeMap<>(HUB_FIRST);
    private final List<Stock> rows = new ArrayList<>();

    OpeningStock(Timetable timetable, Selection selection) {
        this.timetable = timetable;
        this.selection = selection;
    }

    List<Stock> list() {
        Opening opening = new Opening(timetable);
        for (int index = 0; index < timetable.flows.size(); index++) {
            Chain flow = timetable.flows.get(index);
            for (int position = 0; position <= flow.rides().size(); position++) {
                Ride ride = flow.rides().get(Math.min(position, flow.rides().size() - 1));
                store(ride.route(), timetable.site(flow, position), flow, opening.ashore[index][position]);
            }
        }
        ashore.forEach((store, quantity) -> rows.add(new Stock(
                store.stop() == Site.HUB ? Stock.Where.HUB : Stock.Where.PORT,
                timetable.routeId(store.route()),
                store.port(),
                null,
                store.material(),
                quantity)));
        timetable.rotations.stream().filter(selection::includes).forEach(this::addShips);
        addBoughtSlots();
        return List.copyOf(rows);
    }

    /** Another line's ships have no times, so this is what they have aboard on average. */
    private void addBoughtSlots() {
        Map<Store, Double> aboard = new TreeMap<>(HUB_FIRST);
        for (Chain flow : timetable.flows) {
            for (Ride ride : flow.rides().stream().filter(timetable::isBought).toList()) {
                BoughtRide bought = timetable.bought(ride);
                String port = bought.to().label();
                if (bought.transitTime() > 0 && selection.includes(BoughtRide.NAME, port)) {
                    aboard.merge(
                            new Store(ride.route(), 0, port, Timetable.material(flow)),
                            flow.rate() * bought.transitTime(),
                            Double::sum);
                }
            }
        }
        aboard.forEach((store, quantity) -> rows.add(
                new Stock(Stock.Where.ABOARD, BoughtRide.NAME, store.port(), null, store.material(), quantity)));
        requireRoom(rows.size());
    }

    private void store(int route, Site site, Chain flow, double quantity) {
        String port = site.place().port();
        if (quantity > 0 && selection.includes(timetable.routeId(route), port)) {
            ashore.merge(new Store(route, site.stop(), port, Timetable.material(flow)), quantity, Double::sum);
            requireRoom(ashore.size());
        }
    }

    private void addShips(Rotation rotation) {
        requireRoom(rotation.service.vessels());
        Map<Integer, Map<String, Double>> holds = new HashMap<>();
        for (int vessel = 1; vessel <= rotation.service.vessels(); vessel++) {
            Visit last = rotation.lastCall(vessel).visit();
            Visit next = rotation.visit(last.index() + 1);
            String port = next.place().port();
            if (selection.includes(rotation, port)) {
                int number = vessel;
                holds.computeIfAbsent(last.index(), index -> byMaterial(rotation.aboardAfter(last)))
                        .forEach((material, quantity) -> rows.add(new Stock(
                                Stock.Where.ABOARD, rotation.service.id(), port, number, material, quantity)));
                requireRoom(rows.size());
            }
        }
    }

    private static Map<String, Double> byMaterial(List<Lot> lots) {
        Map<String, Double> sums = new TreeMap<>();
        lots.forEach(lot -> sums.merge(lot.material(), lot.quantity(), Double::sum));
        return sums;
    }

    private static void requireRoom(int count) {
        if (count > Timetable.MOST_ROWS) {
            throw new InvalidInputException(
                    "The opening stock",
                    "has more than the limit of " + Words.decimals(Timetable.MOST_ROWS, 0) + " rows or ships",
                    "List a part with --route or --port, or write only the calls to a .csv or .ics file.");
        }
    }
}
