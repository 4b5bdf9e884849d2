package org.hubcycle.benchmark;

import ai.timefold.solver.benchmark.config.PlannerBenchmarkConfig;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.ValidatorHandler;
import org.hubcycle.io.TextFiles;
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
import org.xml.sax.helpers.XMLFilterImpl;

/**
 * Checks a file against Timefold's benchmark schema before Timefold reads it, and knows the lines of its elements. It
 * may have no DOCTYPE, so nothing outside it is ever read.
 */
final class BenchmarkXml extends XMLFilterImpl {
    private static final String NAMESPACE = PlannerBenchmarkConfig.XML_NAMESPACE;
    private static final String NO_DOCTYPE = "http://apache.org/xml/features/disallow-doctype-decl";
    private static final String MESSAGE_LOCALE = "http://apache.org/xml/properties/locale";
    private static final String SEE_EXAMPLE = "See benchmarks/timefold-native.xml for an example.";
    private static final int MOST_CHARACTERS = 1 << 20;
    private static final int MOST_DEPTH = 50;

    private final Path path;
    private final String text;
    private final List<Fault> faults = new ArrayList<>();
    /** By an element's name, and by its name and text. */
    private final Map<String, List<Integer>> lines = new HashMap<>();

    private final StringBuilder content = new StringBuilder();
    private @Nullable Locator locator;
    private int depth;

    private BenchmarkXml(Path path, String text) {
        this.path = path;
        this.text = text;
    }

    /** Throws {@link InvalidInputException} unless the file keeps to the schema. */
    static BenchmarkXml read(Path path) {
        BenchmarkXml xml = new BenchmarkXml(path, TextFiles.read(path));
        if (xml.text.length() > MOST_CHARACTERS) {
            throw new InvalidInputException(path.toString(), "is larger than 1 MB", "Check that it is the right file.");
        }
        xml.check();
        xml.throwFaults();
        return xml;
    }

    PlannerBenchmarkConfig config() {
        try {
            return PlannerBenchmarkConfig.createFromXmlReader(
                    new StringReader(text), Thread.currentThread().getContextClassLoader());
        } catch (RuntimeException e) {
            throw new InvalidInputException(complaint(1, e));
        }
    }

    /** The line of an element's n-th appearance, counted from 0. */
    int line(String element, int index) {
        List<Integer> found = lines.getOrDefault(element, List.of());
        return index < found.size() ? found.get(index) : 1;
    }

    int line(String element, String value) {
        return line(element + "=" + value, 0);
    }

    void reject(int line, String element, @Nullable String value, String problem, String fix) {
        add(new Fault(place(line), Field.of(element), value, problem, fix));
    }

    void rejectForTimefold(int line, RuntimeException failure) {
        add(complaint(line, failure));
    }

    /** Notes the faults of a step, on this line unless they have a place of their own. */
    void adopt(int line, InvalidInputException failure) {
        failure.faults().forEach(fault -> add(fault.place().isEmpty() ? fault.at(place(line)) : fault));
    }

    void throwFaults() {
        InvalidInputException.throwIfAny(faults);
    }

    /** What every solverBenchmark inherits is told once. */
    private void add(Fault fault) {
        if (!faults.contains(fault)) {
            faults.add(fault);
        }
    }

    private Fault complaint(int line, RuntimeException failure) {
        String message = Objects.requireNonNullElse(failure.getMessage(), failure.toString());
        return new Fault(place(line), Field.ROOT, null, "Timefold rejects it: " + plain(message), SEE_EXAMPLE);
    }

    private void check() {
        try {
            SAXParserFactory parsers = SAXParserFactory.newDefaultNSInstance();
            parsers.setFeature(NO_DOCTYPE, true);
            XMLReader parser = parsers.newSAXParser().getXMLReader();
            parser.setProperty(MESSAGE_LOCALE, Locale.ROOT);
            ValidatorHandler validator = SchemaFactory.newDefaultInstance()
                    .newSchema(PlannerBenchmarkConfig.class.getResource("/benchmark.xsd"))
                    .newValidatorHandler();
            validator.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
            validator.setProperty(MESSAGE_LOCALE, Locale.ROOT);
            validator.setErrorHandler(this);
            setParent(parser);
            setContentHandler(validator);
            parse(new InputSource(new StringReader(text)));
        } catch (SAXParseException e) {
            boolean doctype = String.valueOf(e.getMessage()).contains(NO_DOCTYPE);
            add(new Fault(
                    place(e.getLineNumber()),
                    Field.ROOT,
                    null,
                    doctype ? "a DOCTYPE is not allowed" : plain(String.valueOf(e.getMessage())),
                    doctype ? "Remove it, and write out its entities." : "Mend the XML."));
        } catch (SAXException | ParserConfigurationException | IOException e) {
            throw new IllegalStateException("The JDK's XML parser cannot be set up.", e);
        }
    }

    @Override
    public void setDocumentLocator(Locator value) {
        locator = value;
        super.setDocumentLocator(value);
    }

    @Override
    public void startElement(String uri, String name, String qualifiedName, Attributes attributes) throws SAXException {
        if (depth == 0 && !(name.equals("plannerBenchmark") && (uri.isEmpty() || uri.equals(NAMESPACE)))) {
            throw new InvalidInputException(
                    place(line()),
                    "is not a Timefold benchmark configuration",
                    "Its root must be <plannerBenchmark xmlns=\"" + NAMESPACE + "\">.");
        }
        if (++depth > MOST_DEPTH) {
            throw new InvalidInputException(place(line()), "is nested more than " + MOST_DEPTH + " deep", SEE_EXAMPLE);
        }
        mark(name);
        content.setLength(0);
        super.startElement(uri.isEmpty() ? NAMESPACE : uri, name, qualifiedName, attributes);
    }

    @Override
    public void characters(char[] characters, int start, int length) throws SAXException {
        content.append(characters, start, length);
        super.characters(characters, start, length);
    }

    @Override
    public void endElement(String uri, String name, String qualifiedName) throws SAXException {
        depth--;
        String value = content.toString().strip();
        content.setLength(0);
        mark(name + "=" + value);
        if (List.of("solutionFileIOClass", "threadFactoryClass", "randomFactoryClass")
                .contains(name)) {
            reject(line(), name, value, "has no effect here", "Remove it: Hubcycle supplies its own.");
        } else if (name.endsWith("Class")) {
            try {
                Class.forName(value, false, Thread.currentThread().getContextClassLoader());
            } catch (ClassNotFoundException | LinkageError e) {
                reject(line(), name, value, "is not a known class", "Remove it, or give its jar with --plugins.");
            }
        }
        super.endElement(uri.isEmpty() ? NAMESPACE : uri, name, qualifiedName);
    }

    @Override
    public void error(SAXParseException e) {
        String place = place(e.getLineNumber());
        // The validator reports a bad value twice.
        if (faults.stream().noneMatch(fault -> fault.place().equals(place))) {
            String fix = "Check the spelling, and the order of the elements.";
            add(new Fault(place, Field.ROOT, null, plain(String.valueOf(e.getMessage())), fix));
        }
    }

    private void mark(String key) {
        lines.computeIfAbsent(key, absent -> new ArrayList<>()).add(line());
    }

    private int line() {
        return locator == null ? 1 : locator.getLineNumber();
    }

    private String place(int line) {
        return path + ":" + Math.max(1, line);
    }

    /** Without the schema's clause number, namespaces and closing full stop. */
    private static String plain(String message) {
        return message.replaceFirst("^cvc-\\S+: ", "")
                .replace("\"" + NAMESPACE + "\":", "")
                .replaceAll("[{}]", "")
                .replaceAll("\\s+", " ")
                .replaceFirst("[. ]+$", "");
    }
}
