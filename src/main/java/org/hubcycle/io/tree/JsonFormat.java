package org.hubcycle.io.tree;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Map;

/** JSON text to nodes and back. */
public final class JsonFormat {
    // NaN is let through so that the message can name its field, along with any other faults.
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build();

    private JsonFormat() {}

    public static Node read(String text, TreeBuilder tree) {
        try (JsonParser parser = FACTORY.createParser(text)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                JsonLocation at = parser.currentTokenLocation();
                tree.moveTo(at.getLineNr(), at.getColumnNr());
                if (tree.isComplete()) {
                    throw tree.error("more follows the end of the document", "Remove it, or check the braces.");
                }
                switch (token) {
                    case START_OBJECT -> tree.startMapping();
                    case START_ARRAY -> tree.startSequence();
                    case END_OBJECT, END_ARRAY -> tree.end();
                    case FIELD_NAME -> tree.key(parser.currentName());
                    case VALUE_NULL -> tree.scalar("null", Node.Kind.NULL);
                    default -> tree.scalar(parser.getText(), token.isNumeric() ? Node.Kind.NUMBER : Node.Kind.TEXT);
                }
            }
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            // Jackson's advice on its own features means nothing to a planner.
            String cause = e.getOriginalMessage()
                    .replaceAll("(?s)( \\(start marker| \\(for | \\(not recognized|: enable|, from `).*", "");
            tree.moveTo(at == null ? 1 : at.getLineNr(), at == null ? 1 : at.getColumnNr());
            throw tree.error("not valid JSON: " + cause, advice(cause));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return tree.root();
    }

    public static void write(Node node, Writer out) throws IOException {
        try (JsonGenerator json = FACTORY.createGenerator(out)) {
            json.setPrettyPrinter(new DefaultPrettyPrinter(Separators.createDefaultInstance()
                            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                            .withArrayEmptySeparator(""))
                    .withObjectIndenter(new DefaultIndenter("  ", "\n"))
                    .withArrayIndenter(new DefaultIndenter("  ", "\n")));
            write(node, json);
        }
        out.write('\n');
    }

    private static void write(Node node, JsonGenerator json) throws IOException {
        if (node instanceof Node.Mapping mapping) {
            json.writeStartObject();
            for (Map.Entry<String, Node> entry : mapping.entries().entrySet()) {
                json.writeFieldName(entry.getKey());
                write(entry.getValue(), json);
            }
            json.writeEndObject();
        } else if (node instanceof Node.Sequence list) {
            json.writeStartArray();
            for (Node item : list.items()) {
                write(item, json);
            }
            json.writeEndArray();
        } else if (node instanceof Node.Scalar scalar) {
            if (scalar.kind() == Node.Kind.TEXT) {
                json.writeString(scalar.text());
            } else {
                json.writeRawValue(scalar.text());
            }
        }
    }

    private static String advice(String cause) {
        if (cause.contains("comment")) {
            return "Remove the comment, or end the file in .yaml and begin comments with #.";
        }
        return cause.matches("Unexpected character \\('[}\\]]'.*(double-quote|expected a).*")
                ? "Remove the comma after the last entry."
                : "Check the commas, quotes and brackets just before this place.";
    }
}
