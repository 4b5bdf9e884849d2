package org.hubcycle.workbench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hubcycle.PlanningTask;
import org.hubcycle.cost.Policy;
import org.hubcycle.io.OperationFile;
import org.hubcycle.io.format.CsvFolder;
import org.jspecify.annotations.Nullable;

/**
 * The opened file, and how to read it.
 *
 * @param start the file of today's plan; without one, today's routes are sailed as {@code solve} would
 * @param reader reads the file under the command's rules, and tells its argument of warnings
 */
public record Source(Path file, @Nullable Path start, Function<Consumer<String>, PlanningTask> reader) {
    /** Under the file's own rules. */
    public static Source of(Path file, @Nullable Path start) {
        return new Source(
                file,
                start,
                warnings -> PlanningTask.of(OperationFile.read(file, warnings), Policy.POWER_OF_TWO, null));
    }

    /** Differs whenever the file, a table in its folder or today's plan has been saved. */
    List<String> stamp() {
        return files().map(path -> path + " " + path.toFile().lastModified() + " "
                        + path.toFile().length())
                .toList();
    }

    boolean isOlderThan(Path other) {
        return files().allMatch(
                        path -> path.toFile().lastModified() < other.toFile().lastModified());
    }

    Stream<Path> files() {
        Stream<Path> tables = Files.isDirectory(file) ? CsvFolder.tables(file).stream() : Stream.of(file);
        return Stream.concat(tables, Stream.ofNullable(start));
    }
}
