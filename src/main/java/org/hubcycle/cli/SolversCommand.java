package org.hubcycle.cli;

import org.hubcycle.solver.Solvers;
import picocli.CommandLine.Command;

@Command(name = "solvers", description = "List the solvers.")
final class SolversCommand extends Subcommand {
    @Override
    public Integer call() {
        TextTable table = new TextTable().left("Solver").left("What it does");
        Solvers.installed().all().forEach(solver -> table.row(solver.name(), solver.summary()));
        table.print(out());
        return 0;
    }
}
