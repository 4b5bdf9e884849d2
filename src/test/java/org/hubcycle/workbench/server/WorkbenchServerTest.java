package org.hubcycle.workbench.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hubcycle.workbench.Source;
import org.hubcycle.workbench.WestMed;
import org.hubcycle.workbench.Workbench;
import org.hubcycle.workbench.page.Tab;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Speaks plain HTTP to a server of its own, since Java's client will not send a foreign Host. */
@Timeout(120)
class WorkbenchServerTest {
    private static final String MARKUP = "<img src=x>&\\\"";

    @TempDir
    static Path folder;

    private static Workbench workbench;
    private static WorkbenchServer server;
    private static String root;
    private static String host;

    private record Answer(int status, String text) {}

    @BeforeAll
    static void start() throws IOException {
        WestMed trade = WestMed.in(folder);
        trade.replace("name: west-med", "name: \"" + MARKUP + "\"");
        trade.replace("id: tunisia", "id: \"route" + MARKUP + "\"");
        trade.replace("id: large", "id: \"class" + MARKUP + "\"");
        trade.replace("Valencia", "ESVLC");
        trade.replace("name: ESVLC", "name: Valencia<img src=x>");
        workbench = Workbench.open(Source.of(trade.file(), null));
        server = new WorkbenchServer(workbench, 0);
        root = server.address().getPath();
        host = "Host: " + server.address().getAuthority();
    }

    @AfterAll
    static void stop() {
        server.close();
        workbench.close();
    }

    private static Answer send(String method, String path, String body, String... headers) throws IOException {
        try (Socket socket =
                new Socket(server.socket().getAddress(), server.socket().getPort())) {
            String head = Stream.of(headers).map(header -> header + "\r\n").collect(Collectors.joining());
            socket.getOutputStream()
                    .write((method + " " + path + " HTTP/1.1\r\n" + head + "Connection: close\r\nContent-Length: "
                                    + body.length() + "\r\n\r\n" + body)
                            .getBytes(StandardCharsets.UTF_8));
            String text = new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Answer(Integer.parseInt(text.substring(9, 12)), text);
        }
    }

    private static Answer get(String name) throws IOException {
        return send("GET", root + name, "", host);
    }

    private static Answer act(String body) throws IOException {
        return send("POST", root + "do", body, host);
    }

    @Test
    void itListensOnLoopbackUnderAFreshToken() throws IOException {
        assertThat(server.socket().getAddress().isLoopbackAddress()).isTrue();
        assertThat(root).matches("/[0-9a-f]{36}/");
        try (WorkbenchServer other = new WorkbenchServer(workbench, 0)) {
            assertThat(other.address().getPath()).isNotEqualTo(root);
        }
    }

    @Test
    void withoutTheTokenNothingIsShownOrDone() throws IOException {
        for (String path :
                List.of("/", "/desk", "/" + "0".repeat(36) + "/", root.substring(0, 36) + "/", root.substring(0, 37))) {
            assertThat(send("GET", path, "", host).status()).as(path).isEqualTo(403);
            assertThat(send("POST", path + "do", "action=keep&name=refused", host)
                            .status())
                    .isEqualTo(403);
        }
        assertThat(workbench.screen().kept()).doesNotContainKey("refused");
    }

    @Test
    void aForeignHostOrOriginIsRefused() throws IOException {
        int port = server.socket().getPort();
        for (List<String> headers : List.of(
                List.<String>of(),
                List.of("Host: other.invalid:" + port),
                List.of("Host: 127.0.0.1"),
                List.of(host, "Host: other.invalid"),
                List.of(host, "Origin: http://other.invalid"),
                List.of(host, "Origin: null"),
                List.of(host, "Origin: http://127.0.0.1:" + port + "0"))) {
            Answer answer = send("POST", root + "do", "action=keep&name=refused", headers.toArray(String[]::new));
            assertThat(answer.status()).as("%s", headers).isEqualTo(403);
        }
        assertThat(workbench.screen().kept()).doesNotContainKey("refused");
        assertThat(send("GET", root, "", "Host: localhost:" + port, "Origin: http://localhost:" + port)
                        .status())
                .isEqualTo(200);
    }

    @Test
    void aLargeRequestOrAnotherMethodOrFileIsRefused() throws IOException {
        assertThat(act("action=keep&name=" + "x".repeat(9000)).status()).isEqualTo(413);
        assertThat(get("places?port=" + "x".repeat(9000)).status()).isEqualTo(413);
        assertThat(get("do?action=undo").status()).isEqualTo(405);
        assertThat(send("PUT", root + "desk", "", host).status()).isEqualTo(405);
        for (String name : List.of("west-med.yaml", "../west-med.yaml", "Guard.class", "%2e%2e/Guard.class")) {
            assertThat(get(name).status()).as(name).isEqualTo(404);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "'', action: is empty",
        "action=fly, is unknown",
        "action=keep&name=%zz, not encoded",
        "action=ships&route=spain&ships=1.5, not a whole number",
        "action=ships&route=spain&ships=1e12, not a whole number",
        "action=interval&route=spain&days=NaN, not a number",
        "action=remove&route=spain&call=-1, not a call",
        "action=remove&route=spain&call=1&edition=-1, changed before",
        "action=improve&seconds=0, out of range",
        "action=improve&seconds=1&changes=-1, is negative",
        "action=lock&route=none&locked=true, not a route",
        "action=report&name=none, not among the alternatives"
    })
    void aBadRequestIsExplainedAndChangesNothing(String body, String message) throws IOException {
        int edition = workbench.screen().edition();
        Answer answer = act(body);
        assertThat(answer.status()).isEqualTo(400);
        assertThat(answer.text()).contains("text/plain", message);
        assertThat(workbench.screen().edition()).isEqualTo(edition);
    }

    @Test
    void namesFromTheFileStayTextInEveryView() throws Exception {
        assertThat(act("action=remove&route=spain&call=1").status()).isEqualTo(200);
        assertThat(act("action=keep&name=kept").status()).isEqualTo(200);
        WestMed.await(() -> workbench.screen().isTimed());
        List<String> views = new ArrayList<>(List.of("", "desk?after=-1", "places?port=ESVLC"));
        Stream.of(Tab.values()).forEach(tab -> views.add("view?tab=" + tab.key()));
        for (String view : views) {
            Answer answer = get(view);
            assertThat(answer.status()).as(answer.text()).isEqualTo(200);
            assertThat(answer.text()).contains("script-src 'self'").doesNotContain("<img");
        }
        assertThat(get("").text()).contains("route&lt;img src=x&gt;&amp;&quot;", "Valencia&lt;img");
    }
}
