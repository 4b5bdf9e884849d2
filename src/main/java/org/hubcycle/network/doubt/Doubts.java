package org.hubcycle.network.doubt;

import static org.hubcycle.network.ValueChecks.each;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import org.hubcycle.network.Field;
import org.hubcycle.network.Fleet;
import org.hubcycle.network.Network;
import org.hubcycle.network.Operation;
import org.hubcycle.network.Place;
import org.hubcycle.network.Position;
import org.hubcycle.network.Route;
import org.hubcycle.network.Stop;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.VesselClass;
import org.hubcycle.network.Words;
import org.hubcycle.network.doubt.LegDoubts.End;
import org.hubcycle.network.trade.PortNames;
import org.hubcycle.network.trade.Trade;
import org.jspecify.annotations.Nullable;

/** Finds the figures that no ship or port could have, and those that say something else than was likely meant. */
public final class Doubts {
    /** Beyond the fastest ferries. */
    static final double MOST_KNOTS = 45;

    private static final double MOST_DRAFT = 30;
    static final double LONG_STAY_DAYS = 7;

    private static final double LONG_LEG_DAYS = 365;

    private final TimeUnit unit;
    private final LegDoubts legs;
    private final Map<String, List<Doubt>> byKind = new LinkedHashMap<>();

    private Doubts(TimeUnit unit, LegDoubts legs) {
        this.unit = unit;
        this.legs = legs;
    }

    /** {@code detour} gives the miles that land may add to the straight line between two places. */
    public static List<Doubt> of(Operation operation, ToDoubleBiFunction<Position, Position> detour) {
        Doubts doubts = new Doubts(operation.timeUnit(), new LegDoubts(detour));
        Fleet fleet = operation.fleet();
        if (fleet != null) {
            each(Field.of("vesselClasses"), fleet.classes(), doubts::ship);
        }
        End hub = null;
        if (operation instanceof Network network) {
            hub = doubts.network(network);
        } else if (operation instanceof Trade trade) {
            PortNames names = new PortNames(trade.ports());
            new TradeDoubts(trade, doubts, doubts.legs).find();
            new ProportionDoubts(trade, names, doubts).find();
            new VoyageDoubts(trade, names, doubts.unit, doubts).find();
            new BoxDoubts(trade, trade.cargo(), trade.fleet().classes(), doubts).find();
        }
        List<Doubt> all = new ArrayList<>();
        for (List<Doubt> kind : doubts.byKind.values()) {
            all.addAll(Doubt.fewOf(kind));
        }
        all.addAll(doubts.legs.find(hub));
        return all;
    }

    private void ship(Field field, VesselClass ship) {
        double speed = Math.max(ship.designSpeed(), ship.maxSpeed());
        if (speed > MOST_KNOTS) {
            add(
                    "speed",
                    field.key(speed == ship.designSpeed() ? "designSpeed" : "maxSpeed"),
                    "class " + ship.id() + " makes " + Words.number(speed)
                            + " knots, which no cargo ship does. Check the figure and its unit.");
        }
        Double draft = ship.draft();
        if (draft != null && draft > MOST_DRAFT) {
            add(
                    "draft",
                    field.key("draft"),
                    "class " + ship.id() + " draws " + Words.number(draft)
                            + " m, which no ship does. If feet are meant, write " + Words.number(draft) + " ft.");
        }
    }

    private End network(Network network) {
        End hub = place(Field.of("hub"), network.hub());
        for (int i = 0; i < network.routes().size(); i++) {
            Route route = network.routes().get(i);
            End last = hub;
            for (int position = 0; position < route.stops().size(); position++) {
                Stop stop = route.stops().get(position);
                End here = place(Field.route(i).key("stops").item(position), stop.place());
                time(here.field(), "sailingTime", stop.sailingTime(), last, here);
                if (stop.distance() != null && !stop.distanceEstimated()) {
                    legs.addDistance(here.field().key("distance"), last, here, stop.distance());
                }
                last = here;
            }
            time(Field.route(i), "returnTime", route.returnTime(), last, hub);
            if (route.returnDistance() != null && !route.returnEstimated()) {
                legs.addDistance(Field.route(i).key("returnDistance"), last, hub, route.returnDistance());
            }
            if (!route.isLoop() && route.stops().size() > 1 && last.name().equalsIgnoreCase(hub.name())) {
                add(
                        "shuttle",
                        last.field().key("port"),
                        "route " + route.id() + " ends at the hub, " + hub.name()
                                + ", but is a shuttle: it sails all the way round and then all the way back. To make it a loop, remove this stop and give its "
                                + (network.fleet() == null
                                        ? "sailingTime as the route's returnTime."
                                        : "distance as the route's returnDistance."));
            }
        }
        return hub;
    }

    private End place(Field field, Place place) {
        stay(field, place.port(), place.portTime());
        if (place.berthing().berths() != null && place.portTime() == 0) {
            add(
                    "berths",
                    field.key("berths"),
                    place.port()
                            + " has no portTime, so a call holds a berth for only a minute. Give the length of each call.");
        }
        return new End(place.port(), place.position(), field);
    }

    private void time(Field field, String key, @Nullable Double time, End from, End to) {
        if (time != null && unit.toDays(time) >= LONG_LEG_DAYS) {
            tooLong(field, key, "the leg from " + from.name() + " to " + to.name(), time, "d");
        } else if (time != null) {
            legs.addTime(field.key(key), from, to, unit.toDays(time));
        }
    }

    void stay(Field field, String port, double time) {
        if (unit.toDays(time) >= LONG_STAY_DAYS) {
            tooLong(field, "portTime", "each call at " + port, time, "h");
        }
    }

    /** What to say of a route's stays if one lasts a week or more; null if none does. */
    public static @Nullable String ofStays(List<Double> stays, TimeUnit unit) {
        return stays.stream()
                .filter(stay -> unit.toDays(stay) >= LONG_STAY_DAYS)
                .findFirst()
                .map(stay -> "holds a call of " + unit.describe(stay) + ". A stay with no unit is in " + unit.key()
                        + "s; if hours are meant, write " + Words.number(stay) + "h")
                .orElse(null);
    }

    void tooLong(Field field, String key, String what, double time, String likelyUnit) {
        add(
                key,
                field.key(key),
                what + " takes " + unit.describe(time) + ". A " + key + " with no unit is in " + unit.key() + "s; if "
                        + (likelyUnit.equals("h") ? "hours" : "days") + " are meant, write " + Words.number(time)
                        + likelyUnit + ".");
    }

    void add(String kind, Field field, String remark) {
        byKind.computeIfAbsent(kind, key -> new ArrayList<>()).add(new Doubt(field, remark));
    }
}
