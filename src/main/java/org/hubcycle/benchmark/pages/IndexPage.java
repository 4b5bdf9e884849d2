package org.hubcycle.benchmark.pages;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.hubcycle.benchmark.experiment.Experiment;
import org.hubcycle.benchmark.experiment.GapReference;
import org.hubcycle.benchmark.experiment.ProblemInstance;
import org.hubcycle.benchmark.experiment.SettingsGrid;
import org.hubcycle.benchmark.statistics.Comparison;
import org.hubcycle.benchmark.statistics.ExperimentResults;
import org.hubcycle.benchmark.statistics.FactorEffects;
import org.hubcycle.benchmark.statistics.Measure;
import org.hubcycle.io.Table;
import org.hubcycle.network.Words;
import org.hubcycle.report.html.Markup;
import org.jspecify.annotations.Nullable;

/** The benchmark's own page: one file that needs no network. */
public final class IndexPage {
    private static final Pattern FIGURE = Pattern.compile("[-<\\d.,%]+|refused|failed|no-plan|interrupted");
    private static final List<String> WARNINGS = List.of("refused", "failed", "no-plan", "interrupted");
    private static final List<String> VERDICTS = List.of("first", "second", "yes");

    private final ExperimentResults results;
    private final Experiment experiment;
    private final Markup page = new Markup();

    public IndexPage(ExperimentResults results) {
        this.results = results;
        experiment = results.experiment;
    }

    /** The link to Timefold's report is relative to this page. */
    public String write(Map<String, GapReference> references, Optional<String> timefoldLink) {
        page.verbatim("<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">"
                + "<link rel=\"icon\" href=\"data:,\">");
        page.element("title", experiment.name() + " - Hubcycle benchmark");
        page.verbatim("<style>" + PageAssets.text("index.css") + "</style></head><body><main>");
        header(timefoldLink);
        summary(references);
        if (results.runs().stream().anyMatch(run -> run.isSolved() && Double.isFinite(run.gap()))) {
            charts();
        }
        for (SettingsGrid grid : experiment.grids()) {
            factors(grid);
        }
        comparisons();
        Table failures = ShownTables.failures(results);
        if (!failures.rows().isEmpty()) {
            section("Runs without a result", "They count in no figure above.");
            table(failures);
        }
        page.verbatim("</main>");
        for (String script : List.of(PageAssets.CHARTS, PageAssets.BOX_PLOTS, "index.js")) {
            page.verbatim("<script>" + PageAssets.text(script) + "</script>\n");
        }
        return page.verbatim("</body></html>\n").toString();
    }

    private void header(Optional<String> timefoldLink) {
        page.verbatim("<p class=\"kind\">Hubcycle benchmark</p>");
        page.element("h1", experiment.name());
        page.element("p", experiment.description());
        if (results.finishedCount() < experiment.runCount()) {
            page.verbatim("<p class=\"alert\">Interrupted: " + results.finishedCount() + " of " + experiment.runCount()
                    + " runs finished.</p>");
        }
        page.note(Words.count(results.finishedCount(), "run") + " of "
                + Words.count(experiment.contenders().size(), experiment.designs() ? "designer" : "solver") + " on "
                + Words.count(experiment.instances().size(), experiment.designs() ? "trade" : "network") + ", "
                + experiment.parallel() + " at a time, with "
                + Words.count(Runtime.getRuntime().availableProcessors(), "processor") + " and Java "
                + Runtime.version().feature() + ".");
        page.verbatim("<nav><a href=\"results.csv\">results.csv</a><a href=\"tests.csv\">tests.csv</a>");
        if (timefoldLink.isPresent()) {
            page.element("a", "Timefold's report", "id", "timefold", "href", timefoldLink.get());
        }
        page.verbatim("</nav>");
    }

    private void summary(Map<String, GapReference> references) {
        section(
                "Summary",
                (experiment.designs()
                                ? "A gap is the profit that a design lacks against the best of any run, as a share of the best design's cost."
                                : "A gap is the share by which a plan costs more than its network's reference.")
                        + " Seconds and evaluations are medians of the solved runs.");
        table(ShownTables.summary(results, experiment.instances()));
        table(ShownTables.networks(results, references));
        if (experiment.instances().size() > 1) {
            if (experiment.designs()) {
                page.element("h3", "Mean profit by network");
                table(ShownTables.profits(results));
            }
            page.verbatim("<div class=\"pair\"><div>");
            page.element("h3", "Mean gap by network");
            table(ShownTables.gaps(results));
            page.verbatim("</div><div>");
            page.element("h3", "Median seconds by network");
            table(ShownTables.times(results));
            page.verbatim("</div></div>");
        }
    }

    private void charts() {
        section(
                "Spread and convergence",
                "A box holds the middle half of the runs, its whiskers all of them, and a dot marks the mean. Gaps are"
                        + " on a log scale that runs down to zero.");
        page.verbatim(results.scopes().size() > 1 ? "<label>Show " : "<label hidden>Show ");
        page.open("select", "id", "scope", "data-scopes", ChartData.scopes(results));
        for (List<ProblemInstance> scope : results.scopes()) {
            page.element("option", ExperimentResults.name(scope));
        }
        page.close().verbatim("</label><div class=\"boxes\">");
        canvas("id", "gap", "Box plot of gaps");
        canvas("id", "seconds", "Box plot of seconds");
        page.verbatim("</div>");
        page.element("h3", "Convergence");
        page.note(
                "The mean gap of the best plans so far, from when most of a solver's runs have one. A dot marks the end of"
                        + " its last run. Click a name to hide or show it.");
        canvas("id", "convergence", "Gap over time");
    }

    private void factors(SettingsGrid grid) {
        section(
                "Factor effects: " + grid.name(),
                "An effect is the change from a setting's least to its greatest level, or its first to its second, along"
                        + " a fitted line. Each seed on each network gives one pair, averaged over the other settings.");
        for (Measure measure : Measure.values()) {
            FactorEffects factors = new FactorEffects(results, grid, measure);
            if (factors.blockCount() == 0) {
                page.note("No seed was solved in every combination.");
                return;
            }
            page.element("h3", "Mean " + measure.key() + " at each level");
            page.verbatim("<div class=\"levels\">");
            for (String factor : factors.names()) {
                canvas("data-levels", ChartData.levels(factors, factor), "Means by " + factor);
            }
            page.verbatim("</div>");
            table(ShownTables.effects(factors));
            for (String factor : factors.names()) {
                String title = "Paired tests of " + measure.key() + " between the levels of " + factor;
                details(title, ShownTables.comparisons(factors.comparisons(factor), measure), false);
            }
        }
    }

    private void comparisons() {
        section(
                "Paired tests",
                "The first solver's gap less the second's. On one network a pair is a seed; over several it is a"
                        + " network. Holm's p allows for the number of tests, and decides the last column at "
                        + Comparison.LEVEL + ". With many solvers, the best stands against each other one.");
        boolean first = true;
        for (List<ProblemInstance> scope : results.scopes()) {
            Table table = ShownTables.comparisons(results.comparisons(scope), Measure.GAP);
            details("On " + ExperimentResults.name(scope), table, first);
            first &= table.rows().isEmpty();
        }
        if (first) {
            page.element("p", "None: a test needs two solvers that share two seeds or two networks.");
        }
    }

    private void details(String title, Table table, boolean open) {
        if (!table.rows().isEmpty()) {
            page.verbatim(open ? "<details open>" : "<details>");
            page.element("summary", title);
            table(table);
            page.verbatim("</details>");
        }
    }

    private void table(Table table) {
        if (table.rows().isEmpty()) {
            return;
        }
        int columns = table.headers().size();
        String[] align = new String[columns];
        page.verbatim("<div class=\"table\"><table><thead><tr>");
        for (int column = 0; column < columns; column++) {
            align[column] = holdsFigures(table, column) ? "figure" : "text";
            page.element("th", table.headers().get(column), "class", align[column]);
        }
        page.verbatim("</tr></thead><tbody>\n");
        for (List<@Nullable Object> row : table.rows()) {
            page.verbatim("<tr>");
            for (int column = 0; column < columns; column++) {
                String cell = String.valueOf(row.get(column));
                String mark = WARNINGS.contains(cell) ? " warning" : (VERDICTS.contains(cell) ? " verdict" : "");
                page.element("td", cell, "class", align[column] + mark);
            }
            page.verbatim("</tr>\n");
        }
        page.verbatim("</tbody></table></div>\n");
    }

    private static boolean holdsFigures(Table table, int column) {
        return column > 0
                && table.rows().stream()
                        .allMatch(row ->
                                FIGURE.matcher(String.valueOf(row.get(column))).matches());
    }

    private void canvas(String attribute, String value, String label) {
        page.open("div", "class", "chart")
                .element("canvas", "", "role", "img", "aria-label", label, attribute, value)
                .close();
    }

    private void section(String title, String explanation) {
        page.element("h2", title).note(explanation);
    }
}
