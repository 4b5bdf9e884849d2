package org.hubcycle.solver.timefold;

import ai.timefold.solver.core.config.solver.SolverConfig;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.ValidatorHandler;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.InvalidInputException;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.Locator2;
import org.xml.sax.helpers.XMLFilterImpl;

/** Reads a solver's XML file, and places what is wrong with it on a line, which Timefold's own reader does not. */
final class XmlFile {
    private static final int MOST_BYTES = 1 << 20;
    private static final int MOST_DEPTH = 50;
    private static final String NO_DOCTYPE = "http://apache.org/xml/features/disallow-doctype-decl";
    private static final String MESSAGE_LOCALE = "http://apache.org/xml/properties/locale";
    private static final String SEE_PRESETS = "See the XML files in solver-config for examples.";

    private final Path path;
    private final byte[] bytes;
    /** The first line of each element's name, in the file's order. */
    private final Map<String, Integer> lines = new LinkedHashMap<>();

    /** By a value in brackets, as Timefold quotes it: the first element that holds it. */
    private final Map<String, String> holders = new LinkedHashMap<>();

    private final List<Fault> faults = new ArrayList<>();
    /** Elements that are unknown or out of order in a file without a namespace, where Timefold takes any order. */
    private final List<Fault> misplaced = new ArrayList<>();

    /** As the parser found it. Timefold would read every file as UTF-8 without a byte-order mark. */
    private Charset encoding = StandardCharsets.UTF_8;

    private XmlFile(Path path, byte[] bytes) {
        this.path = path;
        this.bytes = bytes;
    }

    /** Checks the file against Timefold's schema. It may have no DOCTYPE, so nothing outside it is ever read. */
    static XmlFile read(Path path) {
        try (InputStream in = Files.newInputStream(path)) {
            XmlFile file = new XmlFile(path, in.readNBytes(MOST_BYTES + 1));
            if (file.bytes.length > MOST_BYTES) {
                throw new InvalidInputException(
                        path.toString(), "is larger than 1 MB", "Check that it is the right file.");
            }
            file.check();
            return file;
        } catch (IOException e) {
            String cause = e instanceof NoSuchFileException ? "no such file" : String.valueOf(e.getMessage());
            throw new InvalidInputException(
                    path.toString(), "cannot be read: " + cause, "Check the path and its permissions.");
        }
    }

    String name() {
        return String.valueOf(path.getFileName());
    }

    SolverConfig config() {
        try {
            return SolverConfig.createFromXmlReader(
                    new StringReader(new String(bytes, encoding).replaceFirst("^\\uFEFF", "")),
                    Thread.currentThread().getContextClassLoader());
        } catch (RuntimeException e) {
            throw misplaced.isEmpty() ? rejected(e) : new InvalidInputException(misplaced);
        }
    }

    InvalidInputException fault(String element, String problem, String fix) {
        return new InvalidInputException(
                new Fault(place(lines.getOrDefault(element, 1)), Field.of(element), null, problem, fix));
    }

    /** Timefold's own complaint, placed at the element that it names most exactly. */
    InvalidInputException rejected(RuntimeException complaint) {
        String message = Objects.requireNonNullElse(complaint.getMessage(), complaint.toString());
        String lowerCase = message.toLowerCase(Locale.ROOT);
        String element = lines.keySet().stream()
                .filter(name -> lowerCase.contains(name.toLowerCase(Locale.ROOT)))
                .max(Comparator.comparingInt(String::length))
                .or(() -> holders.keySet().stream()
                        .filter(message::contains)
                        .findFirst()
                        .map(holders::get))
                .orElse("solver");
        return fault(element, "Timefold rejects it: " + plain(message), SEE_PRESETS);
    }

    private void check() throws IOException {
        try {
            SAXParserFactory parsers = SAXParserFactory.newDefaultNSInstance();
            parsers.setFeature(NO_DOCTYPE, true);
            XMLReader parser = parsers.newSAXParser().getXMLReader();
            parser.setProperty(MESSAGE_LOCALE, Locale.ROOT);
            // A schema made from one source follows no schemaLocation in the file.
            ValidatorHandler validator = SchemaFactory.newDefaultInstance()
                    .newSchema(SolverConfig.class.getResource("/solver.xsd"))
                    .newValidatorHandler();
            validator.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
            validator.setProperty(MESSAGE_LOCALE, Locale.ROOT);
            Checker checker = new Checker(parser);
            checker.setContentHandler(validator);
            validator.setErrorHandler(checker);
            checker.parse(new InputSource(new ByteArrayInputStream(bytes)));
        } catch (SAXParseException e) {
            boolean doctype = String.valueOf(e.getMessage()).contains(NO_DOCTYPE);
            faults.add(
                    doctype
                            ? at(e, "a DOCTYPE is not allowed", "Remove it, and write out its entities.")
                            : at(e, plain(String.valueOf(e.getMessage())), "Mend the XML."));
        } catch (SAXException | ParserConfigurationException e) {
            throw new IllegalStateException("The JDK's XML parser cannot be set up.", e);
        }
        InvalidInputException.throwIfAny(faults);
    }

    private Fault at(SAXParseException e, String problem, String fix) {
        return new Fault(place(e.getLineNumber()), Field.ROOT, null, problem, fix);
    }

    private String place(int line) {
        return path + ":" + Math.max(1, line);
    }

    /** Without the schema's clause number, namespaces and closing full stop. */
    private static String plain(String message) {
        return message.replaceFirst("^cvc-\\S+: ", "")
                .replace("\"" + SolverConfig.XML_NAMESPACE + "\":", "")
                .replaceAll("'\\{([^}]*)}'", "'$1'")
                .replaceAll("\\s+", " ")
                .replaceFirst("[. ]+$", "");
    }

    /** Passes the file to the validator, in Timefold's namespace if it has none. */
    private final class Checker extends XMLFilterImpl {
        private final StringBuilder text = new StringBuilder();
        private @Nullable Locator locator;
        private boolean withoutNamespace;
        private int lastBadLine;
        private int depth;

        Checker(XMLReader parser) {
            super(parser);
        }

        @Override
        public void setDocumentLocator(Locator value) {
            locator = value;
            super.setDocumentLocator(value);
        }

        @Override
        public void startElement(String uri, String name, String qualifiedName, Attributes attributes)
                throws SAXException {
            if (lines.isEmpty()) {
                withoutNamespace = uri.isEmpty();
                if (locator instanceof Locator2 found && Charset.isSupported(found.getEncoding())) {
                    encoding = Charset.forName(found.getEncoding());
                }
                if (!name.equals("solver") || !namespace(uri).equals(SolverConfig.XML_NAMESPACE)) {
                    throw new InvalidInputException(
                            place(line()),
                            "is not a Timefold solver configuration",
                            "Its root must be <solver xmlns=\"" + SolverConfig.XML_NAMESPACE + "\">.");
                }
            }
            if (++depth > MOST_DEPTH) {
                throw new InvalidInputException(
                        place(line()), "is nested more than " + MOST_DEPTH + " deep", SEE_PRESETS);
            }
            lines.putIfAbsent(name, line());
            text.setLength(0);
            super.startElement(namespace(uri), name, qualifiedName, attributes);
        }

        @Override
        public void characters(char[] characters, int start, int length) throws SAXException {
            text.append(characters, start, length);
            super.characters(characters, start, length);
        }

        @Override
        public void endElement(String uri, String name, String qualifiedName) throws SAXException {
            depth--;
            String value = text.toString().strip();
            text.setLength(0);
            if (!value.isEmpty()) {
                holders.putIfAbsent("(" + value + ")", name);
            }
            if (name.endsWith("Class")) {
                checkClass(name, value);
            } else if ((name.equals("lateAcceptanceSize") || name.endsWith("TabuSize"))
                    && value.matches("\\+?0*[1-9]\\d{6,}")) {
                // Timefold sets the whole list aside at once.
                faults.add(new Fault(place(line()), Field.of(name), value, "is too large", "Keep it under 1000000."));
            }
            super.endElement(namespace(uri), name, qualifiedName);
        }

        @Override
        public void error(SAXParseException e) {
            // The validator reports a bad value twice.
            if (e.getLineNumber() != lastBadLine) {
                lastBadLine = e.getLineNumber();
                String message = String.valueOf(e.getMessage());
                boolean order = message.startsWith("cvc-complex-type.2.4");
                (order && withoutNamespace ? misplaced : faults)
                        .add(at(
                                e,
                                plain(message),
                                order ? "Check its spelling and the order of the elements." : SEE_PRESETS));
            }
        }

        private void checkClass(String element, String className) {
            try {
                Class.forName(className, false, Thread.currentThread().getContextClassLoader());
            } catch (ClassNotFoundException | LinkageError e) {
                faults.add(new Fault(
                        place(line()),
                        Field.of(element),
                        className,
                        "is not a known class",
                        "Remove the element to get Hubcycle's own, or give the class's jar as a plug-in."));
            }
        }

        private int line() {
            return locator == null ? 1 : locator.getLineNumber();
        }

        private static String namespace(String uri) {
            return uri.isEmpty() ? SolverConfig.XML_NAMESPACE : uri;
        }
    }
}
