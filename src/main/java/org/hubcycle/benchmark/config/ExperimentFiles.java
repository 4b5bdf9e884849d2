package org.hubcycle.benchmark.config;

import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import org.hubcycle.benchmark.experiment.Experiment;

/** Reads a benchmark config in the form that its name tells. */
public final class ExperimentFiles {
    private ExperimentFiles() {}

    public static Experiment read(Path config, Consumer<String> warnings) {
        return config.toString().toLowerCase(Locale.ROOT).endsWith(".xml")
                ? ExperimentXml.read(config, stem(config), warnings)
                : ExperimentYaml.read(config, stem(config), warnings);
    }

    static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }
}
