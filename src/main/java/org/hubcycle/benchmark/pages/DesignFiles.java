package org.hubcycle.benchmark.pages;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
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

    /** The file of each trade. */
    public static Map<ProblemInstance.OpenTrade, Path> in(Path folder, Experiment experiment) {
        Map<ProblemInstance.OpenTrade, Path> files = new LinkedHashMap<>();
        Set<String> taken = new HashSet<>();
        for (ProblemInstance instance : experiment.instances()) {
            if (instance instanceof ProblemInstance.OpenTrade trade) {
                String stem = TimefoldBenchmarker.folderName(trade.name(), taken);
                files.put(trade, folder.resolve(FOLDER).resolve(stem + ".json"));
            }
        }
        return files;
    }

    public static void write(ExperimentResults results, Path folder) {
        in(folder, results.experiment)
                .forEach((trade, file) -> results.best(trade)
                        .map(TrialResult::design)
                        .ifPresent(design ->
                                PlanFiles.write(design.plan(), trade.problem().trade(), file)));
    }
}
