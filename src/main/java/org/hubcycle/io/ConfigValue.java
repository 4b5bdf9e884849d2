package org.hubcycle.io;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Supplier;
import org.hubcycle.io.tree.Documents;
import org.hubcycle.io.tree.Faults;
import org.hubcycle.io.tree.Node;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.Internal;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Words;
import org.jspecify.annotations.Nullable;

/**
 * A value in a YAML or JSON config that another package binds. What is wrong is noted with its line and key, and
 * reading goes on, so that {@link #throwFaults} reports it all at once.
 */
@Internal
public final class ConfigValue {
    private final Path file;
    private final Node root;
    private final Faults faults;
    /** A file that many entries use has its faults told once. */
    private final Set<Fault> adopted;

    private final Field field;
    private final @Nullable Node node;

    private ConfigValue(Path file, Node root, Faults faults, Set<Fault> adopted, Field field, @Nullable Node node) {
        this.file = file;
        this.root = root;
        this.faults = faults;
        this.adopted = adopted;
        this.field = field;
        this.node = node instanceof Node.Scalar scalar && scalar.kind() == Node.Kind.NULL ? null : node;
    }

    /**
     * The whole of a file.
     *
     * @throws InvalidInputException if it is no YAML or JSON
     */
    public static ConfigValue read(Path file) {
        Faults faults = new Faults();
        Node root = Documents.read(file, faults);
        return new ConfigValue(file, root, faults, new HashSet<>(), Field.ROOT, root);
    }

    public boolean isPresent() {
        return node != null;
    }

    public boolean isMapping() {
        return node instanceof Node.Mapping;
    }

    public boolean isList() {
        return node instanceof Node.Sequence;
    }

    /** The value under a key, which may be absent. */
    public ConfigValue get(String key) {
        return child(
                field.key(key),
                node instanceof Node.Mapping mapping ? mapping.entries().get(key) : null);
    }

    /** The keys of a mapping; none if it is absent. */
    public List<String> keys() {
        if (node instanceof Node.Mapping mapping) {
            return List.copyOf(mapping.entries().keySet());
        }
        if (node != null) {
            reject("must hold keys and values", "Write it as {key: value, ...}.");
        }
        return List.of();
    }

    /** Notes each key that is not among these. */
    public void allowOnly(List<String> known) {
        keys().stream()
                .filter(key -> !known.contains(key))
                .forEach(key -> get(key).reject("is an unknown key", Words.suggest(key, known)));
    }

    /** The items of a list; one item alone needs no brackets. */
    public List<ConfigValue> items() {
        if (!(node instanceof Node.Sequence list)) {
            return node == null ? List.of() : List.of(this);
        }
        List<ConfigValue> items = new ArrayList<>();
        list.items().forEach(item -> items.add(child(field.item(items.size()), item)));
        return items;
    }

    public Optional<String> text() {
        if (node instanceof Node.Scalar scalar) {
            return Optional.of(scalar.text().strip());
        }
        if (node != null) {
            reject("must be one value", "Remove the brackets, or quote the text.");
        }
        return Optional.empty();
    }

    public OptionalLong wholeNumber(long least, long most) {
        Optional<String> text = text();
        if (text.isEmpty()) {
            return OptionalLong.empty();
        }
        try {
            long value = Long.parseLong(text.get());
            if (value >= least && value <= most) {
                return OptionalLong.of(value);
            }
        } catch (NumberFormatException e) {
            // Reported as a number out of range is.
        }
        reject(
                "is not allowed",
                "Give a whole number" + (most == Long.MAX_VALUE ? "." : " from " + least + " to " + most + "."));
        return OptionalLong.empty();
    }

    /** A path relative to the config, so that the two can move together. */
    public Optional<Path> path() {
        try {
            return text().map(file::resolveSibling);
        } catch (InvalidPathException e) {
            reject("is not a path", "Give a path relative to this file.");
            return Optional.empty();
        }
    }

    public void reject(String problem, String fix) {
        String value = node instanceof Node.Scalar scalar ? scalar.text() : null;
        faults.addPlaced(new InvalidInputException(Fault.of(field, value, problem, fix)), root);
    }

    /**
     * Runs a step that checks this value. Its faults become this value's, or a key's below it where they name one;
     * those that have a place in another file keep it.
     */
    public <T> Optional<T> attempt(Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (InvalidInputException e) {
            e.faults().forEach(this::adopt);
            return Optional.empty();
        }
    }

    /** Throws {@link InvalidInputException} with everything noted in the file so far, if anything was. */
    public void throwFaults() {
        faults.throwIfAny();
    }

    private void adopt(Fault fault) {
        if (fault.place().isEmpty()) {
            ConfigValue named = get(fault.field().toString());
            (named.isPresent() ? named : this).reject(fault.problem(), fault.fix());
        } else if (adopted.add(fault)) {
            faults.add(fault);
        }
    }

    private ConfigValue child(Field childField, @Nullable Node child) {
        return new ConfigValue(file, root, faults, adopted, childField, child);
    }
}
