package org.hubcycle.io.linerlib;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hubcycle.testing.Examples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RotationRowsTest {
    private final List<String> notes = new ArrayList<>();

    @TempDir
    Path folder;

    private List<List<String>> rows(String text) {
        return RotationRows.read(Examples.write(folder, "rotations.csv", text), notes::add).stream()
                .map(SplitLine::fields)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"west, fast\",XXHUB XXAAA",
                "Ports;Route\nXXHUB XXAAA;west, fast",
                "sep=,\nExported,2027\n\nService name,Port sequence\n# a remark\n\"west, fast\",XXHUB XXAAA"
            })
    void columnsAreFoundByTheirHeaders(String text) {
        assertThat(rows(text)).containsExactly(List.of("west, fast", "XXHUB XXAAA"));
        assertThat(notes).isEmpty();
    }

    @Test
    void numberedCallsAreSortedAndOtherColumnsNoted() {
        assertThat(rows("route,order,port,agent\nb,10,XXAAA,x\na,1,XXHUB,y\nb,2,XXHUB,z"))
                .containsExactly(List.of("b", "XXHUB"), List.of("b", "XXAAA"), List.of("a", "XXHUB"));
        assertThat(notes).singleElement().asString().contains("rotations.csv:1", "'agent' is not used");
    }
}
