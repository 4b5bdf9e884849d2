package org.hubcycle.benchmark.config;

import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import org.hubcycle.benchmark.experiment.Experiment;
import org.hubcycle.io.text.FileNames;

/** Reads a benchmark config in the form that its name tells. */
public final class ExperimentFiles {
    private ExperimentFiles() {}

    public static Experiment read(Path config, Consumer<String> warnings) {
        return config.toString().toLowerCase(Locale.ROOT).endsWith(".xml")
                ? ExperimentXml.read(config, FileNames.stem(config), warnings)
                : ExperimentYaml.read(config, FileNames.stem(config), warnings);
    }
}
