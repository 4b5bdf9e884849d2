package org.hubcycle.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hubcycle.design.Designer;
import org.hubcycle.solver.Solver;
import org.hubcycle.testing.Examples;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds the example of docs/plugins.md as a stranger would, and some broken relatives of it. */
class PluginsTest {
    @TempDir
    static Path folder;

    private static String example;
    private static Path jar;

    @BeforeAll
    static void buildTheExample() throws IOException {
        example = Plugins.excerpt("docs/plugins.md", Plugins.JAVA_EXAMPLE);
        jar = folder.resolve("my annealing.jar");
        Plugins.tool("jar", "--create", "--file", jar, "-C", build(example, "example.Annealing"), ".");
    }

    private static Path build(String source, String service) throws IOException {
        Path classes = Plugins.compile(folder, "Annealing", source);
        Examples.write(Files.createDirectories(classes.resolve("META-INF/services")), Solver.class.getName(), service);
        return classes;
    }

    @Test
    void theExampleIsListedOnlyWhilePluggedIn() {
        assertThat(Cli.run("solvers", "--plugins", jar).out()).contains("exact", "annealing", "doubles or halves");
        assertThat(Cli.run("solvers", "--plugins", folder).out()).contains("annealing");
        assertThat(Cli.run("solvers").out()).doesNotContain("doubles or halves");
    }

    @Test
    void theExampleSolvesFromAConfig() throws IOException {
        Path config = Examples.write(folder, "annealing.yaml", "{solver: annealing, settings: {steps: 100000}}");
        JsonNode result = Cli.run("solve", "data/mixed-50.json", "--plugins", jar, "--config", config, "--json")
                .json();
        assertThat(result.get("stopReason").asText()).isEqualTo("cooled after 100000 steps");
        assertThat(result.get("totalCost").asDouble()).isCloseTo(2_491_622.78, withinPercentage(0.5));
    }

    @Test
    void theDesignerIsListedDesignsAndEntersABenchmark() throws IOException {
        Path classes =
                Plugins.compile(folder, "Threshold", Plugins.excerpt("docs/plugins.md", "^package designs;.*?^}"));
        Examples.write(
                Files.createDirectories(classes.resolve("META-INF/services")),
                Designer.class.getName(),
                "designs.Threshold");
        Path trade = Examples.write(folder, "triangle.yaml", DesignCommandTest.TRIANGLE);
        assertThat(Cli.run("solvers", "--plugins", classes).out())
                .containsSubsequence("exact", "Designer", "threshold");
        assertThat(Cli.run("design", trade, "--plugins", classes, "--solver", "threshold", "--set", "steps=900")
                        .out())
                .contains("profit 7,100.00", "900 steps taken");
        Path config = Examples.write(
                folder,
                "race.yaml",
                "{networks: [triangle.yaml], solvers: [{solver: threshold, settings: {steps: 900}}]}");
        assertThat(Cli.run("benchmark", config, "--plugins", classes, "--output", folder.resolve("race"))
                        .out())
                .containsPattern("threshold +1 +7,100.00");
    }

    @Test
    void aBrokenPluginIsNamedWithItsFault() throws IOException {
        assertRefused(folder.resolve("absent.jar"), "no such file");
        assertRefused(Path.of("pom.xml"), "cannot be read as a jar");
        assertRefused(Files.createTempDirectory(folder, "empty"), "holds no solver");
        assertRefused(build(example, "example.Misspelt"), "example.Misspelt not found");
        assertRefused(
                build(example.replace("\"annealing\"", "\"exact\""), "example.Annealing"), "Give it another name");
        assertRefused(build(example.replace("200_000", "Integer.parseInt(\"lots\")"), "example.Annealing"), "\"lots\"");
    }

    @Test
    void aPluginForANewerJavaSaysSo() throws IOException {
        Path classes = build(example, "example.Annealing");
        Path type = classes.resolve("example/Annealing.class");
        byte[] bytes = Files.readAllBytes(type);
        int majorVersionAt = 7;
        bytes[majorVersionAt] = Byte.MAX_VALUE;
        Files.write(type, bytes);
        assertRefused(classes, "--release 17");
    }

    private static void assertRefused(Path plugin, String reason) {
        Cli run = Cli.run("solvers", "--plugins", plugin);
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).startsWith(plugin.toString()).contains(reason).hasLineCount(1);
    }
}
