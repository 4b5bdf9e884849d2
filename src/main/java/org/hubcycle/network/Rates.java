package org.hubcycle.network;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A holding or handling rate: one number for all materials, or one for each. */
public record Rates(@Nullable Double flat, Map<String, Double> byMaterial) {
    /** No rate given, which differs from a rate of zero. */
    public static final Rates NONE = new Rates(null, Map.of());

    public Rates {
        if (flat != null && !byMaterial.isEmpty()) {
            throw new IllegalArgumentException("Give one flat rate or rates by material, not both.");
        }
        byMaterial = Collections.unmodifiableMap(new LinkedHashMap<>(byMaterial));
    }

    public static Rates of(double flat) {
        return new Rates(flat, Map.of());
    }

    public static Rates of(Map<String, Double> byMaterial) {
        return new Rates(null, byMaterial);
    }

    public boolean covers(String material) {
        return flat != null || byMaterial.containsKey(material);
    }

    /** The rate for a material that these rates {@linkplain #covers cover}. */
    public double get(String material) {
        return flat != null ? flat : Objects.requireNonNull(byMaterial.get(material), material);
    }
}
