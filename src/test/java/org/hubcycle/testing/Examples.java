package org.hubcycle.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Problem;
import org.hubcycle.io.NetworkFiles;
import org.hubcycle.network.Material;
import org.hubcycle.network.Network;
import org.hubcycle.network.Place;
import org.hubcycle.network.Rates;
import org.hubcycle.network.Route;
import org.hubcycle.network.Stop;
import org.hubcycle.network.TimeUnit;

/** The networks in {@code data/}, and small ones written as YAML. */
public final class Examples {
    private Examples() {}

    public static CostModel model(String name) {
        return NetworkFiles.read(Path.of("data", name.contains(".") ? name : name + ".json"), warning -> {});
    }

    public static Problem problem(String name) {
        return Problem.of(model(name));
    }

    public static Path write(Path folder, String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A route of one stop that the hub supplies, whose own cost is {@code callCost / t + slope * t} plus nothing. */
    public static Route.Builder plainRoute(String id, double callCost, double slope) {
        Place port = Place.builder(id)
                .demand(Map.of("goods", 2.0))
                .holdingCost(Rates.of(slope))
                .handlingCost(Rates.of(0))
                .build();
        return Route.builder(id).hubCallCost(callCost).stops(List.of(Stop.of(port, 0, 0)));
    }

    /** A network, timed in days, of {@link #plainRoute}s. */
    public static Network plainNetwork(Route.Builder... routes) {
        Place hub = Place.builder("Hub")
                .supplies(List.of("goods"))
                .holdingCost(Rates.of(0))
                .handlingCost(Rates.of(0))
                .build();
        return Network.of(
                "plain",
                TimeUnit.DAY,
                List.of(new Material("goods", 0)),
                hub,
                Stream.of(routes).map(Route.Builder::build).toList());
    }
}
