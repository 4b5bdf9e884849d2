package org.hubcycle.io.tree;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hubcycle.io.text.Names;
import org.hubcycle.io.unit.Dimension;
import org.hubcycle.io.unit.QuantityReader;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.NameIndex;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.Words;
import org.jspecify.annotations.Nullable;

/**
 * One mapping of a document, read key by key. A bad value is noted as a fault and a harmless one returned in its
 * place, so that reading goes on and finds the other faults.
 */
public final class Section {
    private static final double STAND_IN = 1;
    // With the words in which German, French, Dutch and Spanish spreadsheets export them.
    private static final Set<String> YES = Set.of("true", "yes", "y", "x", "1", "wahr", "vrai", "waar", "verdadero");
    private static final Set<String> NO = Set.of("", "false", "no", "n", "0", "falsch", "faux", "onwaar", "falso");

    private final Node node;
    private final Map<String, Node> entries;
    private final Field field;
    private final Faults faults;
    private final QuantityReader quantities;
    private final boolean readable;
    private final Set<String> known = new LinkedHashSet<>();
    private final Set<String> missing = new LinkedHashSet<>();

    private TimeUnit rateUnit;

    public Section(Node node, Field field, Faults faults) {
        this(node, field, faults, new QuantityReader(faults::warn), TimeUnit.YEAR);
    }

    private Section(Node node, Field field, Faults faults, QuantityReader quantities, TimeUnit rateUnit) {
        this.quantities = quantities;
        this.rateUnit = rateUnit;
        this.node = node;
        this.field = field;
        this.faults = faults;
        readable = node instanceof Node.Mapping;
        entries = node instanceof Node.Mapping mapping ? mapping.entries() : Map.of();
        if (!readable) {
            faults.add(new Fault(
                    node.place(), field, textOf(node), "must hold keys and values", "Write it as {key: value, ...}."));
        }
    }

    /** Has rates converted to this unit, here and in the sections opened from here. */
    public void ratesPer(TimeUnit unit) {
        rateUnit = unit;
    }

    /** The value of a key; null if it is absent or empty. */
    @Nullable
    public Node get(String key) {
        known.add(key);
        Node value = entries.get(key);
        return value instanceof Node.Scalar scalar && scalar.kind() == Node.Kind.NULL ? null : value;
    }

    /** Notes the keys that are absent; {@link #finish} reports them. */
    public Section require(String... keys) {
        for (String key : keys) {
            if (get(key) == null && readable) {
                missing.add(key);
            }
        }
        return this;
    }

    @Nullable
    public String text(String key) {
        Node value = get(key);
        if (value != null && !(value instanceof Node.Scalar)) {
            reject(key, "must be one value", "Remove the brackets, or quote the text.");
        }
        return textOf(value);
    }

    public String text(String key, String fallback) {
        return Objects.requireNonNullElse(text(key), fallback);
    }

    @Nullable
    public Double number(String key) {
        return number(key, Dimension.of(key));
    }

    /** For a key that measures something else here than elsewhere. */
    public @Nullable Double number(String key, Dimension dimension) {
        Node value = get(key);
        return value == null ? null : quantity(key, value, dimension, rateUnit);
    }

    public double number(String key, double fallback) {
        return Objects.requireNonNullElse(number(key), fallback);
    }

    @Nullable
    public Integer wholeNumber(String key) {
        Double value = number(key);
        if (value != null && (value != Math.rint(value) || Math.abs(value) > Integer.MAX_VALUE)) {
            reject(key, "is not a whole number in range", "Give a whole number, such as 2.");
            return (int) STAND_IN;
        }
        return value == null ? null : value.intValue();
    }

    @Nullable
    public Double duration(String key, TimeUnit unit) {
        return text(key) == null ? null : quantity(key, Objects.requireNonNull(get(key)), Dimension.DURATION, unit);
    }

    /** The durations that are the parts of a key's value. */
    public List<Double> durations(String key, List<Node> parts, TimeUnit unit) {
        return parts.stream()
                .map(part -> quantity(key, part, Dimension.DURATION, unit))
                .toList();
    }

    /** False if absent. */
    public boolean flag(String key) {
        String word = text(key, "").toLowerCase(Locale.ROOT);
        if (!YES.contains(word) && !NO.contains(word)) {
            reject(key, "is neither true nor false", "Write true or false.");
        }
        return YES.contains(word);
    }

    /** The id that a name stands for, or else the name as typed. */
    public @Nullable String name(String key, NameIndex known) {
        String typed = text(key);
        return typed == null ? null : known.resolve(typed);
    }

    /** A mapping from names to numbers, each name as the id that it stands for. */
    public Map<String, Double> numbers(String key, NameIndex names) {
        Map<String, Double> numbers = new LinkedHashMap<>();
        if (get(key) != null) {
            Section table = section(key);
            table.entries.forEach((name, value) -> {
                String id = names.resolve(name);
                boolean taken = !id.equals(name) && (table.entries.containsKey(id) || numbers.containsKey(id));
                if (taken) {
                    table.reject(name, "is a duplicate of " + id, "Keep one of the two.");
                } else {
                    numbers.put(id, table.quantity(name, value, Dimension.of(key), rateUnit));
                }
            });
        }
        return numbers;
    }

    /** A mapping from any keys to single values. */
    public Map<String, String> texts(String key) {
        Map<String, String> texts = new LinkedHashMap<>();
        Section table = section(key);
        table.entries.keySet().forEach(name -> texts.put(name, table.text(name, "")));
        return texts;
    }

    /** A list of names; one name alone needs no brackets. */
    public List<String> names(String key) {
        Node value = get(key);
        List<String> names = new ArrayList<>();
        for (Node item : value instanceof Node.Sequence list
                ? list.items()
                : Stream.ofNullable(value).toList()) {
            if (item instanceof Node.Scalar scalar) {
                names.add(scalar.text());
            } else {
                reject(key, "must be a list of names", "Write it as [first, second].");
            }
        }
        return names;
    }

    /** A nested mapping; an empty one if the key is absent. */
    public Section section(String key) {
        Node value = get(key);
        return new Section(
                value != null ? value : new Node.Mapping(Map.of(), node.source(), node.line(), node.column()),
                field.key(key),
                faults,
                quantities,
                rateUnit);
    }

    public <T> List<T> list(String key, Function<Section, T> bind) {
        Node value = get(key);
        List<T> items = new ArrayList<>();
        if (value instanceof Node.Sequence list) {
            for (Node item : list.items()) {
                items.add(
                        bind.apply(new Section(item, field.key(key).item(items.size()), faults, quantities, rateUnit)));
            }
        } else if (value != null) {
            reject(key, "must be a list", "Start each entry with '- ', or put them in [ ].");
        }
        return items;
    }

    public void reject(String key, String problem, String fix) {
        Node value = entries.getOrDefault(key, node);
        String text = textOf(value);
        faults.add(
                new Fault(value.place(), field.key(key), text == null || text.isEmpty() ? null : text, problem, fix));
    }

    public void warn(String key, String remark) {
        faults.warn(entries.getOrDefault(key, node).place() + ": " + Names.shorten(key) + " " + remark + ".");
    }

    /** The keys that nobody has asked for so far. */
    public List<String> otherKeys() {
        return entries.keySet().stream().filter(key -> !known.contains(key)).toList();
    }

    /** Reports the required keys that are absent. Other keys are let be, unless they are part of a number. */
    public void finishLeniently() {
        otherKeys().forEach(this::rejectIfCutOff);
        rejectMissing();
    }

    /** Reports the keys that nobody asked for, and the required ones that are absent. */
    public void finish() {
        for (String key : entries.keySet()) {
            if (!known.contains(key) && !rejectIfCutOff(key)) {
                reject(key, "is an unknown key", Words.suggest(key, known));
            }
        }
        rejectMissing();
    }

    /** Warns of what the whole document leaves open about its units. */
    public void finishUnits() {
        quantities.finish();
    }

    private void rejectMissing() {
        missing.forEach(key -> reject(key, "is missing", "Give '" + key + "' a value."));
    }

    /** YAML reads {cost: 1,500} as a cost of 1 and a key 500 with no value. */
    private boolean rejectIfCutOff(String key) {
        boolean cutOff = !key.isEmpty()
                && Character.isDigit(key.charAt(0))
                && entries.get(key) instanceof Node.Scalar value
                && value.kind() == Node.Kind.NULL;
        if (cutOff) {
            reject(
                    key,
                    "has no value, and may be the end of a number that was cut at its comma",
                    "Inside { }, write numbers without commas, like 1250 or 0.75.");
        }
        return cutOff;
    }

    private double quantity(String key, Node value, Dimension dimension, TimeUnit time) {
        if (!(value instanceof Node.Scalar figure)) {
            reject(key, "is not a finite number", "Write it like 1250 or 0.75, with no brackets.");
            return STAND_IN;
        }
        Node.Scalar meant = dimension.isPerCargo() && entries.get("volume") instanceof Node.Scalar volume
                ? figure.orUnit(QuantityReader.perUnitOf(volume))
                : figure;
        // In a mapping by material, the key that says what the figure is stands one step up.
        String what = Dimension.of(key) == dimension || field.steps().isEmpty()
                ? key
                : field.steps().get(field.steps().size() - 1).toString();
        return rejectIfCutOff(key)
                ? STAND_IN
                : quantities
                        .read(what, meant, dimension, time, (problem, fix) -> reject(key, problem, fix))
                        .orElse(STAND_IN);
    }

    private static @Nullable String textOf(@Nullable Node value) {
        return value instanceof Node.Scalar scalar ? scalar.text() : null;
    }
}
