package org.hubcycle.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Workbooks put together from their XML, so that a test can hold any cell that a spreadsheet might save. */
public final class Workbooks {
    private static final String TYPES = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    /** Style 1 is a date, 2 is hours and minutes, 3 pads to three digits, and 4 shows "days" after a number. */
    private static final String STYLES = """
            <styleSheet><numFmts><numFmt numFmtId="164" formatCode="[hh]:mm"/><numFmt numFmtId="165" formatCode="000"/>
            <numFmt numFmtId="166" formatCode="[Red]#,##0.0 &quot;days&quot;"/></numFmts><cellXfs><xf numFmtId="0"/>
            <xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="165"/><xf numFmtId="166"/></cellXfs></styleSheet>""";

    private Workbooks() {}

    /** A sheet for each text of comma-separated cells. A cell that begins with a tag is XML, and ¸ is a comma. */
    public static Map<String, String> parts(Map<String, String> sheets) {
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder names = new StringBuilder();
        StringBuilder links = new StringBuilder(link("styles", "styles", "/xl/styles.xml"))
                .append(link("strings", "sharedStrings", "strings.xml"));
        sheets.forEach((name, text) -> {
            String id = name.replace(' ', '_');
            names.append("<sheet name='" + name + "' r:id='" + id + "'/>");
            links.append(link(id, "worksheet", id + ".xml"));
            parts.put("xl/" + id + ".xml", sheet(text));
        });
        parts.put(
                "_rels/.rels", "<Relationships>" + link("book", "officeDocument", "xl/book.xml") + "</Relationships>");
        parts.put("xl/_rels/book.xml.rels", "<Relationships>" + links + "</Relationships>");
        parts.put("xl/book.xml", "<workbook xmlns:r='" + TYPES + "'><sheets>" + names + "</sheets></workbook>");
        parts.put("xl/styles.xml", STYLES);
        parts.put(
                "xl/strings.xml",
                "<sst><si><r><t>Ko</t></r><r><t>be</t></r><rPh sb='0' eb='2'><t>コウベ</t></rPh></si></sst>");
        return parts;
    }

    public static Path zip(Path file, Map<String, String> parts) {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                ZipEntry entry = new ZipEntry(part.getKey());
                // The same bytes on every run.
                entry.setTimeLocal(LocalDateTime.of(2027, 1, 4, 0, 0));
                zip.putNextEntry(entry);
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file;
    }

    private static String link(String id, String type, String target) {
        return "<Relationship Id='" + id + "' Type='" + TYPES + "/" + type + "' Target='" + target + "'/>";
    }

    private static String sheet(String text) {
        StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
        List<String> lines = text.lines().toList();
        for (int row = 0; row < lines.size(); row++) {
            xml.append("<row r='").append(row + 1).append("'>");
            for (String cell : lines.get(row).split(",", -1)) {
                xml.append(cell(cell.replace('¸', ',')));
            }
            xml.append("</row>");
        }
        return xml.append("</sheetData></worksheet>").toString();
    }

    private static String cell(String text) {
        if (text.startsWith("<") || text.isEmpty()) {
            return text.isEmpty() ? "<c/>" : text;
        }
        return text.matches("\\d+(\\.\\d+)?")
                ? "<c><v>" + text + "</v></c>"
                : "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
    }
}
