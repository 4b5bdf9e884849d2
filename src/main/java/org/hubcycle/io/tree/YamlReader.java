package org.hubcycle.io.tree;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.hubcycle.io.text.InputLimits;
import org.hubcycle.network.InvalidInputException;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionEndEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.MappingStartEvent;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * YAML text to nodes. It works on the parser's events, so that no scalar is given a type and no tag builds an object.
 */
final class YamlReader {
    private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");
    private static final String MERGE_KEY = "<<";

    private record Anchored(Node node, long size) {}

    private record Started(@Nullable String anchor, long valuesBefore) {}

    /** The parser's time grows with the square of a word's or a comment's length, so this stops it at the limit. */
    private static final class Feed extends StringReader {
        final StreamReader stream = new StreamReader(this);
        private final Node.Source source;
        private int fed;

        Feed(String text, Node.Source source) {
            super(text);
            this.source = source;
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            if (fed - stream.getIndex() > 2 * InputLimits.TEXT_LENGTH) {
                throw InputLimits.tooLong(source.place(stream.getLine() + 1, stream.getColumn() + 1));
            }
            int count = super.read(buffer, offset, length);
            fed += Character.codePointCount(buffer, offset, Math.max(0, count));
            return count;
        }
    }

    private final TreeBuilder tree;
    /** Stands for the backslash of \/, an escape that YAML 1.2 took from JSON and that the parser lacks. */
    private final String slashMark;

    private final Map<String, Anchored> anchors = new HashMap<>();
    private final Deque<Started> started = new ArrayDeque<>();

    private YamlReader(TreeBuilder tree, String slashMark) {
        this.slashMark = slashMark;
        this.tree = tree;
    }

    static Node read(String text, TreeBuilder tree) {
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Integer.MAX_VALUE);
        YamlReader reader = new YamlReader(tree, text.contains("\\/") ? absentFrom(text) : "");
        try {
            Parser parser = new ParserImpl(new Feed(reader.markSlashes(text), tree.source).stream, options);
            while (!parser.checkEvent(Event.ID.StreamEnd)) {
                reader.accept(parser.getEvent());
            }
        } catch (MarkedYAMLException e) {

            int noBreak = Math.max(text.indexOf(":\u00A0"), text.indexOf("\n\u00A0"));
            if (noBreak >= 0) {
                reader.moveTo(text, noBreak + 1);
                throw tree.error(
                        "not valid YAML: a no-break space, as text copied from a web page has, stands where a space is needed",
                        "Replace all of them with ordinary spaces.");
            }
            reader.moveTo(e.getProblemMark());
            throw reader.notYaml(e.getProblem());
        } catch (ReaderException e) {
            reader.moveTo(text, Math.max(0, text.indexOf(e.getCodePoint())));
            throw tree.error(
                    String.format(Locale.ROOT, "YAML does not allow the character U+%04X", e.getCodePoint()),
                    "Remove it.");
        } catch (YAMLException | NumberFormatException e) {
            tree.moveTo(1, 1);
            throw reader.notYaml(e.getMessage());
        }
        return tree.root();
    }

    /** A character for private use that the text lacks; empty if it has them all. */
    private static String absentFrom(String text) {
        BitSet used = new BitSet();
        text.chars().forEach(used::set);
        int free = used.nextClearBit(0xE000);
        return free <= 0xF8FF ? Character.toString(free) : "";
    }

    private String markSlashes(String text) {
        // An escaped backslash is matched too, so that it is not taken for the start of an escape.
        return slashMark.isEmpty()
                ? text
                : Pattern.compile("\\\\[\\\\/]")
                        .matcher(text)
                        .replaceAll(escape -> escape.group().endsWith("/") ? slashMark + "/" : "$0");
    }

    private String value(ScalarEvent scalar) {
        boolean escapes = scalar.getScalarStyle() == DumperOptions.ScalarStyle.DOUBLE_QUOTED;
        return slashMark.isEmpty() ? scalar.getValue() : scalar.getValue().replace(slashMark, escapes ? "" : "\\");
    }

    private void moveTo(Mark mark) {
        tree.moveTo(mark.getLine() + 1, mark.getColumn() + 1);
    }

    private void moveTo(String text, int index) {
        String before = text.substring(0, index);
        tree.moveTo(
                (int) before.chars().filter(c -> c == '\n').count() + 1, before.length() - before.lastIndexOf('\n'));
    }

    private InvalidInputException notYaml(@Nullable String cause) {
        return tree.error(
                "not valid YAML: " + cause, "Check the indentation, colons and brackets here, and indent with spaces.");
    }

    private void accept(Event event) {
        moveTo(event.getStartMark());
        if (event instanceof CollectionEndEvent) {
            Started start = started.pop();
            Node node = tree.end();
            if (node instanceof Node.Mapping mapping) {
                merge(mapping);
            }
            remember(start.anchor(), node, tree.values() - start.valuesBefore());
        } else if (event instanceof NodeEvent node) {
            if (tree.isComplete()) {
                if (event instanceof ScalarEvent scalar && scalar.getValue().isEmpty()) {
                    return;
                }
                throw tree.error("a second document begins", "Keep one document in a file.");
            }
            begin(node);
        }
    }

    private void begin(NodeEvent event) {
        if (tree.expectsKey()) {
            key(event);
        } else if (event instanceof ScalarEvent scalar) {
            String tag = scalar.getTag();
            boolean absent = tag == null
                    ? scalar.isPlain() && NULLS.contains(scalar.getValue())
                    : tag.equals(Tag.NULL.getValue());
            remember(event.getAnchor(), tree.scalar(value(scalar), absent ? Node.Kind.NULL : Node.Kind.TEXT), 1);
        } else if (event instanceof AliasEvent) {
            Anchored target = anchored(event);
            tree.add(target.node(), target.size());
        } else if (event instanceof CollectionStartEvent) {
            started.push(new Started(event.getAnchor(), tree.values()));
            if (event instanceof MappingStartEvent) {
                tree.startMapping();
            } else {
                tree.startSequence();
            }
        }
    }

    private void key(NodeEvent event) {
        if (event instanceof ScalarEvent key) {
            tree.key(value(key));
            if (key.getAnchor() != null) {
                remember(key.getAnchor(), tree.unattached(value(key), Node.Kind.TEXT), 1);
            }
        } else if (event instanceof AliasEvent && anchored(event).node() instanceof Node.Scalar key) {
            tree.key(key.text());
        } else {
            throw tree.error("a key must be plain text", "Check the colons and brackets here.");
        }
    }

    private Anchored anchored(NodeEvent alias) {
        Anchored target = anchors.get(alias.getAnchor());
        if (target == null) {
            throw tree.error(
                    "the alias *" + alias.getAnchor() + " has no finished anchor before it",
                    "Define &" + alias.getAnchor() + " first, or quote the text.");
        }
        return target;
    }

    private void remember(@Nullable String anchor, Node node, long size) {
        if (anchor != null) {
            anchors.put(anchor, new Anchored(node, size));
        }
    }

    private static void merge(Node.Mapping mapping) {
        Node merged = mapping.entries().get(MERGE_KEY);
        if (merged == null || merged instanceof Node.Scalar) {
            return;
        }
        mapping.entries().remove(MERGE_KEY);
        for (Node part : merged instanceof Node.Sequence list ? list.items() : List.of(merged)) {
            if (!(part instanceof Node.Mapping defaults)) {
                throw new InvalidInputException(
                        part.place(), "'<<' can merge only keys and values", "Point it at a mapping.");
            }
            defaults.entries().forEach(mapping.entries()::putIfAbsent);
        }
    }
}
