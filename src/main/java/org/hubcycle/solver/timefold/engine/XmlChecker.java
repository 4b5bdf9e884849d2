package org.hubcycle.solver.timefold.engine;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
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

/**
 * One pass over an {@link XmlFile}: hands it to Timefold's schema, in Timefold's namespace if it has none, and notes
 * lines.
 */
final class XmlChecker extends XMLFilterImpl {
    private static final int MOST_DEPTH = 50;
    private static final String NO_DOCTYPE = "http://apache.org/xml/features/disallow-doctype-decl";
    private static final String MESSAGE_LOCALE = "http://apache.org/xml/properties/locale";

    /** In the order in which they open. */
    final List<XmlFile.Element> elements = new ArrayList<>();

    final List<Fault> faults = new ArrayList<>();
    /** Elements that are unknown or out of order in a file without a namespace, where Timefold takes any order. */
    final List<Fault> misplaced = new ArrayList<>();
    /** As the parser found it. Timefold would read every file as UTF-8 without a byte-order mark. */
    Charset encoding = StandardCharsets.UTF_8;

    private final Path path;
    private final XmlFile.Kind kind;
    private final StringBuilder text = new StringBuilder();
    /** Positions in {@link #elements}. */
    private final Deque<Integer> open = new ArrayDeque<>();

    private @Nullable Locator locator;
    private boolean withoutNamespace;
    private int lastBadLine;

    XmlChecker(Path path, XmlFile.Kind kind) {
        this.path = path;
        this.kind = kind;
    }

    void check(byte[] bytes) throws IOException {
        try {
            SAXParserFactory parsers = SAXParserFactory.newDefaultNSInstance();
            parsers.setFeature(NO_DOCTYPE, true);
            XMLReader parser = parsers.newSAXParser().getXMLReader();
            parser.setProperty(MESSAGE_LOCALE, Locale.ROOT);
            // A schema made from one source follows no schemaLocation in the file.
            ValidatorHandler validator = SchemaFactory.newDefaultInstance()
                    .newSchema(XmlChecker.class.getResource("/" + kind.name() + ".xsd"))
                    .newValidatorHandler();
            validator.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
            validator.setProperty(MESSAGE_LOCALE, Locale.ROOT);
            validator.setErrorHandler(this);
            setParent(parser);
            setContentHandler(validator);
            parse(new InputSource(new ByteArrayInputStream(bytes)));
        } catch (SAXParseException e) {
            boolean doctype = String.valueOf(e.getMessage()).contains(NO_DOCTYPE);
            faults.add(
                    doctype
                            ? at(e, "a DOCTYPE is not allowed", "Remove it, and write out its entities.")
                            : at(e, plain(String.valueOf(e.getMessage())), "Mend the XML."));
        } catch (SAXException | ParserConfigurationException e) {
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
        if (elements.isEmpty()) {
            withoutNamespace = uri.isEmpty();
            if (locator instanceof Locator2 found && Charset.isSupported(found.getEncoding())) {
                encoding = Charset.forName(found.getEncoding());
            }
            if (!name.equals(kind.root()) || !namespace(uri).equals(kind.namespace())) {
                throw new InvalidInputException(
                        place(line()),
                        "is not a Timefold " + kind.name() + " configuration",
                        "Its root must be <" + kind.root() + " xmlns=\"" + kind.namespace() + "\">.");
            }
        }
        if (open.size() == MOST_DEPTH) {
            throw new InvalidInputException(
                    place(line()), "is nested more than " + MOST_DEPTH + " deep", kind.seeExamples());
        }
        open.push(elements.size());
        elements.add(new XmlFile.Element(name, "", line()));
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
        String value = text.toString().strip();
        text.setLength(0);
        int position = open.pop();
        elements.set(
                position,
                new XmlFile.Element(name, value, elements.get(position).line()));
        if (kind.supplied().contains(name)) {
            reject(name, value, "has no effect here", "Remove it: Hubcycle supplies its own.");
        } else if (name.endsWith("Class")) {
            checkClass(name, value);
        } else if ((name.equals("lateAcceptanceSize") || name.endsWith("TabuSize"))
                && value.matches("\\+?0*[1-9]\\d{6,}")) {
            // Timefold sets the whole list aside at once.
            reject(name, value, "is too large", "Keep it under 1000000.");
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
            String fix = order ? "Check its spelling and the order of the elements." : kind.seeExamples();
            (order && withoutNamespace ? misplaced : faults).add(at(e, plain(message), fix));
        }
    }

    String place(int line) {
        return path + ":" + Math.max(1, line);
    }

    /** Without the schema's clause number, namespaces and closing full stop. */
    String plain(String message) {
        return message.replaceFirst("^cvc-\\S+: ", "")
                .replace("\"" + kind.namespace() + "\":", "")
                .replaceAll("'\\{([^}]*)}'", "'$1'")
                .replaceAll("\\s+", " ")
                .replaceFirst("[. ]+$", "");
    }

    private void checkClass(String element, String className) {
        try {
            Class.forName(className, false, Thread.currentThread().getContextClassLoader());
        } catch (ClassNotFoundException | LinkageError e) {
            reject(
                    element,
                    className,
                    "is not a known class",
                    "Remove the element to get Hubcycle's own, or give the class's jar with --plugins.");
        }
    }

    private void reject(String element, String value, String problem, String fix) {
        faults.add(new Fault(place(line()), Field.of(element), value, problem, fix));
    }

    private Fault at(SAXParseException e, String problem, String fix) {
        return new Fault(place(e.getLineNumber()), Field.ROOT, null, problem, fix);
    }

    private int line() {
        return locator == null ? 1 : locator.getLineNumber();
    }

    private String namespace(String uri) {
        return uri.isEmpty() ? kind.namespace() : uri;
    }
}
