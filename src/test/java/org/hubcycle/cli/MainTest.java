package org.hubcycle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
    @ParameterizedTest
    @ValueSource(strings = {"data/tyres.yaml", "data/feeders.yaml", "no-such-file.yaml", "nul\0.yaml"})
    void aPlainSolveSaysWhatAParsedOneDoes(String file) {
        Cli plain = Cli.run("solve", file);
        Cli parsed = Cli.run("solve", "--", file);
        assertThat(plain.code()).isEqualTo(parsed.code());
        assertThat(plain.err()).isEqualTo(parsed.err());
        assertThat(withoutSeconds(plain)).isEqualTo(withoutSeconds(parsed));
    }

    @Test
    void aFlagIsNotTakenForAFile() {
        assertThat(Cli.run("solve", "--help").out()).startsWith("Usage: hubcycle solve");
    }

    @Test
    void aCommandThatNeedsAnotherSaysSo() {
        Cli run = Cli.run("import");
        assertThat(run.code()).isEqualTo(Main.BAD_INPUT);
        assertThat(run.err()).contains("Missing required subcommand", "See 'hubcycle import --help'.");
    }

    private static String withoutSeconds(Cli run) {
        return run.out().replaceAll("[\\d.]+ s,", "");
    }
}
