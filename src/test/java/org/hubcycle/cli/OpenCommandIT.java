package org.hubcycle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hubcycle.report.html.Phrases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar as a script would use it. */
@Timeout(120)
class OpenCommandIT {
    @TempDir
    Path folder;

    private Process start(String... args) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-jar", "target/hubcycle.jar"));
        command.addAll(List.of(args));
        return new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    /** Opens the file, makes these requests, and kills the server. */
    private String lastAnswer(Path file, String... requests) throws Exception {
        Process server = start("open", file.toString(), "--no-browser");
        try {
            String address = server.inputReader(StandardCharsets.UTF_8).readLine();
            assertThat(address).matches("http://127\\.0\\.0\\.1:\\d+/\\w+/");
            String answer = "";
            for (String request : requests) {
                answer = HttpClient.newHttpClient()
                        .send(
                                HttpRequest.newBuilder(URI.create(address + "do"))
                                        .POST(HttpRequest.BodyPublishers.ofString(request))
                                        .build(),
                                HttpResponse.BodyHandlers.ofString())
                        .body();
            }
            return answer;
        } finally {
            server.destroyForcibly().waitFor();
        }
    }

    @Test
    void aKilledServerLosesNoAlternative() throws Exception {
        Path file = Files.copy(Path.of("data/tyres.yaml"), folder.resolve("tyres.yaml"));
        lastAnswer(file, "action=base&days=35", "action=keep&name=Five+weeks");
        Cli evaluated =
                Cli.run("evaluate", file, "--plan", folder.resolve("tyres-alternatives/Five weeks.json"), "--json");
        assertThat(lastAnswer(file, "action=today", "action=open&name=Five+weeks"))
                .contains(
                        "Opened Five weeks",
                        Phrases.figure(evaluated.json().get("totalCost").asDouble()));
    }
}
