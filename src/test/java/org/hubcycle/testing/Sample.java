package org.hubcycle.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;

/** One small network as YAML and as tables, for tests to edit and save in the ways that people do. */
public final class Sample {
    public static final String YAML = """
            name: sample
            timeUnit: year
            materials:
              - {id: rubber, transitCost: 8.4}
            hub: {port: Kaohsiung, holdingCost: 0.7, handlingCost: 0.23}
            routes:
              - id: south
                hubCallCost: 1797
                stops:
                  - {port: Manila, sailingTime: 2.5d, callCost: 296, demand: {rubber: 1419}, holdingCost: 1.125, handlingCost: 0.39}
                  - {port: Surabaya, sailingTime: 6d, callCost: 692, supplies: [rubber], holdingCost: 1.59, handlingCost: 0.3}
              - id: north
                hubCallCost: 910
                capacity: 5000
                stops:
                  - {port: Kobe, sailingTime: 4d, callCost: 380, demand: {rubber: 442}, holdingCost: 1.59, handlingCost: 0.26}
            """;

    private final Map<String, String> tables = new LinkedHashMap<>();

    public Sample() {
        tables.put("settings", """
                setting,value
                name,sample
                timeUnit,year
                hubPort,Kaohsiung
                hubHoldingCost,0.7
                hubHandlingCost,0.23
                """);
        tables.put("materials", "id,transitCost\nrubber,8.4\n");
        tables.put("routes", "id,hubCallCost,capacity\nsouth,1797,\nnorth,910,5000\n");
        tables.put("stops", """
                route,port,sailingTime,callCost,supplies,holdingCost,handlingCost
                south,Manila,2.5d,296,,1.125,0.39
                south,Surabaya,6d,692,rubber,1.59,0.3
                north,Kobe,4d,380,,1.59,0.26
                """);
        tables.put("demand", "route,port,material,demand\nsouth,Manila,rubber,1419\nnorth,Kobe,rubber,442\n");
    }

    /** Replaces text that must be there. */
    public static String replace(String text, String old, String replacement) {
        if (!text.contains(old)) {
            throw new IllegalArgumentException(old + " is not in " + text);
        }
        return text.replace(old, replacement);
    }

    public Sample with(String table, String text) {
        tables.put(table, text);
        return this;
    }

    public Sample edit(String table, String old, String replacement) {
        return with(table, replace(tables.get(table), old, replacement));
    }

    public Sample editAll(UnaryOperator<String> edit) {
        tables.replaceAll((name, text) -> edit.apply(text));
        return this;
    }

    public Sample rename(String table, String name) {
        return with(name, tables.remove(table));
    }

    public Path saveCsv(Path parent) {
        return saveCsv(parent, StandardCharsets.UTF_8);
    }

    public Path saveCsv(Path parent, Charset charset) {
        try {
            Path folder = Files.createTempDirectory(parent, "csv");
            for (Map.Entry<String, String> table : tables.entrySet()) {
                Files.writeString(folder.resolve(table.getKey() + ".csv"), table.getValue(), charset);
            }
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Map<String, String> workbookParts() {
        return Workbooks.parts(tables);
    }

    public Path saveWorkbook(Path parent) {
        return Workbooks.zip(parent.resolve("sample.xlsx"), workbookParts());
    }
}
