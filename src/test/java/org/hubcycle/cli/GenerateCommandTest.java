package org.hubcycle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hubcycle.Hubcycle;
import org.hubcycle.benchmark.NetworkGenerator;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GenerateCommandTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({"thesis,n.json", "mixed,n.yaml"})
    void writesWhatTheLibraryGenerates(String family, String name) {
        Path file = folder.resolve(name);
        Cli run = Cli.run("generate", "--routes", 9, "--sources", 3, "--family", family, "--seed", 4, "--output", file);
        assertThat(run.code()).isZero();
        assertThat(Hubcycle.read(file))
                .isEqualTo(NetworkGenerator.of(NetworkGenerator.Family.named(family), 9)
                        .withSources(3)
                        .withSeed(4)
                        .generate());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--routes 0|--routes = '0': is out of range",
                "--routes 10001|Give 1 to 10000 routes",
                "--routes 5 --sources 6|--sources = '6'",
                "--routes 5 --materials-per-stop 0|--materials-per-stop = '0'",
                "--routes 5 --family mixde|Did you mean 'mixed'?",
                "--routes 10000 --sources 300|or the materials per stop, to 30"
            })
    void refusesBadCountsAndWritesNothing(String options, String message) {
        Cli run = Cli.run(Stream.concat(
                        Stream.of("generate", "--output", folder.resolve("n.json")),
                        Pattern.compile(" ").splitAsStream(options))
                .toArray());
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains(message);
        assertThat(folder).isEmptyDirectory();
    }
}
