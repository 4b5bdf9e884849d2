package org.hubcycle.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Words;

/** Plans and results as tables, and such tables as plans. */
final class PlanTables {
    /** A CSV file holds one table, so these stand in each of its rows. */
    private static final List<String> REPEATED = List.of("timeUnit", "status", "totalCost");

    private PlanTables() {}

    /** The routes first; a result has its summary, costs and broken limits too. */
    static List<Table> of(Node.Mapping document) {
        Map<String, Node> top = document.entries();
        List<Map<String, Node>> routes = new ArrayList<>();
        for (Map<String, Node> route : Tables.records(top.get("routes"))) {
            Map<String, Node> row = new HashMap<>(route);
            REPEATED.forEach(key -> row.computeIfAbsent(key, top::get));
            routes.add(row);
        }
        List<Table> tables = new ArrayList<>(List.of(Tables.of(Layout.PLAN, false, routes)));
        if (top.containsKey("costs")) {
            tables.add(Tables.ofPairs("summary", "figure", "value", top));
            tables.add(Tables.ofPairs("costs", "term", "cost", Tables.entries(top.get("costs"))));
        }
        List<Map<String, Node>> broken = Tables.records(top.get("brokenLimits"));
        if (!broken.isEmpty()) {
            tables.add(Tables.of("brokenLimits", List.of("subject", "limit", "message"), broken));
        }
        return tables;
    }

    static Node fromCsv(Path file, Faults faults) {
        return document(new CsvReader(new Limits(), faults).read(file, Layout.PLAN), faults);
    }

    static Node fromWorkbook(Path file, Faults faults) {
        return document(WorkbookReader.read(file, new Limits(), workbook -> find(file, workbook)), faults);
    }

    /** The sheet called plan, or else the only one with a plan's headers. */
    private static Sheet find(Path file, WorkbookReader workbook) {
        List<String> names = workbook.sheetNames();
        List<String> called = names.stream().filter(Layout.PLAN::isCalled).toList();
        if (called.size() == 1 || names.size() == 1) {
            return workbook.sheet((called.isEmpty() ? names : called).get(0));
        }
        Map<String, Sheet> plans = new LinkedHashMap<>();
        for (String name : names) {
            Sheet sheet = workbook.sheet(name);
            int header = Listing.headerIndex(sheet, Layout.PLAN);
            if (header >= 0 && Listing.texts(sheet.rows.get(header)).anyMatch(PlanTables::isInterval)) {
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
        Heading heading = Heading.of(header, Layout.PLAN);
        return heading != null && heading.column().key().equals("interval");
    }

    private static Node document(Sheet sheet, Faults faults) {
        Listing table = Listing.of(sheet, Layout.PLAN, faults);
        if (table == null) {
            throw faults.toException();
        }
        boolean hasUnits = table.rows().stream().anyMatch(row -> row.at(table.position("timeUnit")) != null);
        List<Node.Mapping> routes = new ArrayList<>();
        for (Row row : table.rows()) {
            Node.Mapping route = table.mapping(row);
            route.entries().remove("timeUnit");
            Node.Scalar word = table.value(row, "timeUnit");
            Node.Scalar interval = table.value(row, "interval");
            String unit = Heading.unitOf(word.text());
            if (!unit.isEmpty()) {
                route.entries().put("interval", Heading.withUnit(interval, unit));
            } else if (!word.text().isEmpty()) {
                table.reject(word, "timeUnit", "is not a time unit", "Use day, week or year.");
            } else if (hasUnits && Heading.isBare(interval)) {
                table.reject(word, "timeUnit", "is empty, though other rows have one", "Give it in every row.");
            }
            routes.add(route);
        }
        return new Node.Mapping(Map.of("routes", table.sequence(routes)), sheet, Sheet.WHOLE, Sheet.WHOLE);
    }
}
