package org.hubcycle.io.workbook;

import java.util.List;
import java.util.OptionalDouble;
import javax.xml.stream.XMLStreamException;
import org.hubcycle.io.table.Cell;
import org.hubcycle.io.table.CellText;
import org.hubcycle.io.table.Sheet;
import org.hubcycle.io.tree.MappingBuilder;
import org.hubcycle.network.Words;

/** The XML of one worksheet to a sheet. A formula counts as the result that was saved with it. */
final class WorksheetReader {
    private static final int MOST_LETTERS = 3;
    private static final double MILLISECONDS_AN_HOUR = 3_600_000;

    private final Sheet sheet;
    private final List<String> strings;
    private final CellFormats formats;
    private final boolean resultsStale;
    boolean usedSavedResults;
    private int row;
    private int column;

    WorksheetReader(Sheet sheet, List<String> strings, CellFormats formats, boolean resultsStale) {
        this.resultsStale = resultsStale;
        this.sheet = sheet;
        this.strings = strings;
        this.formats = formats;
    }

    void read(XmlPart part) throws XMLStreamException {

        if (part.is("row")) {
            row = part.attribute("r").isEmpty() ? row + 1 : Integer.parseInt(part.attribute("r"));
            readRow(part);
        } else if (part.is("mergeCell")) {
            String range = part.attribute("ref");
            String first = range.substring(0, Math.max(0, range.indexOf(':')));
            String last = range.substring(range.indexOf(':') + 1);
            if (!first.isEmpty()) {
                sheet.merge(rowOf(first), columnOf(first), rowOf(last), columnOf(last));
            }
        }
    }

    private void readRow(XmlPart part) throws XMLStreamException {
        column = -1;
        while (part.nextWithin("row")) {
            if (part.is("c")) {
                String address = part.attribute("r");
                column = address.isEmpty() ? column + 1 : columnOf(address);
                readCell(part);
            }
        }
        sheet.endRow(row, 0);
    }

    private void readCell(XmlPart part) throws XMLStreamException {
        String type = part.attribute("t");
        String style = part.attribute("s");
        String value = null;
        String formula = null;
        while (part.nextWithin("c")) {
            if (part.is("v")) {
                value = part.text();
            } else if (part.is("is")) {
                value = part.richText();
            } else if (part.is("f")) {
                formula = "=" + part.text();
            }
        }
        // A formula may well give 0 or the empty text, but those are also what is saved in place of a result.
        boolean placeholder = resultsStale && formula != null && value != null && value.matches("|0|0\\.0+");
        if (value == null || placeholder || (value.isEmpty() && !type.equals("str"))) {
            if (formula != null) {
                sheet.add(row, column, formula, Cell.Kind.UNCALCULATED);
            }
            return;
        }
        usedSavedResults |= formula != null;
        switch (type) {
            case "s" -> sheet.add(row, column, shared(value), Cell.Kind.TEXT);
            case "str" -> sheet.add(row, column, CellText.fromWorkbook(value), Cell.Kind.TEXT);
            case "inlineStr" -> sheet.add(row, column, value, Cell.Kind.TEXT);
            case "b" -> sheet.add(row, column, value.equals("0") ? "FALSE" : "TRUE", Cell.Kind.TEXT);
            case "e" -> sheet.add(row, column, value, Cell.Kind.ERROR);
            case "d" -> sheet.add(row, column, value, Cell.Kind.DATE);
            default -> addNumber(value, formats.of(style));
        }
    }

    private void addNumber(String value, CellFormats.Format format) {
        OptionalDouble number = Words.parseNumber(value);
        if (number.isEmpty() || !Double.isFinite(number.getAsDouble())) {
            sheet.add(row, column, value, Cell.Kind.TEXT);
            return;
        }
        double stored = number.getAsDouble();
        if (format.look() == CellFormats.Look.PERCENT) {
            sheet.add(row, column, Words.number(100 * stored) + "%", Cell.Kind.TEXT);
        } else if (format.look() == CellFormats.Look.ELAPSED
                || (format.look() == CellFormats.Look.CLOCK && stored < 1)) {
            // To the millisecond, since 14:00 is stored as a rounded fraction of a day.
            double hours = Math.rint(stored * 24 * MILLISECONDS_AN_HOUR) / MILLISECONDS_AN_HOUR;
            sheet.add(row, column, MappingBuilder.digits(hours), Cell.Kind.ELAPSED, "h");
        } else if (format.look() != CellFormats.Look.NUMBER) {
            sheet.add(row, column, MappingBuilder.digits(stored + formats.dateOffset), Cell.Kind.DATE);
        } else {
            // As it shows, since it may be a name: 7 and not 7.0.
            String digits = MappingBuilder.digits(stored);
            if (digits.length() < format.digits() && digits.chars().allMatch(Character::isDigit)) {
                digits = "0".repeat(format.digits() - digits.length()) + digits;
            }
            sheet.add(row, column, digits, Cell.Kind.NUMBER, format.shown());
        }
    }

    private String shared(String index) throws XMLStreamException {
        int position = Integer.parseInt(index.strip());
        if (position < 0 || position >= strings.size()) {
            throw new XMLStreamException("No text has the index " + index);
        }
        return strings.get(position);
    }

    private static int columnOf(String address) throws XMLStreamException {
        int number = 0;
        int letters = letters(address);
        for (int at = 0; at < letters; at++) {
            number = 26 * number + address.charAt(at) - 'A' + 1;
        }
        return number - 1;
    }

    private static int rowOf(String address) throws XMLStreamException {
        return Integer.parseInt(address.substring(letters(address)));
    }

    private static int letters(String address) throws XMLStreamException {
        int count = 0;
        while (count < address.length() && address.charAt(count) >= 'A' && address.charAt(count) <= 'Z') {
            count++;
        }
        if (count == 0 || count > MOST_LETTERS) {
            throw new XMLStreamException("No cell has the address " + address);
        }
        return count;
    }
}
