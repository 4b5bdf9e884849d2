package org.hubcycle.benchmark;

import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Benchmark configs for tests, in which DATA stands for the folder of example networks. */
public final class Configs {
    public static final String NATIVE = """
            <plannerBenchmark xmlns="https://timefold.ai/xsd/benchmark">
              <warmUpMillisecondsSpentLimit>20</warmUpMillisecondsSpentLimit>
              <inheritedSolverBenchmark>
                <problemBenchmarks>
                  <writeOutputSolutionEnabled>true</writeOutputSolutionEnabled>
                  <inputSolutionFile>DATA/eight-routes.json</inputSolutionFile>
                </problemBenchmarks>
                <subSingleCount>2</subSingleCount>
              </inheritedSolverBenchmark>
              <solverBenchmark>
                <name>tabu</name>
                <solver>
                  <termination><moveCountLimit>500</moveCountLimit></termination>
                  <constructionHeuristic/>
                  <localSearch><localSearchType>TABU_SEARCH</localSearchType></localSearch>
                </solver>
              </solverBenchmark>
              <solverBenchmark>
                <name>bred</name>
                <solver>
                  <customPhase>
                    <customPhaseCommandClass>org.hubcycle.benchmark.SolverPhase</customPhaseCommandClass>
                    <customProperties>
                      <property name="solver" value="genetic"/>
                      <property name="population" value="6"/>
                    </customProperties>
                  </customPhase>
                </solver>
              </solverBenchmark>
            </plannerBenchmark>
            """;

    private Configs() {}

    public static Path write(Path file, String config) throws IOException {
        return Files.writeString(
                file, config.replace("DATA", Path.of("data").toAbsolutePath().toString()));
    }

    public static List<Map<String, String>> rows(Path csv) throws IOException {
        try (MappingIterator<Map<String, String>> rows = new CsvMapper()
                .readerForMapOf(String.class)
                .with(CsvSchema.emptySchema().withHeader())
                .readValues(csv.toFile())) {
            return rows.readAll();
        }
    }
}
