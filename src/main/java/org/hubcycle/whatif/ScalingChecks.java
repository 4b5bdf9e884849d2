package org.hubcycle.whatif;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Material;
import org.hubcycle.network.Network;
import org.hubcycle.network.Route;
import org.hubcycle.network.Words;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.network.trade.TradeRoute;
import org.hubcycle.whatif.Scaling.Figure;
import org.jspecify.annotations.Nullable;

/** Refuses a {@link Scaling} that names a part which the file lacks, or a figure which does not differ by that part. */
final class ScalingChecks {
    private static final Set<Figure> OF_A_TRADE =
            Set.of(Figure.CARBON_PRICE, Figure.REVENUE, Figure.HANDLING_RATES, Figure.WEIGHTS, Figure.SLOT_PRICES);

    private final Scaling scaling;
    private final Figure figure;
    private final List<Fault> faults = new ArrayList<>();

    ScalingChecks(Scaling scaling) {
        this.scaling = scaling;
        figure = scaling.figure();
    }

    void check(Network network) {
        known("route", scaling.route(), network.routes().stream().map(Route::id), "network");
        known(
                "port",
                scaling.port(),
                network.sites().stream().map(site -> site.place().port()),
                "network");
        known("material", scaling.material(), network.materials().stream().map(Material::id), "network");
        checkScope();
        refuse("cargo", scaling.cargo(), "a hub network has no cargo rows", "Name a material instead.");
        if (OF_A_TRADE.contains(figure)) {
            String fix = figure == Figure.CARBON_PRICE
                    ? "Count carbon in its fuelPrice, and scale that."
                    : "Scale its demand, or write it as a trade.";
            refuseFigure("is a figure of a trade, and this is a hub network", fix);
        } else if (network.fleet() == null && (figure == Figure.FUEL_PRICE || figure == Figure.CHARTER_RATES)) {
            refuseFigure("needs a fleet, and this network has no vesselClasses", "Add them, or scale another figure.");
        }
        InvalidInputException.throwIfAny(faults);
    }

    void check(Trade trade) {
        checkScope();
        known("route", scaling.route(), trade.routes().stream().map(TradeRoute::id), "trade");
        known(
                "port",
                scaling.port(),
                trade.ports().stream().flatMap(port -> Stream.of(port.id(), port.label())),
                "trade");
        known("cargo", scaling.cargo(), trade.cargo().stream().map(Scaler::name), "trade");
        refuse("material", scaling.material(), "a trade has no materials", "Name a cargo, a port or a route instead.");
        if (figure == Figure.HOLDING_COSTS || figure == Figure.HANDLING_RATES || figure == Figure.SLOT_PRICES) {
            refuseGoods("cargo", scaling.cargo(), "a trade's ");
        }
        InvalidInputException.throwIfAny(faults);
    }

    private void checkScope() {
        String goods = scaling.material() != null ? scaling.material() : scaling.cargo();
        if (figure == Figure.CALL_COSTS || figure == Figure.SAILING_TIMES) {
            refuseGoods(scaling.material() != null ? "material" : "cargo", goods, "");
        }
        boolean global = figure == Figure.FUEL_PRICE || figure == Figure.CARBON_PRICE || figure == Figure.CHARTER_RATES;
        if (global && !scaling.equals(Scaling.of(figure))) {
            refuseFigure("is the same for every route, port and cargo", "Name none of them.");
        }
    }

    private void known(String part, @Nullable String name, Stream<String> all, String file) {
        List<String> names = all.distinct().toList();
        if (name != null && !names.contains(name)) {
            refuse(part, name, "is not in the " + file, Words.suggest(name, names));
        }
    }

    private void refuseGoods(String part, @Nullable String name, String whose) {
        refuse(part, name, whose + figure.key() + " do not differ by " + part, "Name a route or a port instead.");
    }

    private void refuseFigure(String problem, String fix) {
        refuse("scale", figure.key(), problem, fix);
    }

    /** Nothing is wrong with a part that is not named. */
    private void refuse(String part, @Nullable String name, String problem, String fix) {
        if (name != null) {
            faults.add(Fault.of(Field.of(part), name, problem, fix));
        }
    }
}
