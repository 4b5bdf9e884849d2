package org.hubcycle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.Plan;
import org.hubcycle.io.PlanFiles;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.report.Report;
import org.hubcycle.solver.Result;
import org.hubcycle.testing.Browser;
import org.hubcycle.testing.Designs;
import org.hubcycle.testing.Examples;
import org.hubcycle.testing.RandomTrades;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.WebElement;

class ReportInBrowserTest {
    private static final String HOSTILE = "</title><img src=x onerror=alert(1)>\"&amp;";
    private static final int DESK = 1280;
    private static final int PHONE = 390;
    /** A4 within the page's margins. */
    private static final int PAPER = 695;

    private static Browser browser;

    @TempDir
    Path folder;

    @BeforeAll
    static void openBrowser() {
        browser = new Browser();
    }

    @AfterAll
    static void closeBrowser() {
        if (browser != null) {
            browser.close();
        }
    }

    @AfterEach
    void thePageAskedForNothingAndFits() throws IOException {
        assertThat(browser.outsideRequests()).isEmpty();
        assertThat(browser.errors()).isEmpty();
        for (int width : new int[] {PHONE, DESK}) {
            browser.emulate(width, "screen");
            for (String check : List.of("cutOff", "tooSmall", "mixedPrecision", "crossedNames")) {
                assertThat((List<?>) measure(check)).as(check + " at " + width).isEmpty();
            }
        }
        browser.emulate(PAPER, "print");
        assertThat((List<?>) measure("cutOff")).as("in print").isEmpty();
        assertThat(number("firstPageFilled")).isGreaterThan(0.5);
    }

    @BeforeEach
    void sitAtADesk() {
        browser.emulate(DESK, "screen");
    }

    @Test
    void theTyresGetTheAnswerFirstAndEveryChart() throws IOException {
        open("solve", "data/tyres.yaml");
        browser.screenshot("report-tyres");

        assertThat(all("section"))
                .extracting(section -> section.getDomAttribute("id"))
                .containsExactly("answer", "map", "costs", "timetable", "hub-stock", "base-period");
        assertThat(one("#answer").getText()).contains("indochina", "Saving a year", "Proven optimal");
        assertThat(all("#map .desk .track")).hasSize(4);
        assertThat(one("#map").getText()).contains("Kaohsiung", "Surabaya", "Vostochny", "Natural Earth");
        assertDrawn("#map .land", "#costs .bar", "#timetable .rows .sailing", "#hub-stock .area", ".wide .curve");
        assertThat(all("#base-period .wide .junction")).isNotEmpty();
        assertThat(all("#map .desk text")).as("every port is named").hasSize(20);
        assertThat(number("landShare")).isLessThan(0.45);
        assertThat(number("mostHidden")).isLessThan(0.1);
        browser.emulate(PHONE, "screen");
        assertDrawn("#map .phone .land", "#timetable .phone .sailing", "#hub-stock .phone .area", ".phone .curve");
    }

    @Test
    void anEvaluatedFleetShowsShipsCharterAndFuel() throws IOException {
        Path plan = folder.resolve("plan.json");
        assertThat(Cli.run("solve", "data/feeders.yaml", "--output", plan).code())
                .isZero();
        open("evaluate", "data/feeders.yaml", "--plan", plan);

        assertThat(one("#answer").getText()).contains("Knots", "× small", "Ships in use");
        assertThat(one("#costs").getText()).contains("Charter", "Fuel at sea", "Fuel in port and waiting");
        assertDrawn("#timetable .rows .berth", "#hub-stock .area");
        assertThat(all("#base-period")).isEmpty();
        assertThat(all("#calendars tbody td:first-child"))
                .extracting(WebElement::getText)
                .containsExactly("Half a week", "1 week", "10 days", "2 weeks");
        assertThat(one("#calendars").getText()).contains("1,610,313 this plan", "No plan keeps the limits", "thailand");
    }

    @Test
    void alternativesStandSideBySide() throws IOException {
        Path plan = folder.resolve("design.json");
        PlanFiles.write(Designs.northSea(), Hubcycle.readTrade(Path.of("data/north-sea.yaml")), plan);
        open("compare", "data/north-sea.yaml", "--plan", plan);
        browser.screenshot("report-comparison");

        assertThat(all("section"))
                .extracting(section -> section.getDomAttribute("id"))
                .containsExactly("answer", "figures", "map", "differences", "alternative-1", "alternative-2");
        assertThat(all("#map .desk .caption"))
                .extracting(caption -> caption.getText().split(":", -1)[0])
                .containsExactly("north-sea", "design");
        assertThat(one("#alternative-2").getText()).contains("Loss without it", "All routes");
    }

    @Test
    void aDesignShowsItsProfitAgainstTime() throws IOException {
        open(
                "design",
                "data/north-sea.yaml",
                "--untimed",
                "--from-scratch",
                "--set",
                "moves=500",
                "--set",
                "threads=1");

        assertDrawn("#search .desk .curve");
        assertThat(all("#search .desk .chosen")).hasSize(1);
    }

    @Test
    void aDesignIsShownAgainstToday() throws IOException {
        Trade trade = Hubcycle.readTrade(Path.of("data/north-sea.yaml"));
        Result design = Hubcycle.evaluate(trade, Designs.northSea());
        open(design, Hubcycle.solve(trade).plan());
        browser.screenshot("report-design");

        assertThat(all("section"))
                .extracting(section -> section.getDomAttribute("id"))
                .containsExactly(
                        "answer",
                        "map",
                        "routes",
                        "earnings",
                        "changes",
                        "costs",
                        "left-behind",
                        "capacity",
                        "co2",
                        "legs",
                        "pro-forma",
                        "berths",
                        "transit-times",
                        "timetable");
        assertThat(one("#answer").getText())
                .contains("631,805", "+93,497", "538,307 on today's routes", "profit was 632,498");
        List<WebElement> maps = all("#map .desk figure");
        assertThat(maps)
                .extracting(map -> map.findElements(By.className("track")).size())
                .containsExactly(5, 3);
        assertThat(maps)
                .extracting(map -> map.findElements(By.className("arrow")).size())
                .containsExactly(5, 3);
        assertThat(maps)
                .extracting(map -> map.findElements(By.tagName("text")).size())
                .containsExactly(14, 14);
        assertThat(maps.get(0).getRect().getY()).isEqualTo(maps.get(1).getRect().getY());
        assertThat(number("mostHidden")).isLessThan(0.2);
        assertThat(one("#changes .lead").getText()).endsWith("1 route added, 3 dropped, 1 altered, 1 kept.");
        assertThat(all("#changes ins"))
                .extracting(WebElement::getText)
                .containsExactly("Oslo", "Gothenburg", "Bergen", "2 × feeder-700");
        assertThat(all("#legs tbody tr")).hasSize(20);
    }

    @Test
    void twentyRoutesAmongManyPortsStayReadable() throws IOException {
        Trade trade = Designs.eurasia(20);
        open(Hubcycle.solve(trade), null);
        browser.screenshot("report-eurasia");

        assertThat(all("#map .desk .route"))
                .extracting(route -> route.getDomAttribute("color"))
                .hasSize(20)
                .doesNotHaveDuplicates();
        assertDrawn("#close-up .desk .land");
        assertThat(all("#legs .service > .beside > svg")).hasSize(20);
        assertThat(number("namedPorts")).isEqualTo(trade.ports().size());
    }

    @Test
    void longNamesAndNoCoordinatesFitAsWell() throws IOException {
        Trade trade = RandomTrades.trade(1, 6, 4);
        trade = trade.toBuilder()
                .ports(trade.ports().stream()
                        .map(port -> port.toBuilder()
                                .name(port.id() + HOSTILE + "W".repeat(40))
                                .build())
                        .toList())
                .build();
        open(Hubcycle.evaluate(trade, RandomTrades.plan(trade, 1, 1, 2)), new Plan(List.of()));

        assertThat(all("img, script, [onerror]")).isEmpty();
        assertThat(all("#map .desk .track")).hasSize(4);
    }

    @Test
    void twoHundredRoutesStayReadable() throws IOException {
        Path network = folder.resolve("large.json");
        Cli.run("generate", "--routes", 200, "--sources", 3, "--family", "mixed", "--output", network);
        open("solve", network);
        browser.screenshot("report-200");

        assertThat(one("#answer").getRect().getHeight()).isLessThan(800);
        assertThat(all("#map .desk .track")).hasSize(200);
        assertThat(all("#timetable .desk tbody tr")).hasSize(200);
        assertThat(all("#routes tbody tr")).hasSize(200);
        assertThat(one("#timetable tbody text").getRect().getHeight()).isGreaterThanOrEqualTo(10);
        assertDrawn("#hub-stock .area", ".wide .curve");
    }

    @Test
    void routesCrossTheDateLineAndNamesStayText() throws IOException {
        String network = """
                format: 1
                name: 'NAME'
                description: 'NAME'
                timeUnit: week
                materials: [{id: 'NAME', transitCost: 1}]
                hub: {port: 高雄, lat: 22.6, lon: 120.3, supplies: ['NAME'], holdingCost: 1, handlingCost: 1}
                routes:
                  - id: 'NAME'
                    hubCallCost: 900
                    stops:
                      - {port: Suva, lat: -18.1, lon: 178.4, sailingTime: 2, callCost: 1}
                      - {port: Apia, lat: -13.8, lon: -171.8, sailingTime: 3d, callCost: 1}
                      - {port: 'NAME', lat: 21.3, lon: -157.9, sailingTime: 1, callCost: 1,
                         demand: {'NAME': 9}, holdingCost: 1, handlingCost: 1}
                """;
        open("solve", Examples.write(folder, "pacific.yaml", network.replace("NAME", HOSTILE)));

        assertThat(one("h1").getText()).isEqualTo(HOSTILE);
        assertThat(browser.driver().getTitle()).startsWith(HOSTILE);
        assertThat(all("img, script, [onerror]")).isEmpty();
        Rectangle hub = label("高雄");
        Rectangle suva = label("Suva");
        assertThat(label("Apia").getX() - suva.getX()).isBetween(0, (suva.getX() - hub.getX()) / 3);
    }

    private void open(Object... command) throws IOException {
        Path page = folder.resolve("plan.html");
        Object[] args =
                Stream.concat(Stream.of(command), Stream.of("--report", page)).toArray();
        Cli run = Cli.run(args);
        assertThat(run.code()).as(run.err()).isZero();
        assertThat(Files.size(page)).isLessThan(1_000_000);
        browser.open(page);
    }

    private void open(Result result, @Nullable Plan start) {
        Report.write(result, start, folder.resolve("plan.html"));
        browser.open(folder.resolve("plan.html"));
    }

    /** Calls a function of the script that measures a page as the browser has laid it out. */
    private static Object measure(String function) throws IOException {
        return browser.driver()
                .executeScript(
                        Files.readString(Path.of("src/test/resources/measure-page.js")) + "return " + function + "();");
    }

    private static double number(String function) throws IOException {
        return ((Number) measure(function)).doubleValue();
    }

    private static void assertDrawn(String... selectors) {
        for (String selector : selectors) {
            Rectangle box = one(selector).getRect();
            assertThat(box.getWidth()).as(selector).isGreaterThan(100);
            assertThat(box.getHeight()).as(selector).isGreaterThan(5);
        }
    }

    private static Rectangle label(String port) {
        return all("#map .desk text").stream()
                .filter(text -> text.getText().equals(port))
                .findFirst()
                .orElseThrow()
                .getRect();
    }

    private static WebElement one(String selector) {
        return browser.driver().findElement(By.cssSelector(selector));
    }

    private static List<WebElement> all(String selector) {
        return browser.driver().findElements(By.cssSelector(selector));
    }
}
