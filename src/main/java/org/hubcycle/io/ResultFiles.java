package org.hubcycle.io;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.hubcycle.deployment.Alternative;
import org.hubcycle.io.plan.PlanTables;
import org.hubcycle.io.plan.ResultTree;
import org.hubcycle.io.text.FileNames;
import org.hubcycle.io.tree.JsonFormat;
import org.hubcycle.network.Internal;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.solver.Result;
import org.jspecify.annotations.Nullable;

/** Writes results. Each can be read back as a plan. */
public final class ResultFiles {
    private ResultFiles() {}

    /**
     * Checks, before solving, that the file's ending names a format for results.
     *
     * @throws InvalidInputException if not
     */
    public static void checkFormat(Path file) {
        FileNames.requireEnding(file, PlanFiles.ENDINGS);
    }

    /** Writes a result in the format that the file's ending names. A CSV file holds the routes alone. */
    public static void write(Result result, Path file) {
        write(result, null, file);
    }

    /** Likewise. A trade's result then also says what changed from the {@code baseline}, and what that gains. */
    public static void write(Result result, @Nullable Result baseline, Path file) {
        PlanFiles.write(ResultTree.of(result, baseline), result.operation(), file);
    }

    public static void writeJson(Result result, Writer out) throws IOException {
        writeJson(result, null, out);
    }

    public static void writeJson(Result result, @Nullable Result baseline, Writer out) throws IOException {
        JsonFormat.write(ResultTree.of(result, baseline), out);
    }

    /** Writes results side by side, as the list {@code alternatives}. */
    @Internal
    public static void writeJson(List<Alternative> alternatives, Writer out) throws IOException {
        JsonFormat.write(ResultTree.of(alternatives), out);
    }

    /** Writes what becomes of each row of a trade's cargo, as a .csv or .xlsx table. */
    public static void writeCargo(Result result, Path file) {
        TableFiles.write(
                file,
                List.of(PlanTables.cargo(ResultTree.of(result, null), result.operation(), FileNames.isWorkbook(file))));
    }
}
