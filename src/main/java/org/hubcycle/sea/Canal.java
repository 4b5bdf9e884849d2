package org.hubcycle.sea;

import java.util.List;
import java.util.Locale;

/** The canals that a way may pass. */
public enum Canal {
    SUEZ(20.1),
    PANAMA(15.2),
    KIEL(9.5);

    private final double draft;

    Canal(double draft) {
        this.draft = draft;
    }

    /** Its name in a class's canalFees. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The deepest draft that can pass, in metres. */
    public double draft() {
        return draft;
    }

    List<Vector> course() {
        return Channel.ofKind("canal").stream()
                .filter(channel -> channel.name().equals(key()))
                .findFirst()
                .orElseThrow()
                .points();
    }
}
