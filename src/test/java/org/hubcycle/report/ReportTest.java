package org.hubcycle.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Problem;
import org.hubcycle.cost.RouteFigures;
import org.hubcycle.cost.TradeFigures;
import org.hubcycle.network.Network;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.schedule.Scheduler;
import org.hubcycle.solver.NoPlanException;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.testing.Designs;
import org.hubcycle.testing.Examples;
import org.hubcycle.testing.RandomNetworks;
import org.hubcycle.testing.RandomNetworks.Flavour;
import org.hubcycle.testing.RandomTrades;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ReportTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(Flavour.class)
    void awkwardNetworksGiveASoundPage(Flavour flavour) throws IOException {
        int written = 0;
        for (int seed = 0; seed < 10; seed++) {
            Result result;
            try {
                result = Hubcycle.solve(
                        RandomNetworks.model(seed, 1 + seed % 4, flavour).network());
            } catch (NoPlanException e) {
                continue;
            }
            String page = page(result, null);
            assertThat(page)
                    .as("seed " + seed)
                    .contains(
                            "no stock runs short",
                            result.problem().model().hasFleet() ? "Other calendars" : "class=\"curve\"");
            // A coordinate of many digits is a division by next to nothing.
            assertThat(page)
                    .as("seed " + seed)
                    .doesNotContain("NaN", "Infinity")
                    .doesNotContainPattern("[ML]-?\\d{9}");
            assertThat(page.length()).isLessThan(400_000);
            written++;
        }
        assertThat(written).isGreaterThan(3);
    }

    @Test
    void theSavingIsAgainstTheCommonCycleOrElseTheStart() throws IOException {
        Network network = Examples.model("four-routes").network();
        Result result = Hubcycle.solve(network);
        assertThat(page(result, null)).contains("128,346", "Saving a year against one common cycle", ">5,027<");

        Plan yearly = Plan.of(network, 1, 1, 1, 1);
        long saving = Math.round(CostModel.of(network).evaluate(yearly).totalCost() - result.totalCost());
        assertThat(page(result, yearly))
                .contains("against the starting plan", String.format(Locale.ROOT, ">%,d<", saving), "Was (days)");
    }

    @Test
    void aPlanThatBreaksLimitsSaysSoFirst() throws IOException {
        String overfull = evaluatedTyres(42, 42, 42, 42);
        assertThat(overfull.indexOf("This plan breaks 1 limit.")).isBetween(0, overfull.indexOf("Total cost"));
        assertThat(overfull)
                .contains("ship 1 of japan-russia leaves")
                .doesNotContain("no ship is overfull", "class=\"good\"");
        assertThat(evaluatedTyres(7, 28, 28, 28)).contains("This plan has no timetable");
    }

    @Test
    void wholeMultiplesShowTheirWholeCycle() throws IOException {
        assertThat(evaluatedTyres(42, 28, 28, 84)).contains("and again every 84 days", "the bills come to");
        assertThat(evaluatedTyres(37, 29, 31, 41))
                .contains("in the first 41 days")
                .doesNotContain("the bills come to");
    }

    @Test
    void aGivenPlanLearnsOfTheLongestBasePeriodThatIsCheapest() throws IOException {
        assertThat(evaluatedTyres(28, 28, 28, 112))
                .contains("lowest near 35.7 days, at 40,001,16", "4.0% less than this plan");
    }

    @Test
    void aTradeIsShownInItsOwnWordsWithOrWithoutRoutes() throws IOException {
        for (int seed = 0; seed < 3; seed++) {
            Trade trade = RandomTrades.trade(seed, 5, 3);
            Result result = Hubcycle.evaluate(trade, RandomTrades.plan(trade, seed, 1, 2));
            Result timed = Scheduler.schedule(result, SolveOptions.defaults()).result();

            assertThat(page(result, new Plan(List.of())))
                    .contains(
                            "Profit a week",
                            String.format(Locale.ROOT, ">%,d<", Math.round(timed.profit())),
                            "3 routes added",
                            "Schematic of the routes",
                            "Voyages of r2")
                    .doesNotContain("NaN", "Infinity", "the hub", "Hub call", "base period", "common cycle");
            assertThat(page(Hubcycle.evaluate(trade, new Plan(List.of())), null))
                    .contains("No route sails.", "Penalties")
                    .doesNotContain("NaN", "Infinity", "The timetable");
        }
    }

    @Test
    void aRoutesFiguresFollowFromItsCargoAndFuel() throws IOException {
        Result result = Hubcycle.evaluate(Hubcycle.readTrade(Path.of("data/north-sea.yaml")), Designs.northSea());
        Result timed = Scheduler.schedule(result, SolveOptions.defaults()).result();
        int poland = timed.routes().stream().map(RouteFigures::id).toList().indexOf("poland");
        List<TradeFigures.Leg> legs =
                timed.trade().orElseThrow().routes().get(poland).legs();
        double unitMiles =
                legs.stream().mapToDouble(leg -> leg.load() * leg.miles()).sum();
        double slot = Objects.requireNonNull(legs.get(1).slotValue());
        String text = page(result, null).replaceAll("<[^>]*>", " ").replaceAll(" +", " ");

        // Poland sails 1,680 miles at 16.15 knots and lies 64 hours in port: 121.8 t of fuel.
        assertThat(text)
                .contains(
                        "poland 379 203 " + Math.round(121.8 * 3.114e6 / unitMiles),
                        "Rotterdam to Gdansk (kiel) 1,000 670",
                        "165: no room",
                        "Antwerp to Teesport no room 60 60",
                        String.format(Locale.ROOT, "Rotterdam to Gdansk poland %.0f %,.0f", slot, slot * 365 / 7));
    }

    @Test
    void thePageIsTheSameInEveryLocale() throws IOException {
        Result result = Hubcycle.solve(Examples.model("four-routes").network());
        String plain = page(result, null);
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            assertThat(page(result, null)).isEqualTo(plain);
        } finally {
            Locale.setDefault(before);
        }
    }

    private String evaluatedTyres(double... days) throws IOException {
        Problem problem = Examples.problem("tyres.yaml");
        double[] years = Arrays.stream(days).map(count -> count / 365).toArray();
        return page(Hubcycle.evaluate(problem, Plan.of(problem.model().network(), years)), null);
    }

    private String page(Result result, @Nullable Plan start) throws IOException {
        Path file = folder.resolve("plan.html");
        Report.write(result, start, file);
        return Files.readString(file);
    }
}
