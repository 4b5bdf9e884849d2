package org.hubcycle.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.hubcycle.solver.ordering.InnerSearch;
import org.junit.jupiter.api.Test;

class SolversManualTest {
    @Test
    void namesEverySolverInnerSearchSettingAndPreset() throws IOException {
        Set<String> names = new TreeSet<>();
        Settings settings = new Settings(Map.of());
        for (Solver solver : Solvers.installed().all()) {
            names.add(solver.configure(settings).name());
        }
        for (InnerSearch inner : ServiceLoader.load(InnerSearch.class)) {
            names.add(inner.configure(settings).name());
        }
        names.addAll(settings.known);
        try (Stream<Path> presets = Files.walk(Path.of("solver-config"))) {
            presets.filter(Files::isRegularFile)
                    .forEach(preset -> names.add(
                            preset.subpath(1, preset.getNameCount()).toString().replace('\\', '/')));
        }
        String manual = Files.readString(Path.of("docs/solvers.md"));
        assertThat(names)
                .contains("innerPopulation", "xml")
                .filteredOn(name -> !manual.contains("`" + name + "`"))
                .isEmpty();
    }
}
