package org.hubcycle.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.Deployment;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Service;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Network;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.solver.Result;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EditsTest {
    @TempDir
    Path folder;

    private WestMed trade;
    private Pricer pricer;

    private static final Plan TODAY = new Plan(List.of(
            weekly("tyrrhenian", "small", 1, "MTMAR", "ITNAP", "ITGOA"),
            weekly("tunisia", "small", 1, "MTMAR", "TNRDS"),
            weekly("spain", "small", 1, "MTMAR", "ESBCN", "ESVLC")));

    private static Service weekly(String id, String vesselClass, int vessels, String... calls) {
        return new Service(id, 1, new Deployment(vesselClass, vessels, null), List.of(calls));
    }

    @BeforeEach
    void read() throws IOException {
        trade = WestMed.in(folder);
        trade.addSalerno();
        pricer = pricer(trade.file());
    }

    private static Pricer pricer(Path file) {
        return new Pricer(Source.of(file, null).reader().apply(warning -> {}));
    }

    private Edits edits() {
        return new Edits(pricer, TODAY);
    }

    private static Service route(Edits.Edit edit, int index) {
        return edit.plan().services().get(index);
    }

    @Test
    void callsMoveWithinARouteAndToAnother() {
        assertThat(route(edits().moveCall("tyrrhenian", 0, "tyrrhenian", 2), 0).calls())
                .containsExactly("ITNAP", "MTMAR", "ITGOA");
        assertThat(route(edits().moveCall("tyrrhenian", 2, "tyrrhenian", 1), 0).calls())
                .containsExactly("MTMAR", "ITGOA", "ITNAP");
        Edits.Edit handed = edits().moveCall("tyrrhenian", 1, "tunisia", 1);
        assertThat(route(handed, 0).calls()).containsExactly("MTMAR", "ITGOA");
        assertThat(route(handed, 1).calls()).containsExactly("MTMAR", "ITNAP", "TNRDS");
    }

    @Test
    void twoCallsAtAPortThatComeTogetherBecomeOne() {
        Edits butterfly =
                new Edits(pricer, new Plan(List.of(weekly("both", "small", 2, "MTMAR", "ITNAP", "MTMAR", "TNRDS"))));
        assertThat(route(butterfly.removeCall("both", 1), 0).calls()).containsExactly("MTMAR", "TNRDS");
        assertThat(route(butterfly.removeCall("both", 3), 0).calls()).containsExactly("MTMAR", "ITNAP");
    }

    @Test
    void shipsFollowTheCallsAndTheInterval() {
        Edits.Edit longer = edits().addCall("spain", "genoa", 1, 1);
        Edits.Edit longest = new Edits(pricer, longer.plan()).addCall("spain", "Rades", 2, 1);
        assertThat(route(longest, 2).deployment().vessels()).isEqualTo(2);
        assertThat(route(new Edits(pricer, longest.plan()).setInterval("spain", 14), 2))
                .extracting(Service::interval, service -> service.deployment().vessels())
                .containsExactly(2.0, 1);
    }

    @Test
    void aNewRouteGetsAFreeIdAndAClassThatFitsItsPorts() {
        Edits.Edit second =
                new Edits(pricer, edits().addRoute("Naples", "Valencia").plan()).addRoute("Genoa", "Rades");
        assertThat(second.plan().services()).extracting(Service::route).endsWith("new-1", "new-2");
        Service alone = route(new Edits(pricer, new Plan(List.of())).addRoute("Marsaxlokk", "Rades"), 0);
        assertThat(alone.deployment().vesselClass()).isEqualTo("small");
    }

    @Test
    void anImpossibleEditSaysWhatToDo() {
        Map<String, Runnable> refused = Map.of(
                "drop the route", () -> edits().removeCall("tunisia", 0),
                "Add it to the file's ports", () -> edits().addCall("spain", "Palermo"),
                "has no place in tunisia", () -> edits().addCall("tunisia", "Rades"),
                "is not a call of the route", () -> edits().removeCall("spain", 3),
                "is not a route on the screen", () -> edits().dropRoute("baltic"),
                "cannot have 0 ships", () -> edits().setShips("spain", 0),
                "days are out of range", () -> edits().setInterval("spain", 0),
                "vesselClasses", () -> edits().setClass("spain", "huge"));
        refused.forEach((message, edit) -> assertThatThrownBy(edit::run)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message));
    }

    @Test
    void theBestPlacesAreThoseThatEvaluateFindsBestOfAll() {
        List<Placements.Placement> places = new Placements(pricer, TODAY).of("Salerno");
        assertThat(places)
                .extracting(place -> place.earlier().route())
                .containsExactlyInAnyOrder("tyrrhenian", "tunisia", "spain");
        Trade read = Hubcycle.readTrade(trade.file());
        for (Placements.Placement place : places) {
            Service old = place.earlier();
            double best = Double.NEGATIVE_INFINITY;
            for (int position = 1; position <= old.calls().size(); position++) {
                for (int vessels = 1; vessels <= 2; vessels++) {
                    List<String> calls = new ArrayList<>(old.calls());
                    calls.add(position, "ITSAL");
                    Result result = Hubcycle.evaluate(
                            read, edits().with(weekly(old.route(), "small", vessels, calls.toArray(String[]::new))));
                    best = result.evaluation().isFeasible() ? Math.max(best, result.profit()) : best;
                }
            }
            assertThat(place.result().profit()).isCloseTo(best, within(0.01));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"data/east-med.yaml", "data/north-sea.yaml"})
    void afterAnyEditsEvaluateRepeatsTheProfitAndTheBrokenLimits(String file) {
        Pricer own = pricer(Path.of(file));
        Trade read = own.model().trade();
        String vesselClass = read.fleet().classes().get(0).id();
        Plan plan = new Plan(read.routes().stream()
                .map(route -> weekly(route.id(), vesselClass, 2, route.calls().toArray(String[]::new)))
                .toList());
        Random random = new Random(1);
        int priced = 0;
        for (int step = 0; step < 40; step++) {
            try {
                plan = randomEdit(new Edits(own, plan), plan, read, random).plan();
            } catch (InvalidInputException refused) {
                continue;
            }
            Result shown = own.untimed(plan);
            Result again = Hubcycle.evaluate(read, shown.plan());
            assertThat(again.profit()).as("%s", plan).isCloseTo(shown.profit(), within(0.5));
            assertThat(again.evaluation().brokenLimits())
                    .hasSameSizeAs(shown.evaluation().brokenLimits());
            priced++;
        }
        assertThat(priced).isGreaterThan(25);
    }

    private static Edits.Edit randomEdit(Edits edits, Plan plan, Trade trade, Random random) {
        Service service = pick(plan.services(), random);
        String route = service.route();
        int call = random.nextInt(service.calls().size());
        return switch (random.nextInt(6)) {
            case 0 -> edits.addCall(route, pick(trade.ports(), random).id(), call, 1);
            case 1 -> edits.removeCall(route, call);
            case 2 -> edits.moveCall(route, call, pick(plan.services(), random).route(), 1);
            case 3 ->
                edits.setClass(route, pick(trade.fleet().classes(), random).id());
            case 4 -> edits.setShips(route, random.nextInt(1, 4));
            default -> edits.setInterval(route, 7 * random.nextInt(1, 3));
        };
    }

    private static <T> T pick(List<T> items, Random random) {
        return items.get(random.nextInt(items.size()));
    }

    @Test
    void aHubNetworksRoundedDaysStayExactMultiplesOfItsBasePeriod() {
        Network network = Hubcycle.read(Path.of("data/tyres.yaml"));
        Plan best = Hubcycle.solve(network).plan();
        double base = best.basePeriod().orElseThrow();
        Edits edits = new Edits(pricer(Path.of("data/tyres.yaml")), best);
        assertThat(route(edits.setInterval("indonesia", 71.42), 0).interval()).isEqualTo(2 * base);
        assertThat(route(edits.setInterval("indonesia", 17.86), 0).interval()).isEqualTo(base / 2);
        assertThatThrownBy(() -> edits.setInterval("indonesia", 30.1237))
                .hasMessageContaining("Give a multiple of 35.7");
        assertThat(edits.setBasePeriod(35).plan().services())
                .extracting(service -> Math.round(1e6 * network.timeUnit().toDays(service.interval())) / 1e6)
                .containsExactly(35.0, 35.0, 35.0, 140.0);
    }
}
