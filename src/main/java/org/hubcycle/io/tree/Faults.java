package org.hubcycle.io.tree;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Words;
import org.jspecify.annotations.Nullable;

/** Collects what is wrong with one document, so that it is all reported at once, and passes warnings on. */
public final class Faults {
    // More than anyone reads; it stops a file of garbage from filling the heap with complaints.
    private static final int MOST_KEPT = 1000;

    private static final int MOST_SUGGESTIONS = 100;
    private static final int MOST_WARNINGS = 30;

    private final List<Fault> faults = new ArrayList<>();
    private final Set<Field> fields = new HashSet<>();
    private final Set<String> settledPlaces = new HashSet<>();
    private final Consumer<String> warnings;
    private int warned;

    public Faults() {
        this(warning -> {});
    }

    public Faults(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    public void warn(String warning) {
        warned++;
        if (warned <= MOST_WARNINGS) {
            warnings.accept(warning.replaceAll("\\p{Cc}", " "));
        } else if (warned == MOST_WARNINGS + 1) {
            warnings.accept("Further warnings are not shown.");
        }
    }

    /** A suggestion compares with every name, so a file full of unknown ones gets only those that are shown. */
    public String suggest(String unknown, Collection<String> known) {
        if (known.isEmpty() || faults.size() >= MOST_SUGGESTIONS) {
            return "Add it to its own table first.";
        }
        return Words.suggest(unknown, known);
    }

    /** Adds a fault that says all there is to say of its place. */
    public void settle(Fault fault) {
        add(fault);
        settledPlaces.add(fault.place());
    }

    /** Adds a fault of a place that no key names, such as a sheet or a header. */
    public void add(String place, @Nullable String value, String problem, String fix) {
        add(new Fault(place, Field.ROOT, value, problem, fix));
    }

    public void add(Fault fault) {
        if (!settledPlaces.contains(fault.place())) {
            faults.add(fault);
        }
        fields.add(fault.field());
        if (faults.size() >= MOST_KEPT) {
            throwIfAny();
        }
    }

    /** Builds or checks a record, and throws its faults, placed in the document, along with those found so far. */
    public <T> T checked(Node root, Supplier<T> build) {
        T built = attempt(root, build);
        if (built != null && faults.isEmpty()) {
            return built;
        }
        throw new InvalidInputException(
                faults.stream().map(fault -> named(fault, root)).toList());
    }

    /** Runs a step that may refuse part of the document. Null if it does, and its faults are then placed there. */
    public <T> @Nullable T attempt(Node root, Supplier<T> step) {
        try {
            return step.get();
        } catch (InvalidInputException e) {
            addPlaced(e, root);
            return null;
        }
    }

    /** Places faults that validation found, unless they follow from a value that could not be read. */
    public void addPlaced(InvalidInputException found, Node root) {
        List<Fault> fresh =
                found.faults().stream().filter(fault -> !isKnown(fault.field())).toList();
        fresh.forEach(fault -> add(placed(fault, root)));
    }

    /** With its number as it was typed, not as it was converted or rounded. */
    private static Fault placed(Fault fault, Node root) {
        if (!fault.place().isEmpty()) {
            return fault;
        }
        String value = fault.value();
        boolean isNumber = value != null
                && Words.parseNumber(value).isPresent()
                && !fault.field().steps().contains(value);
        if (isNumber && root.at(fault.field()) instanceof Node.Scalar typed && typed.kind() != Node.Kind.NULL) {
            value = typed.text();
        }
        return new Fault(root.placeOf(fault.field()), fault.field(), value, fault.problem(), fault.fix());
    }

    private static Fault named(Fault fault, Node root) {
        String subject = Subjects.of(fault.field(), root);
        String problem = fault.problem() + (subject.isEmpty() ? "" : " (" + subject + ")");
        return new Fault(fault.place(), fault.field(), fault.value(), problem, fault.fix());
    }

    private boolean isKnown(Field field) {
        for (int length = 1; length <= field.steps().size(); length++) {
            if (fields.contains(new Field(field.steps().subList(0, length)))) {
                return true;
            }
        }
        return false;
    }

    public InvalidInputException toException() {
        return new InvalidInputException(faults);
    }

    public void throwIfAny() {
        InvalidInputException.throwIfAny(faults);
    }
}
