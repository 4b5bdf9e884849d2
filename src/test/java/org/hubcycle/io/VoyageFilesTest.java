package org.hubcycle.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import org.hubcycle.cost.Deployment;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Service;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.trade.CanalDelay;
import org.hubcycle.network.trade.Cargo;
import org.hubcycle.network.trade.SlotOffer;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.testing.Examples;
import org.hubcycle.testing.RandomTrades;
import org.hubcycle.testing.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Stays, delays, tons, plugs, empties, owned ships and bought slots, as files state them. */
class VoyageFilesTest {
    private static final Path TYPED = Path.of("src/test/resources/voyages/typed.yaml");

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    private Trade read(Path file) {
        return (Trade) NetworkFiles.readAny(file, warnings::add);
    }

    /** Several edits are parted by &amp;. */
    private Trade edited(String old, String typed) throws IOException {
        String text = Files.readString(TYPED);
        String[] olds = old.split(" & ", -1);
        String[] news = typed.split(" & ", -1);
        for (int edit = 0; edit < olds.length; edit++) {
            text = Sample.replace(text, olds[edit], news[edit]);
        }
        return read(Examples.write(folder, "edited.yaml", text));
    }

    private Trade withTable(String name, String text) {
        Path tables = folder.resolve("tables");
        NetworkFiles.write(read(TYPED), tables);
        Examples.write(tables, name + ".csv", text);
        return read(tables);
    }

    @Test
    void everyFigureArrives() {
        Trade trade = read(TYPED);
        assertThat(warnings).isEmpty();
        assertThat(trade.ports().get(0))
                .extracting("handlingRate", "emptyHandlingCost", "emptyCost")
                .containsExactly(48.0, 28.0, 86.0);
        assertThat(trade.fleet().classes().get(0))
                .extracting("deadweight", "plugs", "owned", "subletPerDay")
                .containsExactly(7000.0, 60.0, 2, 2500.0);
        assertThat(trade.routes().get(0).stays()).containsExactly(20.5 / 24 / 7, 0.5 / 7);
        assertThat(trade.cargo()).extracting(Cargo::weight).containsExactly(14.0, 12.5, 9.0);
        assertThat(trade.cargo()).extracting(Cargo::reefer).containsExactly(false, true, false);
        assertThat(trade.cargo()).extracting(trade::returnsEmpty).containsExactly(false, true, true);
        assertThat(trade.cargo()).extracting(Cargo::mustBeCarried).containsExactly(false, false, true);
        assertThat(trade.slots()).containsExactly(new SlotOffer("H", "Isle", 160, 150.0, 2.0 / 7, 0.5));
        assertThat(trade.canals()).containsExactly(new CanalDelay("narrows", 7.0 / 24 / 7));
        assertThat(trade.rules().emptyWeight()).isEqualTo(2.2);
    }

    @Test
    void theExampleRaisesNoDoubt() {
        assertThat(read(Path.of("data/east-med.yaml")).slots()).isNotEmpty();
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"t.json", "t.yaml", "t.xlsx", "tables"})
    void seededTradesReadBackEqual(String name) {
        for (long seed = 0; seed < 12; seed++) {
            Trade trade = RandomTrades.trade(
                    seed, 4, 3, RandomTrades.someOf(EnumSet.allOf(RandomTrades.Feature.class), seed));
            NetworkFiles.write(trade, folder.resolve(name));
            assertThat(read(folder.resolve(name))).as("seed %d", seed).isEqualTo(trade);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"p.json", "p.yaml", "p.xlsx", "p.csv"})
    void aPlansStaysKeepEveryDigit(String name) {
        Trade trade = read(TYPED);
        Random random = new Random(1);
        for (List<Double> stays :
                List.of(List.of(0.125, 0.25), List.of(0.1 + random.nextDouble() / 9, 0.1 + random.nextDouble() / 9))) {
            Plan plan = new Plan(List.of(
                    new Service("east", 1, new Deployment("small", 2, null), List.of("H", "A")).withStays(stays)));
            PlanFiles.write(plan, trade, folder.resolve(name));
            assertThat(PlanFiles.read(folder.resolve(name), trade, warnings::add))
                    .isEqualTo(plan);
        }
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        handlingRate: 48 | handlingRate: 48 moves an hour
        handlingRate: 48 | handlingRate: 48 moves/h
        handlingRate: 48 | handlingRate: 48 mph
        handlingRate: 48 | handlingRate: 1152 per day
        weight: 14       | weight: 14 t
        weight: 14       | weight: 14000 kg
        weight: 14       | weight: 14 tonnes per unit
        emptyWeight: 2.2 | emptyWeight: 2200 kg
        deadweight: 7000 | deadweight: 7000 dwt
        deadweight: 7000 | deadweight: 7k t
        plugs: 60        | plugs: 60 plugs
        owned: 2         | owned: 2 ships
        subletPerDay: 2500 | subletPerDay: 17500 per week
        capacity: 150    | capacity: 300 per fortnight
        reefer: true     | reefer: yes
        returnsEmpty: false | returnsEmpty: no
        interval: 3.5d   | interval: 84h
        id: narrows      | id: Narrows
        [20.5h, 12h]     | "20.5h; 12h"
        [20.5h, 12h]     | "20.5 h, 12 h"
        [20.5h, 12h]     | "20.5h; 0.5d"
        [20.5h, 12h]     | 20.5h - 12h
        [20.5h, 12h]     | 20.5h/12h
        [20.5h, 12h]     | 20.5h 12h
        [20.5h, 12h]     | "20:30; 12:00"
        """)
    void aSpellingMeansTheSame(String old, String typed) throws IOException {
        assertThat(edited(old, typed))
                .usingRecursiveComparison()
                .withEqualsForType((one, other) -> Math.abs(one - other) <= 1e-12 * one, Double.class)
                .isEqualTo(read(TYPED));
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        routes | Service,Rotation,Stays (hours)\\neast,H - A,20.5; 12
        routes | Service;Rotation;Port stays (h)\\neast;H - A;"20,5; 12"
        canals | Canal,Waiting time (hours)\\nNarrows,7
        slots  | POL,POD,Slot cost,Allocation (per week),Transit time (days),Interval (days)\\nHome,Isle,160,150,2,3.5
        cargo  | from,to,volume,revenue,Weight (kg),Reefer,Returns empty,Must carry\\nH,A,280,420,14000,no,no,no\\nA,H,40,900,12500,yes,,\\nA,Isle,10,300,9000,,,x
        cargo  | from,to,volume,revenue,Weight (t/unit),Reefer,Returns empty,Must carry\\nH,A,280,420,14,0,0,0\\nA,H,40,900,12.5,1,,0\\nA,Isle,10,300,9,0,,1
        ports  | id,name,portTime (h),callCost,handlingCost,draft,Moves per hour,Empty handling,Empty cost\\nH,Home,8,4700,64,,48,28,86\\nA,,5,5000,51,,,,\\nIsle,,6,1000,40,5,,,
        """)
    void aPlannersHeadersMeanTheSame(String table, String text) {
        assertThat(withTable(table, text.replace("\\n", "\n"))).isEqualTo(read(TYPED));
        assertThat(warnings).isEmpty();
    }

    @Test
    void aSheetOfNotesOnCanalsIsPassedOver() {
        assertThat(withTable("canals", "Canal,Agent\nnarrows,Smith").canals()).isEmpty();
        assertThat(warnings).singleElement().asString().contains("canals.csv", "is not used", "delay");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        [20.5h, 12h]     | [4h, 12h]         | :13:39 | is shorter than the portTime of Home, 8h
        [20.5h, 12h]     | [20.5h, 12h, 9h]  | :13:   | has 3 stays for 2 calls
        [20.5h, 12h]     | 20.5h             | :13:   | has 1 stay for 2 calls
        [20.5h, 12h]     | [20.5h, long]     | :13:   | is not a duration
        [20.5h, 12h]     | {H: 20h}          | :13:   | must be a list of times
        owned: 2         | owned: 4          | :7:    | is more than the 3 ships available
        owned: 2         | owned: -1         | :7:    | Give a whole number from 0
        deadweight: 7000 | deadweight: 0     | :7:    | is zero
        plugs: 60        | plugs: -5         | :7:    | is negative
        weight: 14       | weight: 14000     | :15:   | write 14000 kg
        weight: 14       | weight: 14 m      | :15:   | Give tons for each unit
        handlingRate: 48 | handlingRate: 0   | :9:    | is zero
        emptyCost: 86    | emptyCost: -86    | :9:    | is negative
        capacity: 150    | capacity: 150 per sailing | :19: | cargo per time
        price: 160       | price: -1         | :19:   | is negative
        interval: 3.5d   | interval: 0.31416 | :19:   | shares no period
        from: Home       | from: Hom         | :19:   | Did you mean 'Home'
        from: Home, to: Isle | from: Isle, to: Home | :17: | no route can reach it
        delay: 7h}       | delay: 7h}\\n  - {id: Narrows, delay: 1h} | :22: | is a duplicate
        revenue: 300, weight: 9, mustCarry: true | weight: 9, mustCarry: false | :17: | neither a revenue nor a penalty
        """)
    void anImpossibleFigureIsRefusedInItsPlace(String old, String typed, String place, String message) {
        assertThatThrownBy(() -> edited(old, typed.replace("\\n", "\n")))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("edited.yaml" + place)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        handlingRate: 48   | handlingRate: 1152 | :9:  | write 1152 per day
        handlingRate: 48   | handlingRate: 0.8  | :9:  | can hardly be for an hour
        portTime: 8h       | portTime: 20h      | :9:  | before its first lift
        [20.5h, 12h]       | [20.5h, 12]        | :13: | write 12h
        [20.5h, 12h]       | [8h, 12h]          | :13: | lifts nothing at Home
        id: narrows        | id: narows         | :21: | Did you mean 'narrows'
        delay: 7h          | delay: 7           | :21: | write 7h
        weight: 14         | weight: 3920       | :15: | a unit weighs 14
        weight: 12.5       | weight: 1.5        | :16: | less than the emptyWeight
        `weight: 14, `     | ``                 | :15: | has no weight
        emptyWeight: 2.2   | emptyWeight: 2200  | :4:  | write 2200 kg
        deadweight: 7000   | deadweight: 7000000 | :7: | write 7000000 kg
        deadweight: 7000   | deadweight: 15     | :7:  | not thousands or tons a slot
        `deadweight: 7000, ` | ``               | :15: | no class has a deadweight
        weight: 14 & weight: 12.5 & weight: 9 | id: a & id: b & id: c | :7: | none has a weight
        20.5h, 12h         | 20.5h, 4h          | :13:46 | shorter than the portTime of A, and replaces it
        plugs: 60          | plugs: 700         | :7:  | more plugs than its capacity
        `plugs: 60, `      | ``                 | :16: | no class states its plugs
        reefer: true       | reefer: false      | :7:  | no cargo is a reefer
        owned: 2           | owned: 0           | :7:  | subletPerDay has no effect
        subletPerDay: 2500 | subletPerDay: 17500 | :7: | earns more than its charterPerDay
        returnsEmpty: true, emptyWeight: 2.2 | maxCalls: 5 | :9: | no box comes back
        mustCarry: true    | mustCarry: true, penalty: 50 | :17: | Remove one of the two
        transitTime: 2d & reefer: true | transitTime: null & reefer: true, maxTransitTime: 9d | :19: | has no transitTime
        transitTime: 2d    | transitTime: 12    | :19: | write 12d
        interval: 3.5d     | interval: 7        | :19: | sails only every 49 days
        """)
    void aDoubtfulFigureGetsOneWarningInItsPlace(String old, String typed, String place, String remark)
            throws IOException {
        edited(old, typed);
        assertThat(warnings).singleElement().asString().contains("edited.yaml" + place, remark);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        4h; 20h     | is shorter than the portTime of Home
        20h; 9h; 9h | has 3 stays for 2 calls
        """)
    void aPlansStaysAreCheckedInTheirCell(String stays, String message) {
        Path plan = Examples.write(folder, "plan.csv", "id,interval,stays\neast,1w," + stays);
        assertThatThrownBy(() -> PlanFiles.read(plan, read(TYPED), warnings::add))
                .hasMessageContaining("plan.csv")
                .hasMessageContaining(message);
    }

    @Test
    void aPlansStaysFollowItsTimeUnit() {
        Path plan = Examples.write(folder, "plan.csv", "id,interval,timeUnit,stays\neast,7,day,1; 12h");
        List<Double> stays = PlanFiles.read(plan, read(TYPED), warnings::add)
                .services()
                .get(0)
                .stays();
        assertThat(stays.get(0)).isCloseTo(1.0 / 7, within(1e-15));
        assertThat(stays.get(1)).isCloseTo(0.5 / 7, within(1e-15));
    }

    @Test
    void aPlansStayOfWeeksIsDoubted() {
        PlanFiles.read(
                Examples.write(folder, "plan.csv", "id,interval,stays\neast,1w,20; 12"), read(TYPED), warnings::add);
        assertThat(warnings).singleElement().asString().contains("write 20h");
    }

    @ParameterizedTest
    @ValueSource(strings = {"deadweight: 900", "plugs: 0", "owned: 1", "subletPerDay: 100"})
    void aHubNetworkRefusesAShipsFiguresOfATrade(String figure) throws IOException {
        String fleet = Files.readString(Path.of("src/test/resources/format-1/fleet.yaml"));
        Path file = Examples.write(
                folder, "hub.yaml", Sample.replace(fleet, "designSpeed: 16", "designSpeed: 16, " + figure));
        assertThatThrownBy(() -> NetworkFiles.readAny(file, warnings::add))
                .hasMessageContaining("has no effect in a hub network");
    }

    @Test
    void onlyTheStarterOffersColumnsThatNothingFills() throws IOException {
        Path starter = folder.resolve("starter");
        StarterFiles.write(false, starter);
        assertThat(Files.readAllLines(starter.resolve("cargo.csv")).get(0))
                .endsWith("weight,reefer,returnsEmpty,mustCarry");
        assertThat(starter.resolve("slots.csv")).exists();

        Path converted = folder.resolve("converted");
        NetworkFiles.write(read(starter), converted);
        assertThat(warnings).isEmpty();
        assertThat(converted.resolve("cargo.csv")).content().doesNotContain("weight");
        assertThat(converted.resolve("slots.csv")).doesNotExist();

        StarterFiles.write(true, folder.resolve("hub"));
        assertThat(folder.resolve("hub/vesselClasses.csv")).content().doesNotContain("deadweight");
    }
}
