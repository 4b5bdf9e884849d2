package org.hubcycle.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.traffic.PortZones;
import org.hubcycle.io.format.InputSheets;
import org.hubcycle.io.format.Omissions;
import org.hubcycle.io.format.OperationBinder;
import org.hubcycle.io.format.Preamble;
import org.hubcycle.io.text.FileNames;
import org.hubcycle.io.tree.Documents;
import org.hubcycle.io.tree.Faults;
import org.hubcycle.io.tree.Node;
import org.hubcycle.io.tree.Section;
import org.hubcycle.network.Field;
import org.hubcycle.network.Internal;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Operation;
import org.hubcycle.network.doubt.Doubt;
import org.hubcycle.network.doubt.Doubts;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.sea.SeaRouter;
import org.jspecify.annotations.Nullable;

/**
 * One reading of a file that may hold either kind of input. A hub network comes compiled, since compiling finds faults
 * that need their place in the file. Exactly one of the two parts is present.
 */
@Internal
public record OperationFile(
        @Nullable CostModel model, @Nullable Trade trade) {
    /**
     * Reads a hub network, or a trade if the file has {@code ports}.
     *
     * @param warnings hears of what was passed over or assumed
     * @throws InvalidInputException with every fault and its place
     */
    public static OperationFile read(Path file, Consumer<String> warnings) {
        return read(file, new Omissions(false), warnings);
    }

    static OperationFile read(Path file, Omissions omissions, Consumer<String> warnings) {
        Faults faults = new Faults(warnings);
        Node root = document(file, faults);
        Section top = new Section(root, Field.ROOT, faults);
        Preamble.requireFormat(top, faults);
        if (!(root instanceof Node.Mapping keys)) {
            throw faults.toException();
        }
        String name = FileNames.stem(file.toAbsolutePath().normalize());
        OperationBinder binder = new OperationBinder(top, name, root, faults);
        OperationFile read = keys.entries().containsKey("ports")
                ? new OperationFile(null, binder.trade(omissions))
                : new OperationFile(binder.network(omissions), null);
        top.finishUnits();
        List<Doubt> doubts = new ArrayList<>(
                Doubts.of(read.operation(), (from, to) -> SeaRouter.shared().detour(from, to)));
        doubts.addAll(PortZones.doubts(read.operation()));
        for (Doubt doubt : doubts) {
            faults.warn(root.placeOf(doubt.field()) + ": " + doubt.remark());
        }
        return read;
    }

    public Operation operation() {
        return model != null ? model.network() : Objects.requireNonNull(trade);
    }

    private static Node document(Path file, Faults faults) {
        if (Files.isDirectory(file)) {
            return InputSheets.fromFolder(file, faults);
        }
        if (FileNames.isWorkbook(file)) {
            return InputSheets.fromWorkbook(file, faults);
        }
        if (FileNames.isCsv(file) && Files.exists(file)) {
            throw new InvalidInputException(
                    file.toString(),
                    "is one table, and a network or a trade has several",
                    "Give the folder that holds settings.csv and the other tables.");
        }
        return Documents.read(file, faults);
    }
}
