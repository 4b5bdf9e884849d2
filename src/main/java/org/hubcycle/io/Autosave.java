package org.hubcycle.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubcycle.cost.Plan;
import org.hubcycle.io.plan.PlanTree;
import org.hubcycle.io.text.FileNames;
import org.hubcycle.io.tree.Node;
import org.hubcycle.network.Internal;
import org.hubcycle.network.Operation;
import org.hubcycle.solver.Draft;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.Status;
import org.jspecify.annotations.Nullable;

/**
 * Saves a run's best design as it goes, on a thread of its own, so that a crash loses little. Each save replaces the last
 * in one step. It holds a plan's choices alone, since a draft has not been priced in full.
 */
@Internal
public final class Autosave implements Consumer<Draft>, AutoCloseable {
    public static final int SECONDS = 20;

    private final Operation operation;
    private final Path input;
    private final List<Path> outputs;
    private final Consumer<String> messages;
    private final AtomicReference<@Nullable Draft> unsaved = new AtomicReference<>();
    private @Nullable ScheduledExecutorService timer;
    /** Where there is no output to save in. */
    private @Nullable Path spare;

    private boolean announced;
    private boolean warned;
    private boolean closed;

    /**
     * Saves nothing until it is started.
     *
     * @param outputs where the result will go, none of which is an input. Without any, a new file is made beside the input
     * @param messages hears where the drafts go, and if they cannot be saved
     */
    public Autosave(Operation operation, Path input, List<Path> outputs, Consumer<String> messages) {
        this.operation = operation;
        this.input = input;
        // A pipe can take only one document.
        this.outputs = outputs.stream()
                .filter(file -> !Files.exists(file) || Files.isRegularFile(file))
                .toList();
        this.messages = messages;
    }

    public synchronized Autosave start() {
        timer = Executors.newSingleThreadScheduledExecutor();
        var unused = timer.scheduleWithFixedDelay(this::save, SECONDS, SECONDS, TimeUnit.SECONDS);
        return this;
    }

    @Override
    public void accept(Draft draft) {
        unsaved.set(draft);
    }

    /** A failure must not end the run, and the next turn tries again. */
    synchronized void save() {
        Draft draft = unsaved.get();
        if (draft == null || closed) {
            return;
        }
        try {
            Plan plan = draft.plan().get();
            if (!plan.services().isEmpty()) {
                write(plan);
            }
            unsaved.compareAndSet(draft, null);
        } catch (RuntimeException | OutOfMemoryError e) {
            if (!warned) {
                messages.accept("Warning: The best design so far could not be saved. " + e.getMessage());
            }
            warned = true;
        }
    }

    private void write(Plan plan) {
        if (outputs.isEmpty() && spare == null) {
            spare = newFile();
        }
        List<Path> files = spare == null ? outputs : List.of(spare);
        Node.Mapping document = PlanTree.draft(plan, operation);
        files.forEach(file -> PlanFiles.write(document, operation, file));
        if (!announced) {
            messages.accept("Saving the best design every " + SECONDS + " s. If the run is killed, go on with --start "
                    + files.get(0) + (spare == null ? " and another --output." : " in a new run."));
        }
        announced = true;
    }

    /** No file has its name, so it is neither an input nor the draft of an earlier run. */
    private Path newFile() {
        Path whole = input.toAbsolutePath().normalize();
        Path folder = Stream.of(whole.getParent(), Path.of("").toAbsolutePath())
                .filter(each -> each != null && Files.isWritable(each))
                .findFirst()
                .orElse(Path.of(System.getProperty("java.io.tmpdir")));
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number ->
                        folder.resolve(FileNames.stem(whole) + "-draft" + (number == 1 ? "" : "-" + number) + ".json"))
                .filter(file -> !Files.exists(file, LinkOption.NOFOLLOW_LINKS))
                .findFirst()
                .orElseThrow();
    }

    /** Returns once no draft can overwrite the result. */
    @Override
    public synchronized void close() {
        closed = true;
        if (timer != null) {
            timer.shutdown();
        }
    }

    /** Once the result is delivered. A file beside the input goes, unless the run was interrupted and may be taken up again. */
    public synchronized void finish(Result result) throws IOException {
        if (spare != null && result.status() == Status.INTERRUPTED) {
            ResultFiles.write(result, spare);
        } else if (spare != null) {
            Files.deleteIfExists(spare);
        }
    }
}
