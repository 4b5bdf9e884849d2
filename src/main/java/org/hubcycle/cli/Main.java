package org.hubcycle.cli;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.solver.NoPlanException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code hubcycle} command. */
@Command(
        name = "hubcycle",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        description = "Finds how often each route of a hub-and-spoke sea cargo network should sail.")
public final class Main {
    static final int BAD_INPUT = 2;
    static final int NO_PLAN = 3;
    static final int INTERRUPTED = 130;
    private static final int FAILURE = 1;

    private static final List<String> COMMANDS = List.of(
            "solve", "evaluate", "timetable", "what-if", "convert", "import", "generate", "benchmark", "solvers");

    private Main() {}

    public static void main(String[] args) {
        int code = run(open(FileDescriptor.out), open(FileDescriptor.err), args);
        System.exit(code);
    }

    /** Runs one command line and returns its exit code. */
    static int run(PrintWriter out, PrintWriter err, String... args) {
        CommandLine line = new CommandLine(new Main());
        // Reading a command's annotations is most of the start-up time, so only the one asked for is loaded.
        for (String name : args.length > 0 && COMMANDS.contains(args[0]) ? List.of(args[0]) : COMMANDS) {
            command(name).ifPresent(line::addSubcommand);
        }
        line.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100)
                .setParameterExceptionHandler((e, ignored) -> badUsage(e, err))
                .setExecutionExceptionHandler((e, failed, parsed) -> report(e, err));
        int code;
        try {
            code = line.execute(args.length == 0 ? new String[] {"--help"} : args);
        } catch (OutOfMemoryError | ServiceConfigurationError | LinkageError e) {
            code = report(e, err);
        }
        if (out.checkError() && code == 0) {
            err.println("Standard output could not be written.");
            code = FAILURE;
        }
        err.flush();
        return args.length == 0 ? BAD_INPUT : code;
    }

    /** Finds a command's class by its name: what-if is WhatIfCommand. */
    private static Optional<Class<?>> command(String name) {
        StringBuilder type = new StringBuilder(Main.class.getPackageName()).append('.');
        for (String word : name.split("-", -1)) {
            type.append(Character.toUpperCase(word.charAt(0))).append(word.substring(1));
        }
        try {
            return Optional.of(Class.forName(type + "Command"));
        } catch (ClassNotFoundException e) {
            return Optional.empty();
        }
    }

    private static int badUsage(CommandLine.ParameterException e, PrintWriter err) {
        err.println(e.getMessage());
        CommandLine.UnmatchedArgumentException.printSuggestions(e, err);
        err.println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return BAD_INPUT;
    }

    private static int report(Throwable failure, PrintWriter err) {
        if (failure instanceof InvalidInputException || failure instanceof NoPlanException) {
            err.println(failure.getMessage());
            return failure instanceof NoPlanException ? NO_PLAN : BAD_INPUT;
        }
        if (failure instanceof OutOfMemoryError) {
            err.println("Out of memory. Give Java more, for example with HUBCYCLE_OPTS=-Xmx4g.");
        } else if (System.getenv("HUBCYCLE_DEBUG") != null) {
            failure.printStackTrace(err);
        } else {
            err.println("Unexpected failure: " + failure + ". Run with HUBCYCLE_DEBUG=1 to see where.");
        }
        return FAILURE;
    }

    /** UTF-8, except on a Windows console, which shows only its own code page. */
    private static PrintWriter open(FileDescriptor stream) {
        Console console = System.getProperty("os.name").startsWith("Windows") ? System.console() : null;
        return new PrintWriter(
                new FileOutputStream(stream), true, console != null ? console.charset() : StandardCharsets.UTF_8);
    }

    /** Reads the version from the jar's manifest. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "hubcycle "
                        + Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(unpackaged)")
            };
        }
    }
}
