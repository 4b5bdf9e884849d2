package org.hubcycle.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hubcycle.Hubcycle;
import org.hubcycle.io.table.Cell;
import org.hubcycle.io.table.Row;
import org.hubcycle.io.text.InputLimits;
import org.hubcycle.io.workbook.WorkbookReader;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.solver.Result;
import org.hubcycle.testing.Examples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Saved tables, as one reads them who has only the file. */
class ResultTablesTest {
    private static final Trade TRADE =
            NetworkFiles.readTrade(Path.of("src/test/resources/cases/exports/ref.xlsx"), warning -> {});

    private final Result result = Hubcycle.solve(TRADE);

    @TempDir
    Path folder;

    /** A sheet's first row of data, by header. */
    private static Map<String, String> firstRow(Path file, String name) {
        List<Row> rows =
                WorkbookReader.read(file, new InputLimits(), warning -> {}, workbook -> workbook.sheet(name)).rows;
        Map<String, String> row = new LinkedHashMap<>();
        for (Cell header : rows.get(0).cells()) {
            Cell cell = rows.get(1).at(header.column());
            row.put(header.text(), cell == null ? "" : cell.text());
        }
        return row;
    }

    @Test
    void aWorkbookNamesItsUnitsAndPortsAndIsStillAPlan() {
        Path file = folder.resolve("result.xlsx");
        ResultFiles.write(result, file);
        Map<String, String> route = firstRow(file, "plan");
        assertThat(route)
                .containsEntry("calls", "GRPIR - TRIZM - ROCND")
                .containsEntry("callNames", "Piraeus - Izmir - Constanta")
                .containsEntry("interval (weeks)", "1")
                .containsKey("profit (per week)");
        assertThat(Double.valueOf(route.get("roundTrip (days)")))
                .isCloseTo(7 * result.routes().get(0).roundTrip(), within(1e-9));
        for (String sheet : List.of("legs", "cargo", "ways")) {
            assertThat(firstRow(file, sheet))
                    .containsEntry("fromName", "Piraeus")
                    .containsEntry("toName", "Izmir");
        }
        assertThat(firstRow(file, "ways"))
                .containsEntry("volume (units per week)", "200")
                .containsEntry("rides", "A to Izmir")
                .containsKey("transitTime (days)");
        List<String> warnings = new ArrayList<>();
        assertThat(Hubcycle.evaluate(TRADE, PlanFiles.read(file, TRADE, warnings::add))
                        .profit())
                .isCloseTo(result.profit(), within(1e-6));
        assertThat(warnings).isEmpty();
    }

    @Test
    void csvKeepsItsHeadersAndGainsColumnsAtTheEnd() throws IOException {
        Path file = folder.resolve("cargo.csv");
        ResultFiles.writeCargo(result, file);
        assertThat(Files.readAllLines(file).get(0))
                .isEqualTo("id,from,to,volume,carried,left,reason,ways,fromName,toName,timeUnit");
        assertThat(Files.readAllLines(file).get(1)).endsWith("Piraeus,Izmir,week");
    }

    @Test
    void aTimeUnitEditedAgainstTheHeaderIsRefused() {
        Path file = Examples.write(folder, "plan.csv", "id,interval (weeks),timeUnit\nA,14,day\n");
        assertThatThrownBy(() -> PlanFiles.read(file, TRADE, warning -> {}))
                .hasMessageContainingAll("row 2, column C", "contradicts");
    }

    @Test
    void bothTemplatesHaveColumnsForBerthsWindowsAndZones() {
        for (boolean hub : List.of(false, true)) {
            Path file = folder.resolve(hub + ".xlsx");
            StarterFiles.write(hub, file);
            assertThat(firstRow(file, hub ? "stops" : "ports")).containsKeys("berths", "windows", "timeZone");
        }
    }
}
