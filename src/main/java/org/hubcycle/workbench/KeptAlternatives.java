package org.hubcycle.workbench;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Words;

/** The named alternatives. Each is on the disk before it is listed. Not thread-safe. */
final class KeptAlternatives {
    private final AlternativeFiles files;
    private final Map<String, Scenario> priced = new LinkedHashMap<>();
    private final Map<String, String> faults = new LinkedHashMap<>();

    /** Those that were kept before they had times, and are written again when they do. */
    private final Set<String> awaitingTimes = new HashSet<>();

    KeptAlternatives(AlternativeFiles files) {
        this.files = files;
    }

    /** A plan that no longer fits the file stays on the disk, and is listed with its fault. */
    void read(Pricer pricer) {
        priced.clear();
        faults.clear();
        for (String name : files.names()) {
            try {
                priced.put(name, new Scenario(pricer, files.read(name, pricer.task()), false));
            } catch (InvalidInputException e) {
                faults.put(name, Workbench.explain(e));
            }
        }
    }

    Map<String, Scenario> priced() {
        return Collections.unmodifiableMap(new LinkedHashMap<>(priced));
    }

    Map<String, String> faults() {
        return Collections.unmodifiableMap(new LinkedHashMap<>(faults));
    }

    Scenario named(String name) {
        Scenario alternative = priced.get(name);
        if (alternative == null) {
            throw new InvalidInputException(
                    name, "is not among the alternatives", Words.suggest(name, priced.keySet()));
        }
        return alternative;
    }

    Path keep(String name, Scenario alternative) {
        files.checkNew(name);
        boolean timed = alternative.isTimed();
        Path file = files.write(name, alternative.result());
        priced.put(name, alternative);
        if (!timed) {
            awaitingTimes.add(name);
        }
        return file;
    }

    void writeNewTimes() {
        priced.forEach((name, alternative) -> {
            if (alternative.isTimed() && awaitingTimes.remove(name)) {
                files.write(name, alternative.result());
            }
        });
    }

    void delete(String name) {
        if (!faults.containsKey(name)) {
            named(name);
        }
        files.delete(name);
        priced.remove(name);
        faults.remove(name);
        awaitingTimes.remove(name);
    }
}
