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

    public void add(Fault fault) {
        if (!settledPlaces.contains(fault.place())) {
            faults.add(fault);
        }
        fields.add(fault.field());
        if (faults.size() >= MOST_KEPT) {
            throwIfAny();
        }
    }

    /** Places faults that validation found, unless they follow from a value that could not be read. */
    public void addPlaced(InvalidInputException found, Node root) {
        List<Fault> fresh =
                found.faults().stream().filter(fault -> !isKnown(fault.field())).toList();
        fresh.forEach(fault -> add(fault.place().isEmpty() ? fault.at(root.placeOf(fault.field())) : fault));
    }

    /** Builds a record that checks itself, and throws its faults along with those found so far. */
    public <T> T checked(Node root, Supplier<T> build) {
        T built;
        try {
            built = build.get();
        } catch (InvalidInputException e) {
            addPlaced(e, root);
            throw toException();
        }
        throwIfAny();
        return built;
    }

    private boolean isKnown(Field field) {
        for (int length = 1; length <= field.steps().size(); length++) {
            if (fields.contains(new Field(field.steps().subList(0, length)))) {
                return true;
            }
        }
        return false;
    }

    public boolean isEmpty() {
        return faults.isEmpty();
    }

    public InvalidInputException toException() {
        return new InvalidInputException(faults);
    }

    public void throwIfAny() {
        InvalidInputException.throwIfAny(faults);
    }
}
