package org.hubcycle.io.workbook;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.hubcycle.io.table.CellText;
import org.hubcycle.io.text.Encodings;
import org.hubcycle.io.text.InputLimits;

/** One XML file inside a workbook, walked element by element in bounded memory. It resolves no entity. */
final class XmlPart implements AutoCloseable {
    private static final int LONGEST_TAG = 1 << 20;
    /** An escape such as _x000D_ takes seven characters for one. */
    private static final int LONGEST_TEXT = 7 * InputLimits.TEXT_LENGTH;

    private final InputStream in;
    private final XMLStreamReader xml;
    private final String place;
    private int sinceEvent;

    /** @param unpacked hears of every byte, and may refuse more */
    XmlPart(ZipFile zip, ZipEntry entry, String place, IntConsumer unpacked) throws IOException, XMLStreamException {
        this.place = place;
        in = new BufferedInputStream(new Metered(zip.getInputStream(entry), entry.getCrc(), unpacked));
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty("jdk.xml.maxElementDepth", InputLimits.DEPTH);
        // Newer Javas count every &amp; against these, and without a DTD there is no other entity.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        xml = factory.createXMLStreamReader(decode(in));
    }

    /** Given bytes, the parser would print its own complaints about them. */
    private static Reader decode(InputStream in) throws IOException {
        in.mark(4);
        byte[] head = in.readNBytes(4);
        in.reset();
        if (Encodings.startsWith(head, 0xEF, 0xBB, 0xBF)) {
            in.skipNBytes(3);
        }
        Charset charset = Objects.requireNonNullElse(Encodings.marked(head), StandardCharsets.UTF_8);
        return new InputStreamReader(in, charset.newDecoder());
    }

    /** Moves to the next start tag; false at the end tag of the named element, or at the end of the file. */
    boolean nextWithin(String element) throws XMLStreamException {
        while (xml.hasNext()) {
            int event = advance();
            if (event == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
            if (event == XMLStreamConstants.END_ELEMENT && is(element)) {
                return false;
            }
        }
        return false;
    }

    boolean is(String element) {
        return xml.getLocalName().equals(element);
    }

    /** Empty if absent. */
    String attribute(String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    /** The text of an element that has no children. */
    String text() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        while (advance() != XMLStreamConstants.END_ELEMENT) {
            if (xml.isCharacters()) {
                checkLength(text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength()));
            }
        }
        return text.toString();
    }

    /** The runs of a formatted text joined, without the phonetic guides that East Asian input leaves there. */
    String richText() throws XMLStreamException {
        String element = xml.getLocalName();
        StringBuilder text = new StringBuilder();
        boolean guides = false;
        while (nextWithin(element)) {
            guides |= is("rPh");
            if (is("t") && !guides) {
                checkLength(text.append(text()));
            }
        }
        return CellText.fromWorkbook(text.toString());
    }

    private void checkLength(StringBuilder text) {
        if (text.length() > LONGEST_TEXT) {
            throw InputLimits.tooLong(place);
        }
    }

    private int advance() throws XMLStreamException {
        sinceEvent = 0;
        return xml.next();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private final class Metered extends FilterInputStream {
        private final CRC32 checksum = new CRC32();
        private final long expected;
        private final IntConsumer unpacked;

        Metered(InputStream in, long expected, IntConsumer unpacked) {
            super(in);
            this.expected = expected;
            this.unpacked = unpacked;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            if (count < 0) {
                // ZipFile does not check, and a flipped bit can unpack to another valid number.
                if (checksum.getValue() != expected) {
                    throw new IOException("wrong checksum");
                }
                return count;
            }
            checksum.update(buffer, offset, count);
            unpacked.accept(count);
            sinceEvent += count;
            if (sinceEvent > LONGEST_TAG) {
                throw InputLimits.tooLong(place);
            }
            return count;
        }
    }
}
