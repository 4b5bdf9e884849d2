package org.hubcycle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hubcycle.network.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WhatIfCommandTest {
    @TempDir
    Path folder;

    @Test
    void showsWhereThePlanChangesAndWhatTheLimitsCost() throws IOException {
        Path table = folder.resolve("demand.csv");
        Cli run = Cli.run("what-if", "data/tyres.yaml", "--scale", "demand", "--steps", 4, "--output", table);
        double today = Cli.run("solve", "data/tyres.yaml", "--json")
                .json()
                .get("totalCost")
                .asDouble();
        assertThat(run.code()).isZero();
        assertThat(run.out())
                .contains(Words.decimals(today, 0), "Where the best plan changes", "breaks a limit", "no plan")
                .containsPattern("japan-russia +capacity +without it");
        assertThat(Files.readAllLines(table)).hasSize(5);
    }

    @ParameterizedTest
    @CsvSource({
        "--scale=demnad, --steps=3, demand",
        "--scale=demand, --route=indonesa, indonesia",
        "--scale=demand, --from=3, the lesser first",
        "--scale=demand, --steps=1, Give 2 to",
        "--port=Kaohsiung, --steps=3, --scale"
    })
    void badOptionsNameTheFix(String one, String other, String fix) {
        assertRefused(Cli.run("what-if", "data/tyres.yaml", one, other), fix);
    }

    @ParameterizedTest
    @CsvSource({
        "tyres, --scale=fuel-price, --steps=2, needs a fleet",
        "feeders, --scale=carbon-price, --steps=2, is a figure of a trade",
        "feeders, --scale=revenue, --steps=2, is a figure of a trade",
        "feeders, --scale=demand, --cargo=x, Name a material",
        "north-sea, --scale=charter-rates, --route=britain, is the same for every route",
        "north-sea, --scale=demand, --material=x, has no materials",
        "north-sea, --scale=demand, --port=Roterdam, Did you mean 'Rotterdam'",
        "north-sea, --scale=call-costs, --cargo=NLRTM-GBIMM, do not differ by cargo"
    })
    void aFigureOrScopeThatDoesNotApplyIsRefused(String file, String one, String other, String fix) {
        assertRefused(Cli.run("what-if", "data/" + file + ".yaml", one, other), fix);
    }

    private static void assertRefused(Cli run, String fix) {
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains(fix);
    }
}
