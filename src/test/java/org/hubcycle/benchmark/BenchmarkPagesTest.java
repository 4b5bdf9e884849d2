package org.hubcycle.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hubcycle.testing.Browser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;

class BenchmarkPagesTest {
    private static final String AWKWARD_NAME = "</script><b>\"高雄\" & co's";
    /** For each canvas: whether it has a chart with data, and pixels in a colour that no axis or label has. */
    private static final String DRAWN = """
            return [...document.querySelectorAll('canvas')].map(canvas => {
              const pane = canvas.closest('.tab-pane');
              for (let hidden = pane; hidden; hidden = hidden.parentNode.closest('.tab-pane')) {
                hidden.style.display = 'block';
              }
              const chart = Chart.getChart(canvas);
              if (!chart || !chart.data.datasets.some(set => set.data.length > 0)) return 'no chart: ' + canvas.id;
              chart.resize();
              chart.update();
              const pixels = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data;
              for (let at = 0; at < pixels.length; at += 4) {
                if (pixels[at + 3] > 100 && Math.abs(pixels[at] - pixels[at + 2]) > 60) return 'drawn';
              }
              return 'blank: ' + canvas.id;
            });
            """;

    @Test
    void bothPagesDrawEveryChartAndAskForNothingOutside(@TempDir Path folder) throws IOException {
        try (Browser browser = new Browser()) {
            Path config = Configs.write(folder.resolve("b.yaml"), """
                    networks: [DATA/eight-routes.json, {family: mixed, routes: 12}]
                    solvers:
                      - {solver: exhaustive, settings: {maxRoutes: 8}, seeds: 1}
                      - {solver: common-cycle, name: 'NAME'}
                      - solver: genetic
                        settings: {stallGenerations: 2}
                        grid: {population: [2, 6], mutation: [swap, position-based]}
                    seeds: 2
                    """.replace("NAME", AWKWARD_NAME.replace("'", "''")));
            Path page = Benchmark.read(config, warning -> {})
                    .run(folder.resolve("out put"), () -> false, ended -> {})
                    .page();

            browser.open(page);
            assertDrawnOffline(browser, 9);
            assertThat(browser.driver().findElement(By.tagName("main")).getText())
                    .contains(AWKWARD_NAME, "Median seconds by network", "population × mutation", "Holm p", "refused");
            assertThat(browser.driver().findElements(By.tagName("b"))).isEmpty();
            assertThat(boxCount(browser)).isEqualTo(6);
            browser.screenshot("benchmark");
            browser.driver().findElements(By.tagName("option")).get(2).click();
            assertThat(boxCount(browser)).as("without the solver that refused").isEqualTo(5);

            // Timefold's watermark is a file, after which a canvas may not be read.
            browser.driver()
                    .executeCdpCommand(
                            "Page.addScriptToEvaluateOnNewDocument",
                            Map.of("source", "CanvasRenderingContext2D.prototype.drawImage = () => {}"));
            browser.driver().findElement(By.id("timefold")).click();
            assertThat(browser.driver().getTitle()).contains("Planner benchmark report");
            browser.screenshot("benchmark-timefold");
            assertDrawnOffline(browser, 15);
        }
    }

    private static long boxCount(Browser browser) {
        return (Long) browser.driver().executeScript("return Chart.getChart('gap').getDatasetMeta(0).data.length");
    }

    private static void assertDrawnOffline(Browser browser, int leastCharts) throws IOException {
        List<?> charts = (List<?>) browser.driver().executeScript(DRAWN);
        assertThat(charts).hasSizeGreaterThanOrEqualTo(leastCharts).allMatch("drawn"::equals);
        assertThat(browser.outsideRequests()).isEmpty();
        assertThat(browser.errors()).isEmpty();
    }
}
