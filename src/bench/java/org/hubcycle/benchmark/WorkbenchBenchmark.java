package org.hubcycle.benchmark;

import static java.net.HttpURLConnection.HTTP_OK;

import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.hubcycle.cost.Service;
import org.hubcycle.network.trade.Port;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.solver.Result;
import org.hubcycle.workbench.Source;
import org.hubcycle.workbench.Workbench;
import org.hubcycle.workbench.server.WorkbenchServer;

/**
 * Times the workbench's edits from the request to the last byte of the answer, which has the new profit. The server is
 * new, and its searches run in the background as they would for a planner. Arguments: a trade, and perhaps today's plan.
 */
public final class WorkbenchBenchmark {
    private static final int ROUNDS = 5;

    /** Long enough for the search for times to begin, so that the next edit meets it. */
    private static final long PAUSE_MILLIS = 350;

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Map<String, List<Double>> millis = new LinkedHashMap<>();
    private final URI address;

    private WorkbenchBenchmark(URI address) {
        this.address = address;
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        Path given = Path.of(args.length > 0 ? args[0] : "data/east-med.yaml");
        Path file = Files.copy(given, Files.createTempDirectory("workbench").resolve(given.getFileName()));
        try (Workbench workbench = Workbench.open(Source.of(file, args.length > 1 ? Path.of(args[1]) : null));
                WorkbenchServer server = new WorkbenchServer(workbench, 0)) {
            WorkbenchBenchmark benchmark = new WorkbenchBenchmark(server.address());
            benchmark.send(HttpRequest.newBuilder(server.address()));
            benchmark.send(HttpRequest.newBuilder(server.address().resolve("view?tab=map")));
            while (!workbench.screen().isTimed()) {
                Thread.sleep(PAUSE_MILLIS);
            }
            benchmark.measure(workbench.screen().today().untimed());
        }
    }

    private void measure(Result today) throws IOException, InterruptedException {
        Trade trade = (Trade) today.operation();
        List<Service> routes = today.plan().services().stream()
                .filter(route -> route.calls().size() > 2)
                .toList();
        Random random = new Random(1);
        for (int round = 0; round < ROUNDS; round++) {
            Service service = routes.get(round % routes.size());
            List<Port> others = trade.ports().stream()
                    .filter(port -> !service.calls().contains(port.id()))
                    .toList();
            String port = encode(others.get(random.nextInt(others.size())).id());
            String route = "&route=" + encode(service.route());
            edit("add a call at its best place", "action=add&port=" + port + route);
            edit("move a call", "action=move&call=0&at=2&to=" + encode(service.route()) + route);
            edit("remove a call", "action=remove&call=1" + route);
            edit(
                    "change the ships",
                    "action=ships&ships=" + (service.deployment().vessels() + 2) + route);
            send(HttpRequest.newBuilder(address.resolve("do"))
                    .POST(HttpRequest.BodyPublishers.ofString("action=today")));
            time("a port's best places", HttpRequest.newBuilder(address.resolve("places?port=" + port)));
        }
        millis.forEach((name, times) -> {
            Collections.sort(times);
            System.out.printf(
                    Locale.ROOT,
                    "%-30s median %4.0f ms, slowest %4.0f ms%n",
                    name,
                    times.get(times.size() / 2),
                    times.get(times.size() - 1));
        });
    }

    private void edit(String name, String request) throws IOException, InterruptedException {
        time(name, HttpRequest.newBuilder(address.resolve("do")).POST(HttpRequest.BodyPublishers.ofString(request)));
        time("then the map", HttpRequest.newBuilder(address.resolve("view?tab=map")));
        Thread.sleep(PAUSE_MILLIS);
    }

    private void time(String name, HttpRequest.Builder request) throws IOException, InterruptedException {
        long start = System.nanoTime();
        send(request);
        millis.computeIfAbsent(name, key -> new ArrayList<>()).add((System.nanoTime() - start) / 1e6);
    }

    private void send(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<String> response = client.send(request.build(), HttpResponse.BodyHandlers.ofString());
        if (response.statusCode() != HTTP_OK) {
            throw new IllegalStateException(response.body());
        }
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }
}
