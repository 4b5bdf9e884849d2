package org.hubcycle.cli;

import org.hubcycle.cli.print.TextTable;
import org.hubcycle.design.Designers;
import org.hubcycle.solver.Catalogue;
import org.hubcycle.solver.Solvers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "solvers", description = "List the solvers, and the designers of routes.")
final class SolversCommand extends Subcommand {
    @Mixin
    private PluginOptions plugins = new PluginOptions();

    @Override
    public Integer call() throws Exception {
        return plugins.run(this::list);
    }

    private int list() {
        print("Solver", Solvers.installed());
        out().println();
        print("Designer", Designers.installed());
        return 0;
    }

    private void print(String kind, Catalogue<?> catalogue) {
        TextTable table = new TextTable().left(kind).left("What it does");
        catalogue.all().forEach(algorithm -> table.row(algorithm.name(), algorithm.summary()));
        table.print(out());
    }
}
