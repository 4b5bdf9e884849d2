package org.hubcycle.workbench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hubcycle.PlanningTask;
import org.hubcycle.cost.Plan;
import org.hubcycle.io.OutputChecks;
import org.hubcycle.io.PlanFiles;
import org.hubcycle.io.ResultFiles;
import org.hubcycle.io.text.FileNames;
import org.hubcycle.io.text.TextFiles;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.report.Report;
import org.hubcycle.solver.PlanComparison;
import org.hubcycle.solver.Result;

/** The one folder, beside the opened file, in which the workbench writes. An alternative is a plan file there. */
public final class AlternativeFiles {
    /** No alternative can have this name. */
    private static final String SCREEN = ".screen";

    private static final String PLAN = ".json";
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N} _+,()&'.-]{0,59}");
    private static final Pattern WINDOWS_DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

    private final Source source;
    private final Path folder;

    /** What an alternative can be saved as, besides its plan. */
    public enum Output {
        WORKBOOK,
        REPORT
    }

    AlternativeFiles(Source source) {
        this.source = source;
        Path file = source.file().toAbsolutePath().normalize();
        folder = file.resolveSibling(FileNames.stem(file) + "-alternatives");
    }

    /** Of the plans in the folder, the oldest first. */
    List<String> names() {
        File[] files = Files.isSymbolicLink(folder) ? null : folder.toFile().listFiles();
        return Stream.of(files == null ? new File[0] : files)
                .filter(file -> file.getName().endsWith(PLAN) && file.isFile())
                .sorted(Comparator.comparingLong(File::lastModified).thenComparing(File::getName))
                .map(file -> file.getName().substring(0, file.getName().length() - PLAN.length()))
                .filter(name -> NAME.matcher(name).matches())
                .toList();
    }

    /** @throws InvalidInputException unless the name is free, and can be a file's on any system */
    void checkNew(String name) {
        if (!NAME.matcher(name).matches() || WINDOWS_DEVICE.matcher(name).matches()) {
            throw new InvalidInputException(
                    "'" + name + "'",
                    "cannot name a file",
                    "Use up to 60 letters, digits, spaces and _+,()&'.- and begin with a letter or a digit.");
        }
        if (names().stream().anyMatch(name::equalsIgnoreCase)) {
            throw new InvalidInputException(name, "is kept already", "Give another name, or delete that one first.");
        }
    }

    Plan read(String name, PlanningTask task) {
        return task.readPlan(path(name + PLAN), warning -> {});
    }

    Path write(String name, Result result) {
        Path file = writable(name + PLAN);
        if (result.operation() instanceof Trade trade) {
            PlanFiles.write(result.plan(), trade, file);
        } else {
            PlanFiles.write(result.plan(), result.network(), file);
        }
        return file;
    }

    Path write(String name, Output output, PlanComparison againstToday) {
        Path file = writable(name + (output == Output.REPORT ? ".html" : ".xlsx"));
        if (output == Output.REPORT) {
            Report.write(againstToday.after(), againstToday.before().plan(), file);
        } else {
            ResultFiles.write(againstToday.after(), againstToday.before(), file);
        }
        return file;
    }

    /** Workbooks and reports stay. */
    void delete(String name) {
        Path file = writable(name + PLAN);
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw failure(file, "deleted", e);
        }
    }

    /** What the screen showed last, unless that was today's plan. Its times hold only if the file has not changed since. */
    Optional<Plan> readScreen(PlanningTask task) {
        Path file = folder.resolve(SCREEN + PLAN);
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        Plan plan = read(SCREEN, task);
        return Optional.of(plan.hasTimes() && source.isOlderThan(file) ? plan : plan.choices());
    }

    void writeScreen(Scenario shown) {
        if (!shown.isToday()) {
            write(SCREEN, shown.result());
        } else if (Files.exists(folder.resolve(SCREEN + PLAN))) {
            delete(SCREEN);
        }
    }

    private Path writable(String fileName) {
        Path file = path(fileName);
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw failure(folder, "made", e);
        }
        OutputChecks.check(List.of(file), source.files().toList());
        return file;
    }

    /** A link could lead anywhere. */
    private Path path(String fileName) {
        Path file = folder.resolve(fileName);
        for (Path each : List.of(folder, file)) {
            if (Files.isSymbolicLink(each)) {
                throw new InvalidInputException(
                        each.toString(),
                        "is a link, and the workbench stays beside the opened file",
                        "Remove the link.");
            }
        }
        return file;
    }

    private static InvalidInputException failure(Path file, String verb, IOException e) {
        return new InvalidInputException(
                file.toString(), "cannot be " + verb + ": " + TextFiles.cause(e), "Check the folder's permissions.");
    }
}
