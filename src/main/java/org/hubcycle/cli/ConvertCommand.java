package org.hubcycle.cli;

import java.nio.file.Path;
import org.hubcycle.cli.print.TextTable;
import org.hubcycle.io.NetworkFiles;
import org.hubcycle.network.Operation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "convert",
        description = "Write a network or a trade in another format. To start from nothing, use 'new'.")
final class ConvertCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "IN", description = "A .json, .yaml or .xlsx file, or a folder of CSV files.")
    private Path input = Path.of("");

    @Parameters(index = "1", paramLabel = "OUT", description = "Likewise. A name with no ending becomes a folder.")
    private Path output = Path.of("");

    @Option(
            names = "--fill",
            description = "Also write the positions and distances that are estimated, each marked so, for checking.")
    private boolean fill;

    @Override
    public Integer call() {
        Operation operation = NetworkFiles.convert(input, output, fill, this::warn);
        out().println("Wrote " + TextTable.printable(operation.name()) + " to " + output + ".");
        return 0;
    }
}
