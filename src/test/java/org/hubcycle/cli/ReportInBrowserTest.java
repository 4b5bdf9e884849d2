package org.hubcycle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hubcycle.testing.Browser;
import org.hubcycle.testing.Examples;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.WebElement;

class ReportInBrowserTest {
    private static final String HOSTILE = "</title><img src=x onerror=alert(1)>\"&amp;";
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
        assertThat(browser.driver()
                        .executeScript("return [...document.querySelectorAll('html, .wide')]"
                                + ".every(box => box.scrollWidth <= box.clientWidth + 1)"))
                .isEqualTo(true);
    }

    @Test
    void theTyresGetTheAnswerFirstAndEveryChart() throws IOException {
        open("solve", "data/tyres.yaml");
        browser.screenshot("report-tyres");

        assertThat(all("section"))
                .extracting(section -> section.getDomAttribute("id"))
                .containsExactly("answer", "map", "costs", "timetable", "hub-stock", "base-period");
        assertThat(one("#answer").getText()).contains("indochina", "Saving a year", "Proven optimal");
        assertThat(all("#map .track")).hasSize(4);
        assertThat(one("#map").getText()).contains("Kaohsiung", "Surabaya", "Vostochny", "Natural Earth");
        assertDrawn("#map .land", "#costs .bar", "#timetable .rows .sailing", "#hub-stock .area", ".wide .curve");
        assertThat(all("#base-period .wide .junction")).isNotEmpty();
    }

    @Test
    void anEvaluatedFleetShowsShipsCharterAndFuel() throws IOException {
        Path plan = folder.resolve("plan.json");
        assertThat(Cli.run("solve", "data/feeders.yaml", "--output", plan).code())
                .isZero();
        open("evaluate", "data/feeders.yaml", "--plan", plan);

        assertThat(one("#answer").getText()).contains("Knots", "× small", "Ships in use");
        assertThat(one("#costs").getText()).contains("Charter", "Fuel at sea", "Fuel in port and waiting");
        assertDrawn("#timetable .rows .berth", "#hub-stock .area", ".wide .curve");
    }

    @Test
    void twoHundredRoutesStayReadable() throws IOException {
        Path network = folder.resolve("large.json");
        Cli.run("generate", "--routes", 200, "--sources", 3, "--family", "mixed", "--output", network);
        open("solve", network);
        browser.screenshot("report-200");

        assertThat(one("#answer").getRect().getHeight()).isLessThan(800);
        assertThat(all("#map .track")).hasSize(200);
        assertThat(all("#timetable tbody tr")).hasSize(200);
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

    private static void assertDrawn(String... selectors) {
        for (String selector : selectors) {
            Rectangle box = one(selector).getRect();
            assertThat(box.getWidth()).as(selector).isGreaterThan(100);
            assertThat(box.getHeight()).as(selector).isGreaterThan(5);
        }
    }

    private static Rectangle label(String port) {
        return all("#map text").stream()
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
