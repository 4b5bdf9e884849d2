package org.hubcycle.io.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Collectors;
import org.hubcycle.io.table.Cell;
import org.hubcycle.io.table.Column;
import org.hubcycle.io.table.Guide;
import org.hubcycle.io.table.Layout;
import org.hubcycle.io.table.OutputTable;
import org.hubcycle.io.tree.Node;
import org.hubcycle.io.unit.Dimension;
import org.hubcycle.network.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Turns the tables of a network or a trade into forms to type in: with units, hints and drop-down lists. */
public final class Forms {
    private static final Properties HINTS = hints();
    private static final Set<String> FLAGS =
            Set.of("ets", "locked", "loop", "estimated", "reefer", "returnsEmpty", "mustCarry");
    private static final int LAST_LISTED_ROW = 2000;

    private final Map<Layout, OutputTable> tables;
    private final HeaderUnits units;

    private Forms(Map<Layout, OutputTable> tables, TimeUnit unit) {
        this.tables = tables;
        units = new HeaderUnits(unit);
    }

    public static List<OutputTable> of(Map<Layout, OutputTable> tables, Node.Mapping document) {
        Forms forms = new Forms(tables, Preamble.timeUnit(document));
        return tables.entrySet().stream()
                .map(table -> table.getKey().equals(HubLayouts.SETTINGS)
                        ? forms.settings(table.getValue())
                        : forms.list(table.getKey(), table.getValue()))
                .toList();
    }

    private OutputTable list(Layout layout, OutputTable table) {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        table.rows().forEach(row -> rows.add(new ArrayList<>(row)));
        List<String> headers = new ArrayList<>();
        List<Guide> guides = new ArrayList<>();
        for (String key : table.headers()) {
            guides.add(new Guide(0, headers.size(), hint(table, key), choices(key)));
            Column column = layout.column(key);
            Dimension dimension = column == null ? null : column.dimension();
            headers.add(label(key, Objects.requireNonNullElse(dimension, Dimension.NUMBER), rows, headers.size()));
        }
        return new OutputTable(table.name(), headers, rows, guides);
    }

    private OutputTable settings(OutputTable table) {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        List<Guide> guides = new ArrayList<>();
        table.headers().forEach(key -> guides.add(new Guide(0, guides.size(), hint(table, key), "")));
        for (List<@Nullable Object> setting : table.rows()) {
            String key = String.valueOf(setting.get(0));
            List<@Nullable Object> row = new ArrayList<>(setting);
            row.set(0, label(key, Dimension.of(key), List.of(row), 1));
            rows.add(row);
            guides.add(new Guide(rows.size(), 0, hint(table, key), choices(key)));
        }
        return new OutputTable(table.name(), table.headers(), rows, guides);
    }

    /** The key with its unit. The cells of the column are respelt to agree with it, and with their list. */
    private String label(String key, Dimension dimension, List<List<@Nullable Object>> rows, int column) {
        if (isFlag(key)) {
            rows.stream().filter(row -> "true".equals(row.get(column))).forEach(row -> row.set(column, "yes"));
            rows.stream().filter(row -> "false".equals(row.get(column))).forEach(row -> row.set(column, "no"));
        }
        String unit = units.apply(key, dimension, rows, column);
        return unit.isEmpty() ? key : key + " (" + unit + ")";
    }

    private String choices(String key) {
        return switch (key) {
            case "timeUnit" ->
                Arrays.stream(TimeUnit.values()).map(TimeUnit::key).collect(Collectors.joining(",", "\"", "\""));
            case "from", "to" -> idsOf(TradeLayouts.PORTS, "id");
            case "port" -> idsOf(HubLayouts.STOPS, "port");
            case "vesselClass" -> idsOf(HubLayouts.VESSEL_CLASSES, "id");
            case "route" -> idsOf(HubLayouts.ROUTES, "id");
            case "material", "supplies", "hubSupplies" -> idsOf(HubLayouts.MATERIALS, "id");
            default -> isFlag(key) ? "\"yes,no\"" : "";
        };
    }

    /** It reaches past the last row, so that rows added later are offered too. */
    private String idsOf(Layout layout, String key) {
        OutputTable table = tables.get(layout);
        if (table == null) {
            return "";
        }
        String column = "$" + Cell.letters(table.headers().indexOf(key)) + "$";
        return table.name() + "!" + column + "2:" + column
                + Math.max(LAST_LISTED_ROW, table.rows().size() + 1);
    }

    private static boolean isFlag(String key) {
        return FLAGS.contains(key) || key.endsWith("Estimated");
    }

    private static String hint(OutputTable table, String key) {
        String plain = key.startsWith("hub") ? Character.toLowerCase(key.charAt(3)) + key.substring(4) : key;
        return HINTS.getProperty(table.name() + "." + key, HINTS.getProperty(plain, ""));
    }

    private static Properties hints() {
        Properties hints = new Properties();
        try (InputStream in = Objects.requireNonNull(Forms.class.getResourceAsStream("hints.properties"))) {
            hints.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return hints;
    }
}
