package org.hubcycle.io.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hubcycle.io.table.CsvReader;
import org.hubcycle.io.table.Heading;
import org.hubcycle.io.table.Row;
import org.hubcycle.io.table.Sheet;
import org.hubcycle.io.table.SheetTable;
import org.hubcycle.io.text.InputLimits;
import org.hubcycle.io.text.Numeral;
import org.hubcycle.io.tree.Faults;
import org.hubcycle.io.tree.Node;
import org.hubcycle.io.unit.Dimension;
import org.hubcycle.io.unit.Unit;
import org.hubcycle.io.workbook.WorkbookReader;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Words;

/** Finds a plan's table in a workbook or a CSV file, and turns it into the document that JSON or YAML would hold. */
public final class PlanSheets {
    private PlanSheets() {}

    public static Node fromCsv(Path file, Faults faults) {
        return document(new CsvReader(new InputLimits(), faults).read(file, PlanLayout.ROUTES::matches), faults);
    }

    public static Node fromWorkbook(Path file, Faults faults) {
        return document(
                WorkbookReader.read(file, new InputLimits(), faults::warn, workbook -> find(file, workbook)), faults);
    }

    /** The sheet called plan, or else the only one with a plan's headers. */
    private static Sheet find(Path file, WorkbookReader workbook) {
        List<String> names = workbook.sheetNames();
        List<String> called = names.stream().filter(PlanLayout.ROUTES::isCalled).toList();
        if (called.size() == 1 || names.size() == 1) {
            return workbook.sheet((called.isEmpty() ? names : called).get(0));
        }
        Map<String, Sheet> plans = new LinkedHashMap<>();
        for (String name : names) {
            Sheet sheet = workbook.sheet(name);
            int header = SheetTable.headerIndex(sheet, PlanLayout.ROUTES::matches);
            if (header >= 0 && SheetTable.texts(sheet.rows.get(header)).anyMatch(PlanSheets::isInterval)) {
                plans.put(name, sheet);
            }
        }
        if (plans.size() != 1) {
            throw new InvalidInputException(
                    file.toString(),
                    plans.isEmpty()
                            ? "has no sheet with the headers id and interval"
                            : "has several sheets that could be the plan: " + Words.list(plans.keySet()),
                    "Put the plan on a sheet named plan.");
        }
        return plans.values().iterator().next();
    }

    private static boolean isInterval(String header) {
        Heading heading = Heading.of(header, PlanLayout.ROUTES);
        return heading != null && heading.column().key().equals("interval");
    }

    private static Node document(Sheet sheet, Faults faults) {
        SheetTable table = SheetTable.of(sheet, PlanLayout.ROUTES, faults);
        if (table == null) {
            throw faults.toException();
        }
        boolean hasUnits = table.rows().stream().anyMatch(row -> row.at(table.position("timeUnit")) != null);
        List<Node.Mapping> routes = new ArrayList<>();
        for (Row row : table.rows()) {
            Node.Mapping route = table.mapping(row);
            route.entries().remove("timeUnit");
            // They tell whether a trade's calls were edited.
            if (table.position("callNames") != Sheet.WHOLE) {
                route.entries().put("callNames", table.value(row, "callNames"));
            }
            Node.Scalar word = table.value(row, "timeUnit");
            Node.Scalar interval = table.value(row, "interval");
            Unit unit = Unit.parse(word.text(), Dimension.DURATION);
            Numeral figure = Numeral.of(interval.text());
            boolean bare =
                    interval.unit().isNone() && figure != null && figure.unit().isEmpty();
            if (unit != null
                    && figure != null
                    && figure.unit().isEmpty()
                    && Dimension.DURATION.fits(unit)
                    && Dimension.DURATION.differ(unit, table.unit("interval"))) {
                table.reject(
                        word,
                        "timeUnit",
                        "contradicts the unit in the header of interval",
                        "Clear it, or give the interval its own unit, like 10d.");
            } else if (unit != null && Dimension.DURATION.fits(unit)) {
                route.entries().put("interval", interval.orUnit(unit));
                for (String key : List.of("stays", "legTimes")) {
                    route.entries().computeIfPresent(key, (same, times) -> ((Node.Scalar) times).orUnit(unit));
                }
            } else if (!word.text().isEmpty()) {
                table.reject(word, "timeUnit", "is not a time unit", "Use day, week or year.");
            } else if (hasUnits && bare) {
                table.reject(word, "timeUnit", "is empty, though other rows have one", "Give it in every row.");
            }
            routes.add(route);
        }
        return new Node.Mapping(Map.of("routes", table.sequence(routes)), sheet, Sheet.WHOLE, Sheet.WHOLE);
    }
}
