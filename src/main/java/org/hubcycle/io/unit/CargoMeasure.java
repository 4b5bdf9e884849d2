package org.hubcycle.io.unit;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.hubcycle.io.text.Located;
import org.hubcycle.network.Words;
import org.jspecify.annotations.Nullable;

/** The one unit in which a document counts cargo: the first that it states. TEU and FFE are converted to each other. */
final class CargoMeasure {
    private record Seen(UnitWord word, String place) {}

    private final Consumer<String> warnings;
    private final Set<String> reported = new HashSet<>();

    /** The keys with a figure that names no unit of cargo. */
    private final Set<String> unstated = new LinkedHashSet<>();

    private @Nullable Seen first;
    private @Nullable Seen converted;
    private @Nullable Seen containers;

    CargoMeasure(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    /** Empty if no figure has stated one. */
    String name() {
        return first == null ? "" : first.word().name();
    }

    /** How many of the document's unit this one is. */
    double size(UnitWord word, Located at, QuantityReader.Refusal refusal) {
        double size = 1;
        if (word.name().equals(UnitWord.CONTAINERS)) {
            containers = containers == null ? new Seen(word, at.place()) : containers;
        } else if (first == null) {
            first = new Seen(word, at.place());
        } else if (!name().equals(word.name())) {
            if (word.isBoxMeasure() && first.word().isBoxMeasure()) {
                converted = converted == null ? new Seen(word, at.place()) : converted;
                size = word.size() / first.word().size();
            } else if (reported.add(word.name())) {
                refusal.refuse(mixed(word, first), "Give all cargo, capacities and costs per unit in one unit.");
            }
        }
        if (containers != null && first != null && reported.add(UnitWord.CONTAINERS)) {
            warnings.accept(containers.place() + ": the figure " + mixed(containers.word(), first)
                    + ". They are taken for the same unit.");
        }
        return size;
    }

    void noteUnstated(String key) {
        unstated.add(key);
    }

    /** Says what was converted, and what was assumed. A file that states only TEU needs no word: ships are rated in them. */
    void finish() {
        if (first == null || (converted == null && (unstated.isEmpty() || !name().equals("FFE")))) {
            return;
        }
        String assumed = unstated.isEmpty()
                ? ""
                : " What names no unit is taken as " + name() + " too: " + Words.list(unstated) + ". If "
                        + (name().equals("FFE") ? "TEU" : "FFE")
                        + " are meant, say so in the header or after the figure, and they are converted.";
        warnings.accept(
                converted == null
                        ? first.place() + ": cargo is counted in FFE." + assumed
                        : converted.place() + ": figures in " + converted.word().name()
                                + " are converted at two TEU to the FFE. Results are in " + name() + ", as "
                                + first.place() + " is." + assumed);
    }

    private static String mixed(UnitWord word, Seen other) {
        return "is in " + word.name() + ", but " + other.place() + " is in "
                + other.word().name();
    }
}
