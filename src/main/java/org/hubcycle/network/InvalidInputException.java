package org.hubcycle.network;

import java.util.List;
import java.util.stream.Collectors;

/** Input that cannot be used. It carries every fault found, so that one pass mends them all. */
public final class InvalidInputException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int MOST_SHOWN = 100;

    private final transient List<Fault> faults;

    public InvalidInputException(List<Fault> faults) {
        super(describe(faults));
        this.faults = List.copyOf(faults);
    }

    public InvalidInputException(Fault fault) {
        this(List.of(fault));
    }

    /** A fault of a whole file or argument, which {@code place} names. */
    public InvalidInputException(String place, String problem, String fix) {
        this(new Fault(place, Field.ROOT, null, problem, fix));
    }

    /** Throws unless the list is empty. */
    public static void throwIfAny(List<Fault> faults) {
        if (!faults.isEmpty()) {
            throw new InvalidInputException(faults);
        }
    }

    public List<Fault> faults() {
        return faults;
    }

    private static String describe(List<Fault> faults) {
        String shown = faults.stream().limit(MOST_SHOWN).map(Fault::toString).collect(Collectors.joining("\n"));
        return faults.size() > MOST_SHOWN ? shown + "\n... and " + (faults.size() - MOST_SHOWN) + " more." : shown;
    }
}
