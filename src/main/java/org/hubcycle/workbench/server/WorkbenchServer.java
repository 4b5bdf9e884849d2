package org.hubcycle.workbench.server;

import static java.net.HttpURLConnection.HTTP_BAD_METHOD;
import static java.net.HttpURLConnection.HTTP_BAD_REQUEST;
import static java.net.HttpURLConnection.HTTP_ENTITY_TOO_LARGE;
import static java.net.HttpURLConnection.HTTP_FORBIDDEN;
import static java.net.HttpURLConnection.HTTP_INTERNAL_ERROR;
import static java.net.HttpURLConnection.HTTP_NOT_FOUND;
import static java.net.HttpURLConnection.HTTP_NO_CONTENT;
import static java.net.HttpURLConnection.HTTP_OK;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Resources;
import org.hubcycle.network.Words;
import org.hubcycle.report.Excerpts;
import org.hubcycle.workbench.Screen;
import org.hubcycle.workbench.Workbench;
import org.hubcycle.workbench.page.Page;
import org.hubcycle.workbench.page.PortPlaces;
import org.hubcycle.workbench.page.Tab;

/** Serves one workbench on the loopback interface. */
public final class WorkbenchServer implements AutoCloseable {
    private static final int MOST_REQUEST_BYTES = 8192;

    /** The report's drawings have styles of their own, but no script can come from anywhere but here. */
    private static final String POLICY = "default-src 'none'; script-src 'self'; connect-src 'self'; img-src data:;"
            + " style-src 'self' 'unsafe-inline'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    private final Workbench workbench;
    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Guard guard;

    private record Response(int status, String type, String body) {
        static Response html(String body) {
            return new Response(HTTP_OK, "text/html", body);
        }

        static Response text(int status, String body) {
            return new Response(status, "text/plain", body);
        }
    }

    /**
     * Starts to listen, on a free port if {@code port} is 0.
     *
     * @throws IOException if the port is taken or not allowed
     */
    public WorkbenchServer(Workbench workbench, int port) throws IOException {
        // Otherwise each answer waits 40 ms for the acknowledgement of its headers.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        this.workbench = workbench;
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
        guard = new Guard(server.getAddress().getPort());
        server.createContext("/", this::handle);
        server.setExecutor(threads);
        server.start();
    }

    /** The page's address, with the token without which every request is refused. */
    public URI address() {
        return guard.address();
    }

    InetSocketAddress socket() {
        return server.getAddress();
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            Response response = answer(exchange);
            Headers headers = exchange.getResponseHeaders();
            headers.set("Content-Type", response.type() + "; charset=utf-8");
            headers.set("Content-Security-Policy", POLICY);
            headers.set("X-Content-Type-Options", "nosniff");
            headers.set("Referrer-Policy", "same-origin");
            headers.set("Cache-Control", "no-store");
            byte[] body = exchange.getRequestMethod().equals("HEAD")
                    ? new byte[0]
                    : response.body().getBytes(StandardCharsets.UTF_8);
            exchange.sendResponseHeaders(response.status(), body.length == 0 ? -1 : body.length);
            exchange.getResponseBody().write(body);
        }
    }

    private Response answer(HttpExchange exchange) throws IOException {
        String name = guard.admit(exchange).orElse(null);
        if (name == null) {
            return Response.text(HTTP_FORBIDDEN, "Open the address that 'hubcycle open' printed when it last started.");
        }
        boolean acts = name.equals("do");
        if (!exchange.getRequestMethod().equals(acts ? "POST" : "GET")) {
            return Response.text(HTTP_BAD_METHOD, "That method is not allowed here.");
        }
        byte[] fields = acts
                ? exchange.getRequestBody().readNBytes(MOST_REQUEST_BYTES + 1)
                : Objects.requireNonNullElse(exchange.getRequestURI().getRawQuery(), "")
                        .getBytes(StandardCharsets.UTF_8);
        if (fields.length > MOST_REQUEST_BYTES) {
            return Response.text(
                    HTTP_ENTITY_TOO_LARGE, "A request may have " + Words.count(MOST_REQUEST_BYTES, "byte") + ".");
        }
        try {
            return answer(name, new Form(new String(fields, StandardCharsets.UTF_8)));
        } catch (RuntimeException e) {
            return Response.text(
                    e instanceof InvalidInputException ? HTTP_BAD_REQUEST : HTTP_INTERNAL_ERROR, Workbench.explain(e));
        }
    }

    private Response answer(String name, Form form) {
        Screen screen = workbench.screen();
        return switch (name) {
            case "" -> Response.html(new Page(screen).document());
            case "do" -> {
                Actions.perform(form, workbench);
                yield Response.html(new Page(workbench.screen()).desk());
            }
            case "desk" ->
                form.whole("after") == screen.revision() && screen.improvement() == null
                        ? Response.text(HTTP_NO_CONTENT, "")
                        : Response.html(new Page(screen).desk());
            case "view" ->
                Response.html(Stream.of(Tab.values())
                        .filter(tab -> tab.key().equals(form.text("tab")))
                        .findFirst()
                        .orElseThrow(() -> form.unknown("tab"))
                        .html(screen));
            case "places" -> Response.html(PortPlaces.html(screen, form.text("port")));
            case "report.css" -> new Response(HTTP_OK, "text/css", Excerpts.style());
            case "workbench.css" -> resource(name, "text/css");
            case "workbench.js", "calls.js", "patch.js" -> resource(name, "text/javascript");
            default -> Response.text(HTTP_NOT_FOUND, "There is no such page.");
        };
    }

    private static Response resource(String name, String type) {
        return new Response(HTTP_OK, type, Resources.text(WorkbenchServer.class, name));
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdown();
    }
}
