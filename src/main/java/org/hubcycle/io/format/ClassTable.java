package org.hubcycle.io.format;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hubcycle.io.table.NameLists;
import org.hubcycle.io.table.SheetTable;
import org.hubcycle.io.table.Tabulation;
import org.hubcycle.io.text.Names;
import org.hubcycle.io.tree.MappingBuilder;
import org.hubcycle.io.tree.Node;

/** The table of vessel classes, where a class's canal fees share one cell: {@code kiel: 4500; suez: 175000}. */
final class ClassTable {
    private static final String FEES = "canalFees";
    /** A comma ends a fee unless a digit follows it. */
    private static final Pattern FEE = Pattern.compile(
            "\\G\\s*+((?:\"[^\"]*+\"){1,100}+|[^:=;\\n]++)\\s*+[:=]([^:=;\\n]+?)(?:[;\\n]|,(?!\\d)|\\z)");

    private ClassTable() {}

    static Node.Sequence read(SheetTable table) {
        List<Node.Mapping> classes = table.mappings();
        for (Node.Mapping ship : classes) {
            if (ship.entries().get(FEES) instanceof Node.Scalar cell && cell.kind() != Node.Kind.NULL) {
                ship.entries().put(FEES, fees(cell, table));
            }
        }
        return table.sequence(classes);
    }

    static Node inOneCell(Node fees) {
        return MappingBuilder.text(Tabulation.entries(fees).entrySet().stream()
                .map(fee -> NameLists.quote(fee.getKey(), ":=") + ": " + digits(fee.getValue()))
                .collect(Collectors.joining("; ")));
    }

    /** As text, 1.125 could be taken for thousands, and 1.1250 cannot. */
    private static String digits(Node fee) {
        String text = ((Node.Scalar) fee).text();
        return text.matches(".*\\.\\d{3}") ? text + "0" : text;
    }

    private static Node fees(Node.Scalar cell, SheetTable table) {
        Map<String, Node> fees = new LinkedHashMap<>();
        int end = 0;
        for (Matcher fee = FEE.matcher(cell.text()); fee.find(); end = fee.end()) {
            String canal = NameLists.unquote(fee.group(1));
            if (fees.put(canal, cell.withText(Names.clean(fee.group(2)))) != null) {
                table.reject(cell, FEES, "names " + canal + " twice", "Give each canal one fee.");
            }
        }
        if (end < cell.text().length()) {
            table.reject(
                    cell, FEES, "is not a list of canals and their fees", "Write it like kiel: 4500; suez: 175000.");
        }
        return new Node.Mapping(fees, cell.source(), cell.line(), cell.column());
    }
}
