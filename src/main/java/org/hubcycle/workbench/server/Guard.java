package org.hubcycle.workbench.server;

import com.sun.net.httpserver.HttpExchange;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Keeps out all but the page itself. The token keeps out other users of this computer, and the checks of Host and Origin
 * other sites in the browser, also one whose name has been pointed at this computer.
 */
final class Guard {
    private static final int TOKEN_BYTES = 18;
    private static final int HTTP_PORT = 80;

    private final String root;
    private final List<String> hosts;

    Guard(int port) {
        byte[] token = new byte[TOKEN_BYTES];
        new SecureRandom().nextBytes(token);
        root = "/" + HexFormat.of().formatHex(token) + "/";
        String suffix = port == HTTP_PORT ? "" : ":" + port;
        hosts = List.of("127.0.0.1" + suffix, "localhost" + suffix);
    }

    URI address() {
        return URI.create("http://" + hosts.get(0) + root);
    }

    /** What the request asks for after the token; empty if it is refused. */
    Optional<String> admit(HttpExchange request) {
        List<String> host = request.getRequestHeaders().getOrDefault("Host", List.of());
        if (host.size() != 1 || !hosts.contains(host.get(0))) {
            return Optional.empty();
        }
        List<String> origins = request.getRequestHeaders().getOrDefault("Origin", List.of());
        String path = Objects.requireNonNullElse(request.getRequestURI().getRawPath(), "");
        boolean admitted = origins.stream().allMatch(("http://" + host.get(0))::equals)
                && path.length() >= root.length()
                && MessageDigest.isEqual(bytes(path.substring(0, root.length())), bytes(root));
        return admitted ? Optional.of(path.substring(root.length())) : Optional.empty();
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
