package org.hubcycle.io;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.trade.TradeModel;
import org.hubcycle.io.format.CsvFolder;
import org.hubcycle.io.plan.PlanBinder;
import org.hubcycle.io.plan.PlanSheets;
import org.hubcycle.io.plan.PlanTables;
import org.hubcycle.io.plan.PlanTree;
import org.hubcycle.io.text.FileNames;
import org.hubcycle.io.tree.Documents;
import org.hubcycle.io.tree.Faults;
import org.hubcycle.io.tree.Node;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Network;
import org.hubcycle.network.Operation;
import org.hubcycle.network.trade.Trade;

/** Reads and writes plans. A result file is a plan too: of it only the routes' choices are read. */
public final class PlanFiles {
    static final List<String> ENDINGS = List.of("json", "yaml", "yml", "csv", "xlsx");

    private PlanFiles() {}

    /**
     * Reads a plan for a network. Its numbers are in its own {@code timeUnit}, or else the network's.
     *
     * @param warnings hears of what was passed over or assumed
     * @throws InvalidInputException with every fault and its place, also if the plan cannot be priced
     */
    public static Plan read(Path file, CostModel model, Consumer<String> warnings) {
        Faults faults = new Faults(warnings);
        return PlanBinder.bind(document(file, faults), model, faults);
    }

    /**
     * Reads a plan for a trade. Its routes may give their {@code calls}, by the ports' ids or names.
     *
     * @param warnings hears of what was passed over or assumed
     * @throws InvalidInputException with every fault and its place, also if the plan does not fit the trade
     */
    public static Plan read(Path file, Trade trade, Consumer<String> warnings) {
        Faults faults = new Faults(warnings);
        return PlanBinder.bind(document(file, faults), TradeModel.of(trade), faults);
    }

    /** Writes the choices of a plan, in the format that the file's ending names. */
    public static void write(Plan plan, Network network, Path file) {
        write(PlanTree.of(plan, network), network, file);
    }

    /** Likewise for a trade, with the calls of the routes that give them. */
    public static void write(Plan plan, Trade trade, Path file) {
        write(PlanTree.of(plan, trade), trade, file);
    }

    static void write(Node.Mapping document, Operation operation, Path file) {
        FileNames.requireEnding(file, ENDINGS);
        if (TableFiles.ENDINGS.contains(FileNames.ending(file))) {
            TableFiles.write(file, PlanTables.of(document, operation, FileNames.isWorkbook(file)));
        } else {
            Documents.write(document, file);
        }
    }

    private static Node document(Path file, Faults faults) {
        if (FileNames.isWorkbook(file)) {
            return PlanSheets.fromWorkbook(file, faults);
        }
        return CsvFolder.ENDINGS.contains(FileNames.ending(file))
                ? PlanSheets.fromCsv(file, faults)
                : Documents.read(file, faults);
    }
}
