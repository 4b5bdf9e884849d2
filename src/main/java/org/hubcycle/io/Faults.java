package org.hubcycle.io;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.InvalidInputException;

/** Collects what is wrong with one document, so that it is all reported at once. */
final class Faults {
    // More than anyone reads; it stops a file of garbage from filling the heap with complaints.
    private static final int MOST_KEPT = 1000;

    private final List<Fault> faults = new ArrayList<>();
    private final Set<Field> fields = new HashSet<>();

    void add(Fault fault) {
        faults.add(fault);
        fields.add(fault.field());
        if (faults.size() >= MOST_KEPT) {
            throwIfAny();
        }
    }

    /** Places faults that validation found, unless they follow from a value that could not be read. */
    void addPlaced(InvalidInputException found, Node root) {
        List<Fault> fresh =
                found.faults().stream().filter(fault -> !isKnown(fault.field())).toList();
        fresh.forEach(fault -> add(fault.place().isEmpty() ? fault.at(root.placeOf(fault.field())) : fault));
    }

    private boolean isKnown(Field field) {
        for (int length = 1; length <= field.steps().size(); length++) {
            if (fields.contains(new Field(field.steps().subList(0, length)))) {
                return true;
            }
        }
        return false;
    }

    boolean isEmpty() {
        return faults.isEmpty();
    }

    InvalidInputException toException() {
        return new InvalidInputException(faults);
    }

    void throwIfAny() {
        InvalidInputException.throwIfAny(faults);
    }
}
