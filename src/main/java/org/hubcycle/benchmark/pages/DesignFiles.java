package org.hubcycle.benchmark.pages;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hubcycle.benchmark.experiment.Experiment;
import org.hubcycle.benchmark.experiment.ProblemInstance;
import org.hubcycle.benchmark.experiment.TimefoldBenchmarker;
import org.hubcycle.benchmark.experiment.TrialResult;
import org.hubcycle.benchmark.statistics.ExperimentResults;
import org.hubcycle.io.PlanFiles;

/** Keeps each trade's best design, which a run under a time limit may never find again. */
public final class DesignFiles {
    public static final String FOLDER = "designs";

    private DesignFiles() {}

    /** The file of each trade, by its name. */
    public static Map<String, Path> in(Path folder, Experiment experiment) {
        Map<String, Path> files = new LinkedHashMap<>();
        Set<String> taken = new HashSet<>();
        for (ProblemInstance instance : experiment.instances()) {
            if (instance instanceof ProblemInstance.OpenTrade) {
                String stem = TimefoldBenchmarker.folderName(instance.name(), taken);
                files.put(instance.name(), folder.resolve(FOLDER).resolve(stem + ".json"));
            }
        }
        return files;
    }

    public static void write(ExperimentResults results, Path folder) {
        Map<String, Path> files = in(folder, results.experiment);
        for (ProblemInstance instance : results.experiment.instances()) {
            if (instance instanceof ProblemInstance.OpenTrade trade) {
                results.best(instance)
                        .map(TrialResult::design)
                        .ifPresent(design -> PlanFiles.write(
                                design.plan(),
                                trade.problem().trade(),
                                Objects.requireNonNull(files.get(trade.name()))));
            }
        }
    }
}
