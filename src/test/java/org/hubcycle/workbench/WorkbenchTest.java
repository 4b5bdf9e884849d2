package org.hubcycle.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hubcycle.workbench.WestMed.await;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.BrokenLimit;
import org.hubcycle.cost.Limit;
import org.hubcycle.io.NetworkFiles;
import org.hubcycle.network.Fleet;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.trade.PortNames;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.solver.Result;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class WorkbenchTest {
    @TempDir
    Path folder;

    private WestMed trade;
    private Workbench workbench;

    @BeforeEach
    void copy() throws IOException {
        trade = WestMed.in(folder);
    }

    @AfterEach
    void close() {
        if (workbench != null) {
            workbench.close();
        }
    }

    private void open(Path file) {
        close();
        workbench = Workbench.open(Source.of(file, null));
    }

    private Screen screen() {
        return workbench.screen();
    }

    private List<String> calls(String route) {
        return screen().shown().choices().services().stream()
                .filter(service -> service.route().equals(route))
                .flatMap(service -> service.calls().stream())
                .toList();
    }

    private void dropBarcelona() {
        workbench.edit(null, edits -> edits.removeCall("spain", 1));
    }

    private void improve(@Nullable Integer changes) throws InterruptedException {
        workbench.improve(0.8, changes);
        await(() -> screen().improvement() == null);
        assertThat(screen().notices().failure()).isEmpty();
    }

    @Test
    void todayIsWhatSolveGivesAndUndoComesBackToIt() {
        open(trade.file());

        double today = screen().shown().untimed().profit();
        assertThat(today)
                .isCloseTo(Hubcycle.solve(Hubcycle.readTrade(trade.file())).profit(), within(100.0));
        assertThat(trade.alternatives()).doesNotExist();

        int seen = screen().edition();
        dropBarcelona();
        double edited = screen().shown().untimed().profit();
        assertThat(edited).isLessThan(today);
        assertThatThrownBy(() -> workbench.edit(seen, edits -> edits.removeCall("tyrrhenian", 1)))
                .hasMessageContaining("changed before");
        workbench.undo();
        assertThat(screen().againstToday().profitGain()).isZero();
        workbench.redo();
        assertThat(screen().shown().untimed().profit()).isEqualTo(edited);
    }

    @Test
    void aKeptPlanIsOnTheDiskAtOnceAndAgainWithItsTimes() throws Exception {
        String input = Files.readString(trade.file());
        open(trade.file());
        Path plan = trade.alternatives().resolve("No Barcelona.json");
        dropBarcelona();
        workbench.keep("No Barcelona");
        assertThat(trade.evaluate(plan).trade().orElseThrow().routes().get(2).calls())
                .containsExactly("MTMAR", "ESVLC");
        workbench.save("No Barcelona", AlternativeFiles.Output.WORKBOOK);
        Result timed = screen().shown().result();
        assertThat(timed.plan().hasTimes()).isTrue();
        for (Path saved : List.of(plan, plan.resolveSibling("No Barcelona.xlsx"))) {
            assertThat(trade.evaluate(saved).profit()).isCloseTo(timed.profit(), within(0.01));
        }

        open(trade.file());
        assertThat(screen().kept().get("No Barcelona").result().profit()).isCloseTo(timed.profit(), within(0.01));
        assertThat(calls("spain")).containsExactly("MTMAR", "ESVLC");
        workbench.delete("No Barcelona");
        assertThat(plan).doesNotExist();
        assertThat(trade.file()).hasContent(input);
    }

    @Test
    void aTimedProfitIsNeverSetAgainstAnUntimedOne() {
        Reading reading = Reading.of(Source.of(trade.file(), null), () -> false);
        Scenario same = new Scenario(reading.pricer(), reading.today().choices(), false);
        same.findTimes(() -> true);
        assertThat(same.isTimed()).isFalse();
        same.findTimes(() -> false);
        assertThat(same.result().plan().hasTimes()).isTrue();
        assertThat(same.against(reading.today()).after()).isSameAs(same.untimed());
        assertThat(reading.today().against(same).before()).isSameAs(same.untimed());
    }

    @Test
    void nothingIsWrittenOutsideItsFolder() throws Exception {
        open(trade.file());
        workbench.keep("one");
        for (String name : List.of("../west-med", "a/b", "a\\b", "c:d", ".screen", "", "NUL", "x".repeat(61), "ONE")) {
            assertThatThrownBy(() -> workbench.keep(name)).isInstanceOf(InvalidInputException.class);
        }
        assertThatThrownBy(() -> workbench.delete("../west-med")).isInstanceOf(InvalidInputException.class);
        assertThat(trade.alternatives().toFile().list()).containsExactly("one.json");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void noLinkIsFollowed(@TempDir Path elsewhere) throws Exception {
        Files.createSymbolicLink(trade.alternatives(), elsewhere);
        open(trade.file());
        assertThatThrownBy(() -> workbench.keep("one")).hasMessageContaining("is a link");
        Files.delete(trade.alternatives());
        Files.createSymbolicLink(
                Files.createDirectory(trade.alternatives()).resolve("one.json"), elsewhere.resolve("one.json"));
        assertThatThrownBy(() -> workbench.keep("one")).hasMessageContaining("is a link");
        assertThat(elsewhere).isEmptyDirectory();
    }

    @Test
    void aFaultInAWorkbookIsShownWithItsCellAndTheWorkStays() throws Exception {
        Trade read = Hubcycle.readTrade(trade.file());
        Path workbook = folder.resolve("trade.xlsx");
        NetworkFiles.write(read, workbook);
        open(workbook);
        dropBarcelona();
        double before = screen().shown().untimed().profit();

        try (FileSystem parts = FileSystems.newFileSystem(workbook)) {
            Path texts = parts.getPath("xl/sharedStrings.xml");
            Files.writeString(texts, Files.readString(texts).replace(">ITGOA<", ">ITNAP<"));
        }
        await(() -> !screen().notices().fault().isEmpty());
        assertThat(screen().notices().fault()).contains("trade.xlsx, sheet ports, row 4, column A");
        assertThat(screen().shown().untimed().profit()).isEqualTo(before);

        NetworkFiles.write(
                read.toBuilder().fleet(new Fleet(read.fleet().classes(), 900)).build(), workbook);
        await(() -> screen().notices().fault().isEmpty());
        assertThat(screen().shown().untimed().profit()).isLessThan(before);
        assertThat(calls("spain")).containsExactly("MTMAR", "ESVLC");
    }

    @Test
    void aPlanThatTheFileNoLongerFitsIsNotLost() throws Exception {
        String without = Files.readString(trade.file());
        trade.addSalerno();
        open(trade.file());
        workbench.edit(null, edits -> edits.addCall("tyrrhenian", "Salerno"));
        workbench.keep("Salerno");

        Files.writeString(trade.file(), without);
        await(() -> !screen().notices().fault().isEmpty());
        assertThat(screen().notices().fault()).contains("ITSAL", "press Today");
        assertThat(calls("tyrrhenian")).contains("ITSAL");

        workbench.showToday();
        assertThat(screen().notices().fault()).isEmpty();
        assertThat(screen().unfit().get("Salerno")).contains("ITSAL");
        assertThat(trade.alternatives().resolve("Salerno.json")).isNotEmptyFile();
    }

    @Test
    void anImprovementKeepsLocksAndItsLimitOnChanges() throws Exception {
        trade.addSalerno();
        open(trade.file());
        workbench.edit(null, edits -> edits.addCall("spain", "Salerno"));
        List<String> locked = calls("spain");
        workbench.lock("spain", true);
        Scenario before = screen().shown();
        improve(1);
        assertThat(screen().shown().against(before).routes()).hasSizeLessThan(2);
        improve(null);
        assertThat(PortNames.isSameCycle(calls("spain"), locked)).isTrue();
        assertThat(screen().shown().result().evaluation().brokenLimits()).isEmpty();
        assertThat(screen().shown().against(before).profitGain()).isNotNegative();
    }

    @Test
    void routesThatTheFleetCannotSailOpenWithTheirBrokenLimits() throws Exception {
        trade.replace("available: 4", "available: 1");
        trade.replace("available: 2", "available: 1");
        open(trade.file());
        assertThat(screen().shown().untimed().evaluation().brokenLimits())
                .extracting(BrokenLimit::limit)
                .contains(Limit.FLEET_SIZE);
    }

    @Test
    void aHubNetworkIsImprovedAroundItsLockedIntervals() throws Exception {
        open(Files.copy(Path.of("data/tyres.yaml"), folder.resolve("tyres.yaml")));
        assertThat(screen().shown().result().totalCost()).isCloseTo(40_001_162.76, within(0.01));
        workbench.edit(null, edits -> edits.setBasePeriod(28));
        workbench.edit(null, edits -> edits.setInterval("indochina", 28));
        double edited = screen().shown().result().totalCost();
        workbench.lock("indonesia", true);
        improve(null);
        Result locked = screen().shown().result();
        assertThat(locked.operation().timeUnit().toDays(locked.routes().get(0).interval()))
                .isCloseTo(28, within(1e-6));
        assertThat(locked.totalCost()).isLessThan(edited).isGreaterThan(40_001_163);
        workbench.lock("indonesia", false);
        improve(null);
        assertThat(screen().shown().result().totalCost()).isCloseTo(40_001_162.76, within(0.01));
    }
}
