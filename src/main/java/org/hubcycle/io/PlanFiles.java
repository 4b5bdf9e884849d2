package org.hubcycle.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Deployment;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Service;
import org.hubcycle.io.format.CsvFolder;
import org.hubcycle.io.format.NetworkBinder;
import org.hubcycle.io.format.PlanLayout;
import org.hubcycle.io.format.PlanSheets;
import org.hubcycle.io.format.PlanTables;
import org.hubcycle.io.format.Preamble;
import org.hubcycle.io.text.FileNames;
import org.hubcycle.io.text.Names;
import org.hubcycle.io.tree.Documents;
import org.hubcycle.io.tree.Faults;
import org.hubcycle.io.tree.MappingBuilder;
import org.hubcycle.io.tree.Node;
import org.hubcycle.io.tree.Section;
import org.hubcycle.network.Field;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Network;
import org.hubcycle.network.TimeUnit;

/** Reads and writes plans. A result file is a plan too: of it only the routes' choices are read. */
public final class PlanFiles {
    static final List<String> ENDINGS = List.of("json", "yaml", "yml", "csv", "xlsx");
    /** Wide enough for figures that a person rounded. */
    private static final double AGREEMENT = 0.01;

    private static final List<String> CHOICES = List.of("vesselClass", "vessels", "speed");

    private PlanFiles() {}

    /**
     * Reads a plan for a network. Its numbers are in its own {@code timeUnit}, or else the network's.
     *
     * @param warnings hears of what was passed over or assumed
     * @throws InvalidInputException with every fault and its place, also if the plan cannot be priced
     */
    public static Plan read(Path file, CostModel model, Consumer<String> warnings) {
        Faults faults = new Faults(warnings);
        return bind(document(file, faults), model, faults);
    }

    /** Writes the choices of a plan, in the format that the file's ending names. */
    public static void write(Plan plan, Network network, Path file) {
        write(
                new MappingBuilder()
                        .whole("format", NetworkBinder.FORMAT)
                        .text("network", network.name())
                        .text("timeUnit", network.timeUnit().key())
                        .put(
                                "routes",
                                MappingBuilder.list(
                                        plan.services(),
                                        service -> new MappingBuilder()
                                                .text("id", service.route())
                                                .number("interval", service.interval())
                                                .text(
                                                        "vesselClass",
                                                        service.deployment().vesselClass())
                                                .whole(
                                                        "vessels",
                                                        service.deployment().vessels())
                                                .number(
                                                        "speed",
                                                        service.deployment().speed())
                                                .build()))
                        .build(),
                file);
    }

    static void write(Node.Mapping document, Path file) {
        FileNames.requireEnding(file, ENDINGS);
        if (TableFiles.ENDINGS.contains(FileNames.ending(file))) {
            TableFiles.write(file, PlanTables.of(document));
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

    private static Plan bind(Node root, CostModel model, Faults faults) {
        Section top = new Section(root, Field.ROOT, faults).require("routes");
        Preamble.requireFormat(top, faults);
        TimeUnit unit = model.network().timeUnit();
        TimeUnit written = Preamble.timeUnit(top, unit);
        Plan plan = new Plan(top.list("routes", section -> service(section, written, model)));
        for (String key : top.otherKeys()) {
            // Any other key may be a figure of a later release's result, but this slip would change every interval.
            if (Names.isSlip(key, List.of("timeUnit"))) {
                top.reject(key, "is an unknown key", "Did you mean 'timeUnit'?");
            }
        }
        top.finishLeniently();
        try {
            model.evaluate(plan);
        } catch (InvalidInputException e) {
            faults.addPlaced(e, root);
        }
        faults.throwIfAny();
        return plan;
    }

    private static Service service(Section section, TimeUnit written, CostModel model) {
        TimeUnit unit = model.network().timeUnit();
        double interval =
                Objects.requireNonNullElse(section.require("id", "interval").duration("interval", written), 1.0);
        // Without a fleet the network fixes the ships, so that a result still prices after the network has changed.
        Deployment ships = model.hasFleet()
                ? new Deployment(section.text("vesselClass"), section.wholeNumber("vessels"), section.number("speed"))
                : Deployment.OPEN;
        Service service = new Service(
                section.text("id", ""), written == unit ? interval : unit.fromDays(written.toDays(interval)), ships);
        Double days = section.number("intervalDays");
        if (days != null && Math.abs(days - unit.toDays(service.interval())) > AGREEMENT * days) {
            section.warn(
                    "intervalDays",
                    "is not used, and differs from the interval of " + unit.describe(service.interval()));
        }
        CHOICES.forEach(section::get);
        PlanLayout.ROUTE_FIGURES.forEach(section::get);
        if (model.hasFleet()) {
            // A misspelt choice would be priced as an open one.
            section.finish();
        } else {
            section.otherKeys().forEach(key -> section.warn(key, "is not used"));
            section.finishLeniently();
        }
        return service;
    }
}
