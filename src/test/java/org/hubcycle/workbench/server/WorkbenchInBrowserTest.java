package org.hubcycle.workbench.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hubcycle.workbench.WestMed.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Plan;
import org.hubcycle.network.Network;
import org.hubcycle.report.html.Phrases;
import org.hubcycle.testing.Browser;
import org.hubcycle.workbench.Source;
import org.hubcycle.workbench.WestMed;
import org.hubcycle.workbench.Workbench;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

@Timeout(120)
class WorkbenchInBrowserTest {
    private static Browser browser;

    @TempDir
    Path folder;

    private WestMed trade;
    private Workbench workbench;
    private WorkbenchServer server;

    @BeforeAll
    static void startBrowser() {
        browser = new Browser();
    }

    @AfterAll
    static void stopBrowser() {
        if (browser != null) {
            browser.close();
        }
    }

    @BeforeEach
    void copy() throws IOException {
        trade = WestMed.in(folder);
    }

    private void open(Path file) throws Exception {
        workbench = Workbench.open(Source.of(file, null));
        server = new WorkbenchServer(workbench, 0);

        browser.driver().get(server.address().toString());
        await(() -> count("#map svg") > 0);
    }

    @AfterEach
    void close() throws IOException {
        browser.driver().get("about:blank");
        server.close();
        workbench.close();
        assertThat(browser.outsideRequests())
                .allMatch(address -> address.startsWith(server.address().toString()));
        assertThat(browser.errors()).allMatch(error -> error.contains("status of 400"));
    }

    private static WebElement find(String selector) {
        return browser.driver().findElement(By.cssSelector(selector));
    }

    /** In one step, since the page may be drawn again between two. */
    private static List<String> texts(String selector) {
        Object found = browser.driver()
                .executeScript("return [...document.querySelectorAll(arguments[0])].map(e => e.textContent)", selector);
        return ((List<?>) found).stream().map(String::valueOf).toList();
    }

    private static int count(String selector) {
        return texts(selector).size();
    }

    private static void awaitText(String selector, String part) throws InterruptedException {
        await(() -> texts(selector).stream().anyMatch(text -> text.contains(part)));
    }

    private static List<String> calls(String route) {
        return texts("[data-route=" + route + "] .name");
    }

    private static WebElement call(String route, String port) {
        return find("[data-route=" + route + "] [data-port=" + port + "]");
    }

    private static String figure(int tile) {
        return texts("#figures .tile b").get(tile);
    }

    @Test
    void salernoIsAddedUndoneComparedAndSaved() throws Exception {
        open(trade.file());
        find("#pick input").sendKeys("Salerno" + Keys.ENTER);
        awaitText("#refusal", "Add it to the file's ports");
        trade.addSalerno();
        await(() -> count("#ports [value=Salerno]") == 1);

        find("#pick button").click();
        await(() -> count("#places:not([aria-busy]) .place") == 3);
        String route = texts("#places .place .grow b").get(0);
        String gain = texts("#places .place .good").get(0);
        browser.screenshot("workbench-places");
        find("#places .place button").click();
        awaitText("#last", "Added Salerno to " + route);
        assertThat(texts("#last").get(0)).contains("gains " + gain.substring(1));
        assertThat(calls(route)).contains("Salerno");
        awaitText("#map", "Salerno");

        new Actions(browser.driver())
                .keyDown(Keys.CONTROL)
                .sendKeys("z")
                .keyUp(Keys.CONTROL)
                .perform();
        awaitText("#last", "Undone");
        assertThat(calls(route)).doesNotContain("Salerno");
        assertThat(figure(1)).isEqualTo("None");
        find("#redo").click();
        awaitText("#last", "Redone");
        find("[value=cargo]").click();
        awaitText("#won-and-lost tr", "Salerno to Marsaxlokk");

        find("#keep input").sendKeys("With Salerno" + Keys.ENTER);
        awaitText("#last", "Kept as");
        awaitText("#timing", "Timed");
        String profit = figure(0);
        find("[value=alternatives]").click();
        awaitText("#view table", profit);
        assertThat(texts("#view th")).contains("Today", "With Salerno");
        browser.screenshot("workbench-alternatives");
        find("[data-do^='action=report']").click();
        awaitText("#last", "With Salerno.html");
        assertThat(trade.alternatives().resolve("With Salerno.html")).content().contains(profit);
        assertThat(Phrases.figure(trade.evaluate(trade.alternatives().resolve("With Salerno.json"))
                        .profit()))
                .isEqualTo(profit);
    }

    @Test
    void routesAreEditedByMouseAndKeyboardAndAnImprovementIsStopped() throws Exception {
        open(trade.file());
        new Actions(browser.driver())
                .clickAndHold(call("tyrrhenian", "ITNAP"))
                .moveToElement(call("tunisia", "TNRDS"), -15, 0)
                .release()
                .perform();
        awaitText("#last", "Moved Naples from tyrrhenian to tunisia");
        assertThat(calls("tunisia")).containsExactly("Marsaxlokk", "Naples", "Rades");

        call("spain", "MTMAR").sendKeys(Keys.chord(Keys.SHIFT, Keys.ARROW_RIGHT, Keys.ARROW_RIGHT));
        await(() -> calls("spain").equals(List.of("Barcelona", "Valencia", "Marsaxlokk")));
        call("spain", "ESBCN").sendKeys(Keys.DELETE);
        awaitText("#last", "Removed Barcelona");
        find("[data-route=spain] [name=port]").sendKeys("genoa" + Keys.ENTER);
        awaitText("#last", "Added Genoa to spain");
        find("[data-route=spain] [name=days]").sendKeys(Keys.ARROW_UP);
        awaitText("#last", "Set spain to every 14 days");
        find("[data-route=tunisia] option[value=large]").click();
        awaitText("#figures .alert", "the draft is 8.8 m at Rades");
        find("[aria-label='Drop tyrrhenian']").click();
        await(() -> calls("tyrrhenian").isEmpty());
        find("#new-route [name=from]").sendKeys("Naples" + Keys.TAB + "Barcelona" + Keys.ENTER);
        awaitText("#last", "Added the route new-1");
        find("[data-route=new-1] .lock").click();
        awaitText("[data-route=new-1] .lock", "Locked");

        find("#improve [value='1200']").click();
        find("#improve button").click();
        awaitText("#progress", "Best profit so far");
        browser.screenshot("workbench-improving");
        find("#stop").click();
        awaitText("#last", "Stopped.");
        assertThat(count("#figures .alert")).isZero();
        assertThat(calls("new-1")).containsExactlyInAnyOrder("Naples", "Barcelona");
    }

    @Test
    void aHubNetworkHasThePageForItsIntervals() throws Exception {
        Path file = Files.copy(Path.of("data/tyres.yaml"), folder.resolve("tyres.yaml"));
        open(file);
        assertThat(figure(0)).isEqualTo("40,001,163");
        find("#base input").sendKeys(Keys.chord(Keys.CONTROL, "a") + "35" + Keys.ENTER);
        awaitText("#last", "Set the base period to 35 days");
        find("[data-route=indochina] [name=days]").sendKeys(Keys.ARROW_DOWN);
        awaitText("#last", "Set indochina to every 105 days");

        Network network = Hubcycle.read(file);
        Plan plan = Plan.of(
                network,
                DoubleStream.of(35, 35, 35, 105)
                        .map(network.timeUnit()::fromDays)
                        .toArray());
        assertThat(figure(0))
                .isEqualTo(Phrases.figure(CostModel.of(network).evaluate(plan).totalCost()));
    }
}
