package org.hubcycle.io.tree;

import java.io.IOException;
import java.io.Writer;
import java.util.Collection;
import java.util.Map;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.emitter.Emitter;
import org.yaml.snakeyaml.events.DocumentEndEvent;
import org.yaml.snakeyaml.events.DocumentStartEvent;
import org.yaml.snakeyaml.events.ImplicitTuple;
import org.yaml.snakeyaml.events.MappingEndEvent;
import org.yaml.snakeyaml.events.MappingStartEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.events.SequenceEndEvent;
import org.yaml.snakeyaml.events.SequenceStartEvent;
import org.yaml.snakeyaml.events.StreamEndEvent;
import org.yaml.snakeyaml.events.StreamStartEvent;
import org.yaml.snakeyaml.nodes.NodeId;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.resolver.Resolver;

/** Nodes to YAML text. */
final class YamlWriter {
    private static final int LINE_WIDTH = 120;
    /** What YAML 1.1 or 1.2 gives a type, though the resolver here does not. */
    private static final Pattern TYPED_ELSEWHERE = Pattern.compile("[=yYnN]|0o[0-7]+|0\\d+");

    private final Emitter emitter;
    private final Resolver resolver = new Resolver();

    private YamlWriter(Writer out) {
        DumperOptions options = new DumperOptions();
        options.setWidth(LINE_WIDTH);
        options.setIndicatorIndent(2);
        options.setIndentWithIndicator(true);
        emitter = new Emitter(out, options);
    }

    static void write(Node root, Writer out) throws IOException {
        YamlWriter writer = new YamlWriter(out);
        writer.emitter.emit(new StreamStartEvent(null, null));
        writer.emitter.emit(new DocumentStartEvent(null, null, false, null, null));
        writer.write(root);
        writer.emitter.emit(new DocumentEndEvent(null, null, false));
        writer.emitter.emit(new StreamEndEvent(null, null));
    }

    private void write(Node node) throws IOException {
        if (node instanceof Node.Mapping mapping) {
            emitter.emit(new MappingStartEvent(
                    null, null, true, null, null, style(mapping.entries().values())));
            for (Map.Entry<String, Node> entry : mapping.entries().entrySet()) {
                scalar(entry.getKey(), true);
                write(entry.getValue());
            }
            emitter.emit(new MappingEndEvent(null, null));
        } else if (node instanceof Node.Sequence list) {
            emitter.emit(new SequenceStartEvent(null, null, true, null, null, style(list.items())));
            for (Node item : list.items()) {
                write(item);
            }
            emitter.emit(new SequenceEndEvent(null, null));
        } else if (node instanceof Node.Scalar scalar) {
            // To YAML 1.1 an exponent without a sign makes text.
            boolean unsigned = scalar.isTyped() && !scalar.text().contains("E-");
            scalar(unsigned ? scalar.text().replace("E", "E+") : scalar.text(), scalar.kind() == Node.Kind.TEXT);
        }
    }

    private static FlowStyle style(Collection<Node> children) {
        return children.stream().allMatch(Node.Scalar.class::isInstance) ? FlowStyle.FLOW : FlowStyle.BLOCK;
    }

    /** Quotes text that other YAML readers would take for a number, a boolean or null. */
    private void scalar(String value, boolean isText) throws IOException {
        boolean quoted = isText
                && (!resolver.resolve(NodeId.scalar, value, true).equals(Tag.STR)
                        || TYPED_ELSEWHERE.matcher(value).matches()
                        || value.chars().anyMatch(Character::isISOControl));
        emitter.emit(new ScalarEvent(
                null,
                null,
                new ImplicitTuple(true, true),
                value,
                null,
                null,
                quoted ? ScalarStyle.DOUBLE_QUOTED : ScalarStyle.PLAIN));
    }
}
