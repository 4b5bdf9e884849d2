package org.hubcycle.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.workbench.Source;
import org.hubcycle.workbench.Workbench;
import org.hubcycle.workbench.server.WorkbenchServer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "open",
        sortOptions = false,
        description = "Change a plan in the browser, and see its profit at once.",
        footer = "%nIt serves this computer alone, until Ctrl-C.")
final class OpenCommand extends Subcommand {
    private static final int LAST_PORT = 65_535;
    private static final long POLL_NANOS = 100_000_000;

    @Mixin
    private ProblemOptions input = new ProblemOptions();

    @Option(
            names = "--start",
            paramLabel = "PLAN",
            description = "Today's plan. Default: the file's routes as solve would sail them.")
    private @Nullable Path start;

    @Option(names = "--port", paramLabel = "N", description = "Listen on this port. Default: any free one.")
    private int port;

    @Option(names = "--no-browser", description = "Only print the address.")
    private boolean noBrowser;

    @Override
    public Integer call() throws IOException {
        if (port < 0 || port > LAST_PORT) {
            throw badPort("is out of range");
        }

        try (Workbench workbench = Workbench.open(new Source(input.network, start, input::pose))) {
            return Interruption.guard(err(), interrupted -> serve(workbench, interrupted));
        }
    }

    private int serve(Workbench workbench, BooleanSupplier interrupted) {
        // Closed here too, since after a signal the program ends as soon as this returns.
        try (workbench;
                WorkbenchServer server = new WorkbenchServer(workbench, port)) {
            workbench.screen().notices().warnings().forEach(this::warn);
            out().println(server.address());
            out().flush();
            if (!noBrowser) {
                browse(server.address().toString());
            }
            while (!interrupted.getAsBoolean() && !Thread.interrupted()) {
                LockSupport.parkNanos(POLL_NANOS);
            }
            return Main.INTERRUPTED;
        } catch (IOException e) {
            throw badPort("is taken or not allowed");
        }
    }

    private InvalidInputException badPort(String problem) {
        return new InvalidInputException(Fault.of(
                Field.of("--port"),
                String.valueOf(port),
                problem,
                "Give another from 1024 to " + LAST_PORT + ", or leave it out."));
    }

    /** By the system's own command, since Java's needs its desktop module, which servers' Javas lack. */
    private void browse(String address) {
        String system = System.getProperty("os.name");
        List<String> command = system.startsWith("Windows")
                ? List.of("rundll32", "url.dll,FileProtocolHandler", address)
                : List.of(system.startsWith("Mac") ? "open" : "xdg-open", address);
        try {
            new ProcessBuilder(command)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            warn("No browser could be started. Open the address in one yourself.");
        }
    }
}
