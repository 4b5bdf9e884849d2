package org.hubcycle.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubcycle.cost.Intervals;
import org.hubcycle.cost.TradeFigures;
import org.hubcycle.cost.TradeFigures.Account;
import org.hubcycle.cost.TradeFigures.BoughtSlots;
import org.hubcycle.cost.TradeFigures.Boxes;
import org.hubcycle.cost.TradeFigures.IdleShips;
import org.hubcycle.cost.TradeFigures.Leg;
import org.hubcycle.cost.TradeFigures.Stay;
import org.hubcycle.network.Internal;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.Words;
import org.hubcycle.solver.Result;
import org.jspecify.annotations.Nullable;

/** The tables of a trade's stays, tons, plugs, boxes, bought slots and idle ships. */
@Internal
public final class VoyageDigest {
    private static final String NO_PRICE = "no price";

    private final Result result;
    private final TradeFigures figures;
    private final TradeDigest names;
    private final TimeUnit unit;

    /** A leg or a call, what it holds or lifts, and the value of more. */
    private record Scarce(
            String place,
            String route,
            double used,
            @Nullable Double value) {}

    private VoyageDigest(Result result) {
        this.result = result;
        figures = result.trade().orElseThrow();
        names = new TradeDigest(result);
        unit = result.operation().timeUnit();
    }

    /** Those that have rows. */
    public static List<Listing<?>> of(Result result) {
        VoyageDigest digest = new VoyageDigest(result);
        return Stream.<Listing<?>>of(
                        digest.fullLegs("ton", "Deadweight", "Tons", Leg::tons, Leg::tonValue),
                        digest.fullLegs("plug", "Reefer plugs", "Reefers", Leg::plugs, Leg::plugValue),
                        digest.stays(),
                        digest.cranes(),
                        digest.boxes(),
                        digest.slots(),
                        digest.idleShips())
                .filter(listing -> !listing.rows().isEmpty())
                .toList();
    }

    private Listing<Scarce> fullLegs(
            String what, String title, String load, Function<Leg, Double> used, Function<Leg, @Nullable Double> value) {
        List<Scarce> legs = new ArrayList<>();
        for (int route = 0; route < figures.routes().size(); route++) {
            for (Leg leg : account(route).legs()) {
                legs.add(new Scarce(names.leg(leg), id(route), used.apply(leg), value.apply(leg)));
            }
        }
        String lead = "The most that one more " + what + " would earn on each sailing of a leg that has none to spare.";
        return scarce(new Listing<>(what + "s", title, lead, dearestFirst(legs)), "Leg", load, what);
    }

    /** A call whose stay grows with its lifts has its route's value, and is not listed again. */
    private Listing<Scarce> cranes() {
        List<Scarce> calls = new ArrayList<>();
        for (int route = 0; route < figures.routes().size(); route++) {
            Account account = account(route);
            for (int call = 0; call < account.stays().size(); call++) {
                Stay stay = account.stays().get(call);
                if (!isSame(stay.hourValue(), account.hourValue())) {
                    String port = names.port(account.legs().get(call).from());
                    calls.add(new Scarce(port, id(route), stay.lifts(), stay.hourValue()));
                }
            }
        }
        String lead = "The most that one more hour of lifts would earn on each sailing, where a stay is fixed.";
        return scarce(new Listing<>("cranes", "Crane time", lead, dearestFirst(calls)), "Call", "Lifts", "hour");
    }

    private static boolean isSame(@Nullable Double one, @Nullable Double other) {
        return (one == null || other == null) ? Objects.equals(one, other) : Intervals.same(one, other);
    }

    private static List<Scarce> dearestFirst(List<Scarce> all) {
        Function<Scarce, Double> value = each -> Objects.requireNonNullElse(each.value(), Double.POSITIVE_INFINITY);
        return all.stream()
                .filter(each -> value.apply(each) > 0)
                .sorted(Comparator.comparing(value).reversed())
                .toList();
    }

    private static Listing<Scarce> scarce(Listing<Scarce> listing, String place, String used, String what) {
        return listing.text(place, Scarce::place)
                .text("Route", Scarce::route)
                .amount(used, Scarce::used)
                .amount("One more " + what + " earns", Scarce::value, NO_PRICE);
    }

    private Listing<Integer> stays() {
        List<Integer> routes = IntStream.range(0, figures.routes().size())
                .filter(route -> !account(route).stays().isEmpty())
                .boxed()
                .toList();
        String lead = "Each voyage's stays and lifts, and what an hour saved on it would earn.";
        return new Listing<>("stays", "Time in port", lead, routes)
                .text("Route", this::id)
                .text(
                        "Stays (hours)",
                        route -> account(route).stays().stream()
                                .map(stay -> Words.decimals(24 * unit.toDays(stay.length()), 1))
                                .collect(Collectors.joining(", ")))
                .amount(
                        "Lifts",
                        route -> account(route).stays().stream()
                                .mapToDouble(Stay::lifts)
                                .sum())
                .amount("An hour earns", route -> account(route).hourValue(), NO_PRICE);
    }

    private Listing<Boxes> boxes() {
        List<Boxes> ports = figures.boxes();
        boolean otherMeans = ports.stream().anyMatch(port -> port.brought() + port.takenAway() > 0);
        String lead = "Empty boxes a " + unit.key() + ", by ship" + (otherMeans ? " and by other means" : "")
                + ", and what one more at each port is worth.";
        Listing<Boxes> listing = new Listing<>("boxes", "Empty boxes", lead, ports)
                .text("Port", port -> names.port(port.port()))
                .amount("Landed", Boxes::landed)
                .amount("Shipped", Boxes::shipped);
        if (otherMeans) {
            listing.amount("Brought", Boxes::brought).amount("Taken away", Boxes::takenAway);
        }
        return listing.amount("A box is worth", Boxes::value, NO_PRICE);
    }

    private Listing<BoughtSlots> slots() {
        List<BoughtSlots> bought = figures.slots().stream()
                .filter(slots -> slots.laden() + slots.empties() > 0)
                .toList();
        String lead = "Slots bought each " + unit.key() + ", and what one more on offer would earn beyond its price.";
        Listing<BoughtSlots> listing = new Listing<>("bought-slots", "Bought slots", lead, bought)
                .text(
                        "Ride",
                        slots -> names.port(slots.offer().from()) + " to "
                                + names.port(slots.offer().to()))
                .amount("Price", slots -> slots.offer().price())
                .amount("Laden", BoughtSlots::laden);
        if (!figures.boxes().isEmpty()) {
            listing.amount("Empty", BoughtSlots::empties);
        }
        return listing.amount("On offer", slots -> slots.offer().capacity(), "any")
                .amount("One more earns", BoughtSlots::value, NO_PRICE);
    }

    private Listing<IdleShips> idleShips() {
        String lead = "Owned ships that do not sail cost their charter, less what they earn sublet.";
        return new Listing<>("idle-ships", "Idle ships", lead, figures.idleShips())
                .text("Class", IdleShips::vesselClass)
                .amount("Idle ships", IdleShips::count)
                .amount("Cost a " + unit.key(), IdleShips::cost);
    }

    private Account account(int route) {
        return figures.routes().get(route);
    }

    private String id(int route) {
        return result.routes().get(route).id();
    }
}
