package org.hubcycle.io.workbook;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.hubcycle.io.table.Sheet;
import org.hubcycle.io.text.Encodings;
import org.hubcycle.io.text.InputLimits;
import org.hubcycle.io.text.NumberStyle;
import org.hubcycle.io.text.TextFiles;
import org.hubcycle.network.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * The sheets of an .xlsx workbook, each unpacked only when asked for. It reads the XML itself because the streaming
 * libraries hide merged cells and formulas that failed, and allocate whatever a cell's address or index claims.
 */
public final class WorkbookReader {
    private static final int MOST_PARTS = 10_000;
    private static final int DAYS_TO_1904 = 1462;

    /** Hears of each start tag of a part, and may read on within its element. */
    private interface Reading {
        void read(XmlPart part) throws XMLStreamException;
    }

    private record Link(String type, String target) {}

    private final Path file;
    private final ZipFile zip;
    private final InputLimits limits;
    private final NumberStyle numberStyle = new NumberStyle(NumberStyle.Habit.WORKBOOK);
    private final Map<String, String> sheetParts = new LinkedHashMap<>();
    private final List<String> strings = new ArrayList<>();
    private final CellFormats formats = new CellFormats();
    private final Map<String, ZipEntry> parts = new HashMap<>();
    private final Consumer<String> warnings;
    private boolean resultsStale;
    private long unpacked;

    private WorkbookReader(Path file, ZipFile zip, InputLimits limits, Consumer<String> warnings) {
        this.warnings = warnings;
        zip.stream().limit(MOST_PARTS).forEach(entry -> parts.putIfAbsent(anySpelling(entry.getName()), entry));
        this.file = file;
        this.zip = zip;
        this.limits = limits;
    }

    public static <T> T read(
            Path file, InputLimits limits, Consumer<String> warnings, Function<WorkbookReader, T> use) {
        checkStart(file);
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            WorkbookReader workbook = new WorkbookReader(file, zip, limits, warnings);
            workbook.readContents();
            return use.apply(workbook);
        } catch (IOException e) {
            throw damaged(file.toString());
        }
    }

    public List<String> sheetNames() {
        return List.copyOf(sheetParts.keySet());
    }

    public Sheet sheet(String name) {
        Sheet sheet = new Sheet(file + ", sheet " + name, numberStyle, limits);
        WorksheetReader reader = new WorksheetReader(sheet, strings, formats, resultsStale);
        read(sheetParts.getOrDefault(name, ""), sheet.name, reader::read);
        if (resultsStale && reader.usedSavedResults) {
            warnings.accept(
                    sheet.name
                            + ": its formulas count as their saved results, which the workbook marks as out of date. Open it in a spreadsheet, let it calculate, and save it again.");
        }
        return sheet;
    }

    private static void checkStart(Path file) {
        byte[] head = TextFiles.head(file, 4);
        if (Encodings.startsWith(head, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw new InvalidInputException(
                    file.toString(),
                    "is an old .xls workbook, or has a password",
                    "Save it as an Excel workbook (.xlsx) without a password.");
        }
        if (!Encodings.startsWith(head, 'P', 'K')) {
            throw new InvalidInputException(
                    file.toString(),
                    head.length == 0 ? "the file is empty" : "is not a workbook, though its ending says so",
                    "Save it as an Excel workbook (.xlsx), or give it the ending of its format.");
        }
    }

    private void readContents() {
        String book = links("").values().stream()
                .filter(link -> link.type().endsWith("/officeDocument"))
                .map(Link::target)
                .findFirst()
                .orElseThrow(() -> damaged(file.toString()));
        Map<String, Link> links = links(book);
        read(book, file.toString(), part -> {
            resultsStale |= part.is("calcPr") && marksStale(part);
            if (part.is("workbookPr") && part.attribute("date1904").matches("1|true")) {
                formats.dateOffset = DAYS_TO_1904;
            }
            Link link = part.is("sheet") ? links.get(part.attribute("id")) : null;
            if (link != null && link.type().endsWith("/worksheet") && sheetParts.size() < MOST_PARTS) {
                sheetParts.put(part.attribute("name"), link.target());
            }
        });
        for (Link link : links.values()) {
            if (link.type().endsWith("/styles")) {
                read(link.target(), file.toString(), formats::read);
            } else if (link.type().endsWith("/sharedStrings") && entry(link.target()) != null) {
                readStrings(link.target());
            }
        }
    }

    /** A library that cannot calculate asks the spreadsheet to do so on opening. */
    private static boolean marksStale(XmlPart settings) {
        return settings.attribute("fullCalcOnLoad").matches("1|true")
                || settings.attribute("calcCompleted").matches("0|false")
                || (settings.attribute("calcMode").equals("manual")
                        && settings.attribute("calcOnSave").matches("0|false"));
    }

    private @Nullable ZipEntry entry(String name) {
        ZipEntry exact = zip.getEntry(name);
        return exact != null ? exact : parts.get(anySpelling(name));
    }

    /** The format ignores the case of part names, and some Windows programs write backslashes. */
    private static String anySpelling(String name) {
        return name.replace('\\', '/')
                .replace("%20", " ")
                .replaceFirst("^/", "")
                .toLowerCase(Locale.ROOT);
    }

    private void readStrings(String name) {
        // Counted apart from the cells that show them, and as rows, since each is an object of its own.
        InputLimits shared = new InputLimits();
        String place = file + ", its list of texts";
        read(name, file.toString(), part -> {
            if (part.is("si")) {
                String text = part.richText();
                shared.countRow(place);
                shared.countCell(text.length(), place);
                strings.add(text);
            }
        });
    }

    /** The parts that a part refers to, by id. */
    private Map<String, Link> links(String from) {
        int name = from.lastIndexOf('/') + 1;
        Map<String, Link> links = new HashMap<>();
        read(from.substring(0, name) + "_rels/" + from.substring(name) + ".rels", file.toString(), part -> {
            if (part.is("Relationship")
                    && part.attribute("TargetMode").matches("|Internal")
                    && links.size() < MOST_PARTS) {
                String target = URI.create("/" + from)
                        .resolve(part.attribute("Target").replace('\\', '/').replace(" ", "%20"))
                        .getPath();
                links.put(
                        part.attribute("Id"),
                        new Link(part.attribute("Type"), String.valueOf(target).replaceFirst("^/", "")));
            }
        });
        return links;
    }

    private void read(String name, String place, Reading reading) {
        try {
            ZipEntry entry = entry(name);
            if (entry == null) {
                throw damaged(place);
            }
            checkUnpacked(Math.min(entry.getSize(), InputLimits.UNPACKED_BYTES + 1));
            try (XmlPart part = new XmlPart(zip, entry, place, this::countUnpacked)) {
                while (part.nextWithin("")) {
                    reading.read(part);
                }
            }
        } catch (IOException | XMLStreamException | IllegalArgumentException e) {
            throw damaged(place);
        }
    }

    /** The size that a part declares may be false. */
    private void countUnpacked(int bytes) {
        checkUnpacked(bytes);
        unpacked += bytes;
    }

    private void checkUnpacked(long more) {
        if (unpacked + more > InputLimits.UNPACKED_BYTES) {
            throw InputLimits.tooLarge(file.toString(), "unpacks to more than", InputLimits.UNPACKED_BYTES);
        }
    }

    private static InvalidInputException damaged(String place) {
        return new InvalidInputException(
                place,
                "the workbook is damaged, or is not in the .xlsx format",
                "Open it in a spreadsheet and save it again as an Excel workbook (.xlsx).");
    }
}
