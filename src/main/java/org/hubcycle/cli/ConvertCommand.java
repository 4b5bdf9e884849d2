package org.hubcycle.cli;

import java.nio.file.Path;
import java.util.List;
import org.hubcycle.io.NetworkFiles;
import org.hubcycle.network.Network;
import org.hubcycle.network.Operation;
import org.hubcycle.network.trade.Trade;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "convert",
        description =
                "Write a network or a trade in another format. Converting an example gives a template to fill in.")
final class ConvertCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "IN", description = "A .json, .yaml or .xlsx file, or a folder of CSV files.")
    private Path input = Path.of("");

    @Parameters(index = "1", paramLabel = "OUT", description = "Likewise. A name with no ending becomes a folder.")
    private Path output = Path.of("");

    @Override
    public Integer call() {
        NetworkFiles.checkOutput(output, List.of(input));
        Operation operation = NetworkFiles.readAny(input, this::warn);
        if (operation instanceof Trade trade) {
            NetworkFiles.write(trade, output);
        } else {
            NetworkFiles.write((Network) operation, output);
        }
        out().println("Wrote " + TextTable.printable(operation.name()) + " to " + output + ".");
        return 0;
    }
}
