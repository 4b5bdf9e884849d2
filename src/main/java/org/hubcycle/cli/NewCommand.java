package org.hubcycle.cli;

import java.nio.file.Path;
import org.hubcycle.io.StarterFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "new", description = "Write a small working trade or hub network to type over.")
final class NewCommand extends Subcommand {
    @Parameters(
            paramLabel = "FILE",
            description = "A new .xlsx, .yaml or .json file. A name with no ending becomes a folder of CSV files.")
    private Path file = Path.of("");

    @Option(names = "--hub", description = "Write a hub network with a fleet, in place of a trade.")
    private boolean hub;

    @Override
    public Integer call() {
        StarterFiles.write(hub, file);
        out().println("Wrote a " + (hub ? "hub network" : "trade") + " to " + file + ".");
        out().println("Type over it, then give it to hubcycle solve" + (hub ? "." : " or hubcycle design."));
        return 0;
    }
}
