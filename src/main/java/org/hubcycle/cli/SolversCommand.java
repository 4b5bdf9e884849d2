package org.hubcycle.cli;

import org.hubcycle.solver.Solvers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "solvers", description = "List the solvers.")
final class SolversCommand extends Subcommand {
    @Mixin
    private PluginOptions plugins = new PluginOptions();

    @Override
    public Integer call() throws Exception {
        return plugins.run(this::list);
    }

    private int list() {
        TextTable table = new TextTable().left("Solver").left("What it does");
        Solvers.installed().all().forEach(solver -> table.row(solver.name(), solver.summary()));
        table.print(out());
        return 0;
    }
}
