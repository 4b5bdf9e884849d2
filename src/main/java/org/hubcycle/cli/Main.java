package org.hubcycle.cli;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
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
        description = "Plans sea cargo networks: how often each route sails, with which ships, and what it carries.")
public final class Main {
    static final int BAD_INPUT = 2;
    static final int NO_PLAN = 3;
    static final int INTERRUPTED = 130;
    private static final int FAILURE = 1;
    /** What a shell shows for a program that SIGPIPE ended. */
    private static final int CLOSED_PIPE = 141;

    static final List<String> COMMANDS = List.of(
            "solve",
            "design",
            "evaluate",
            "compare",
            "timetable",
            "what-if",
            "open",
            "new",
            "convert",
            "import",
            "generate",
            "benchmark",
            "solvers");

    private Main() {}

    public static void main(String[] args) {
        OptionalInt relaunched = Utf8Relaunch.runIfNeeded(args);
        if (relaunched.isPresent()) {
            System.exit(relaunched.getAsInt());
        }
        FileOutputStream standardOutput = new FileOutputStream(FileDescriptor.out);
        PrintWriter out = open(standardOutput);
        PrintWriter err = open(new FileOutputStream(FileDescriptor.err));
        int code = run(out, err, args);
        if (out.checkError() && code == 0) {
            // A reader such as head closes its pipe on purpose.
            code = isPipe(standardOutput) ? CLOSED_PIPE : FAILURE;
            if (code == FAILURE) {
                err.println("Standard output could not be written. Is the disk full?");
            }
        }
        System.exit(code);
    }

    /** Runs one command line and returns its exit code. */
    static int run(PrintWriter out, PrintWriter err, String... args) {
        // Setting the parser up takes a third of a short run, and a plain solve has nothing to parse.
        Optional<SolveCommand> plain =
                args.length == 2 && args[0].equals("solve") ? SolveCommand.of(args[1]) : Optional.empty();
        int code;
        try {
            code = plain.isPresent()
                    ? plain.get().run(out, err)
                    : parseAndRun(out, err, args.length == 0 ? new String[] {"--help"} : args);
        } catch (CommandLine.ParameterException e) {
            code = badUsage(e, err);
        } catch (Exception | OutOfMemoryError | ServiceConfigurationError | LinkageError e) {
            code = report(e, err);
        }
        out.flush();
        err.flush();
        return args.length == 0 ? BAD_INPUT : code;
    }

    private static int parseAndRun(PrintWriter out, PrintWriter err, String[] args) throws Exception {
        // Reading annotations is slow, so only the command asked for is loaded.
        CommandLine line = commandLine(COMMANDS.contains(args[0]) ? List.of(args[0]) : COMMANDS);
        line.setOut(out).setErr(err).setExpandAtFiles(false).setUsageHelpWidth(100);
        CommandLine.ParseResult parsed = line.parseArgs(args);
        Integer helped = CommandLine.executeHelpRequest(parsed);
        if (helped != null) {
            return helped;
        }
        List<CommandLine> named = parsed.asCommandLineList();
        CommandLine last = named.get(named.size() - 1);
        if (!(last.getCommandSpec().userObject() instanceof Subcommand command)) {
            throw new CommandLine.ParameterException(last, "Missing required subcommand");
        }
        return command.run(out, err);
    }

    static CommandLine commandLine(List<String> commands) {
        CommandLine line = new CommandLine(new Main());
        for (String name : commands) {
            line.addSubcommand(command(name));
        }
        return line;
    }

    private static Class<?> command(String name) {
        return switch (name) {
            case "solve" -> SolveCommand.class;
            case "design" -> DesignCommand.class;
            case "evaluate" -> EvaluateCommand.class;
            case "compare" -> CompareCommand.class;
            case "timetable" -> TimetableCommand.class;
            case "what-if" -> WhatIfCommand.class;
            case "open" -> OpenCommand.class;
            case "new" -> NewCommand.class;
            case "convert" -> ConvertCommand.class;
            case "import" -> ImportCommand.class;
            case "generate" -> GenerateCommand.class;
            case "benchmark" -> BenchmarkCommand.class;
            case "solvers" -> SolversCommand.class;
            default -> throw new IllegalArgumentException(name);
        };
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

    /** Only a pipe has no position. The error's text would tell too, but it depends on the locale. */
    private static boolean isPipe(FileOutputStream stream) {
        try {
            return stream.getChannel().position() < 0;
        } catch (IOException e) {
            return true;
        }
    }

    /** UTF-8, except on a Windows console, which shows only its own code page. */
    private static PrintWriter open(FileOutputStream stream) {
        Console console = System.getProperty("os.name").startsWith("Windows") ? System.console() : null;
        return new PrintWriter(stream, true, console != null ? console.charset() : StandardCharsets.UTF_8);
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
