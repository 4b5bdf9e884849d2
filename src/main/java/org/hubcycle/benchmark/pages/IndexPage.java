package org.hubcycle.benchmark.pages;

import static org.hubcycle.report.html.Markup.escape;

import java.io.IOException;
import java.io.Writer;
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
import org.hubcycle.io.table.OutputTable;
import org.hubcycle.network.Words;
import org.jspecify.annotations.Nullable;

/** The benchmark's own page: one file that needs no network. */
public final class IndexPage {
    private static final Pattern FIGURE = Pattern.compile("[-<\\d.,%]+|refused|failed|no-plan|interrupted");
    private static final List<String> WARNINGS = List.of("refused", "failed", "no-plan", "interrupted");
    private static final List<String> VERDICTS = List.of("first", "second", "yes");

    private final ExperimentResults results;
    private final Experiment experiment;
    private final Writer out;

    public IndexPage(ExperimentResults results, Writer out) {
        this.results = results;
        this.out = out;
        experiment = results.experiment;
    }

    /** The link to Timefold's report is relative to this page. */
    public void write(Map<String, GapReference> references, Optional<String> timefoldLink) throws IOException {
        out.write("<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">"
                + "<link rel=\"icon\" href=\"data:,\">");
        element("title", experiment.name() + " - Hubcycle benchmark");
        out.write("<style>" + PageAssets.text("index.css") + "</style></head><body><main>");
        header(timefoldLink);
        summary(references);
        if (results.runs().stream().anyMatch(run -> run.isSolved() && Double.isFinite(run.gap()))) {
            charts();
        }
        for (SettingsGrid grid : experiment.grids()) {
            factors(grid);
        }
        comparisons();
        OutputTable failures = ShownTables.failures(results);
        if (!failures.rows().isEmpty()) {
            section("Runs without a result", "They count in no figure above.");
            table(failures);
        }
        out.write("</main>");
        for (String script : List.of(PageAssets.CHARTS, PageAssets.BOX_PLOTS, "index.js")) {
            out.write("<script>" + PageAssets.text(script) + "</script>\n");
        }
        out.write("</body></html>\n");
    }

    private void header(Optional<String> timefoldLink) throws IOException {
        out.write("<p class=\"kind\">Hubcycle benchmark</p>");
        element("h1", experiment.name());
        element("p", experiment.description());
        if (results.finishedCount() < experiment.runCount()) {
            out.write("<p class=\"alert\">Interrupted: " + results.finishedCount() + " of " + experiment.runCount()
                    + " runs finished.</p>");
        }
        note(Words.count(results.finishedCount(), "run") + " of "
                + Words.count(experiment.contenders().size(), experiment.designs() ? "designer" : "solver") + " on "
                + Words.count(experiment.instances().size(), experiment.designs() ? "trade" : "network") + ", "
                + experiment.parallel() + " at a time, with "
                + Words.count(Runtime.getRuntime().availableProcessors(), "processor") + " and Java "
                + Runtime.version().feature() + ".");
        out.write("<nav><a href=\"results.csv\">results.csv</a><a href=\"tests.csv\">tests.csv</a>");
        if (timefoldLink.isPresent()) {
            out.write("<a id=\"timefold\" href=\"" + escape(timefoldLink.get()) + "\">Timefold's report</a>");
        }
        out.write("</nav>");
    }

    private void summary(Map<String, GapReference> references) throws IOException {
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
                element("h3", "Mean profit by network");
                table(ShownTables.profits(results));
            }
            out.write("<div class=\"pair\"><div>");
            element("h3", "Mean gap by network");
            table(ShownTables.gaps(results));
            out.write("</div><div>");
            element("h3", "Median seconds by network");
            table(ShownTables.times(results));
            out.write("</div></div>");
        }
    }

    private void charts() throws IOException {
        section(
                "Spread and convergence",
                "A box holds the middle half of the runs, its whiskers all of them, and a dot marks the mean. Gaps are"
                        + " on a log scale that runs down to zero.");
        out.write("<label" + (results.scopes().size() > 1 ? "" : " hidden")
                + ">Show <select id=\"scope\" data-scopes=\"" + escape(ChartData.scopes(results)) + "\">");
        for (List<ProblemInstance> scope : results.scopes()) {
            element("option", ExperimentResults.name(scope));
        }
        out.write("</select></label><div class=\"boxes\">");
        canvas("id=\"gap\"", "Box plot of gaps");
        canvas("id=\"seconds\"", "Box plot of seconds");
        out.write("</div>");
        element("h3", "Convergence");
        note("The mean gap of the best plans so far, from when most of a solver's runs have one. A dot marks the end of"
                + " its last run. Click a name to hide or show it.");
        canvas("id=\"convergence\"", "Gap over time");
    }

    private void factors(SettingsGrid grid) throws IOException {
        section(
                "Factor effects: " + grid.name(),
                "An effect is the change from a setting's least to its greatest level, or its first to its second, along"
                        + " a fitted line. Each seed on each network gives one pair, averaged over the other settings.");
        for (Measure measure : Measure.values()) {
            FactorEffects factors = new FactorEffects(results, grid, measure);
            if (factors.blockCount() == 0) {
                note("No seed was solved in every combination.");
                return;
            }
            element("h3", "Mean " + measure.key() + " at each level");
            out.write("<div class=\"levels\">");
            for (String factor : factors.names()) {
                canvas("data-levels=\"" + escape(ChartData.levels(factors, factor)) + '"', "Means by " + factor);
            }
            out.write("</div>");
            table(ShownTables.effects(factors));
            for (String factor : factors.names()) {
                String title = "Paired tests of " + measure.key() + " between the levels of " + factor;
                details(title, ShownTables.comparisons(factors.comparisons(factor), measure), false);
            }
        }
    }

    private void comparisons() throws IOException {
        section(
                "Paired tests",
                "The first solver's gap less the second's. On one network a pair is a seed; over several it is a"
                        + " network. Holm's p allows for the number of tests, and decides the last column at "
                        + Comparison.LEVEL + ". With many solvers, the best stands against each other one.");
        boolean first = true;
        for (List<ProblemInstance> scope : results.scopes()) {
            OutputTable table = ShownTables.comparisons(results.comparisons(scope), Measure.GAP);
            details("On " + ExperimentResults.name(scope), table, first);
            first &= table.rows().isEmpty();
        }
        if (first) {
            element("p", "None: a test needs two solvers that share two seeds or two networks.");
        }
    }

    private void details(String title, OutputTable table, boolean open) throws IOException {
        if (!table.rows().isEmpty()) {
            out.write(open ? "<details open>" : "<details>");
            element("summary", title);
            table(table);
            out.write("</details>");
        }
    }

    private void table(OutputTable table) throws IOException {
        if (table.rows().isEmpty()) {
            return;
        }
        int columns = table.headers().size();
        String[] align = new String[columns];
        out.write("<div class=\"table\"><table><thead><tr>");
        for (int column = 0; column < columns; column++) {
            align[column] = holdsFigures(table, column) ? "figure" : "text";
            out.write("<th class=\"" + align[column] + "\">"
                    + escape(table.headers().get(column)) + "</th>");
        }
        out.write("</tr></thead><tbody>\n");
        for (List<@Nullable Object> row : table.rows()) {
            out.write("<tr>");
            for (int column = 0; column < columns; column++) {
                String cell = String.valueOf(row.get(column));
                String mark = WARNINGS.contains(cell) ? " warning" : (VERDICTS.contains(cell) ? " verdict" : "");
                out.write("<td class=\"" + align[column] + mark + "\">" + escape(cell) + "</td>");
            }
            out.write("</tr>\n");
        }
        out.write("</tbody></table></div>\n");
    }

    private static boolean holdsFigures(OutputTable table, int column) {
        return column > 0
                && table.rows().stream()
                        .allMatch(row ->
                                FIGURE.matcher(String.valueOf(row.get(column))).matches());
    }

    private void canvas(String attributes, String label) throws IOException {
        out.write("<div class=\"chart\"><canvas role=\"img\" aria-label=\"" + escape(label) + "\" " + attributes
                + "></canvas></div>");
    }

    private void section(String title, String explanation) throws IOException {
        element("h2", title);
        note(explanation);
    }

    private void note(String text) throws IOException {
        out.write("<p class=\"note\">" + escape(text) + "</p>\n");
    }

    private void element(String tag, String text) throws IOException {
        out.write("<" + tag + ">" + escape(text) + "</" + tag + ">\n");
    }
}
