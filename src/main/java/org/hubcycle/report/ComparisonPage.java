package org.hubcycle.report;

import java.nio.file.Path;
import java.util.List;
import org.hubcycle.cost.BrokenLimit;
import org.hubcycle.deployment.Alternative;
import org.hubcycle.io.text.OutputFiles;
import org.hubcycle.network.Internal;
import org.hubcycle.network.Words;
import org.hubcycle.report.html.Markup;
import org.hubcycle.report.html.Phrases;
import org.hubcycle.report.map.Maps;
import org.hubcycle.solver.Result;

/** Alternatives side by side, as a page or as a part of one. */
@Internal
public final class ComparisonPage {
    private final List<Alternative> alternatives;
    private final ComparisonDigest digest;

    /** The first is the one that the others are measured against. All must be trades, or all hub networks. */
    public ComparisonPage(List<Alternative> alternatives) {
        this.alternatives = alternatives;
        digest = new ComparisonDigest(alternatives);
    }

    /** Writes the whole page, as {@link Report#write} does for one result. */
    public void write(Path file) {
        Report.checkFormat(file);
        OutputFiles.writeText(file, out -> {
            Markup main = new Markup();
            writeSections(main);
            out.write(Report.page(
                    digest.title() + ": comparison",
                    page -> page.open("header")
                            .element("p", "Comparison", "class", "kicker")
                            .element("h1", digest.title())
                            .element("p", digest.verdict())
                            .close(),
                    main,
                    page -> page.element(
                            "footer", "Compared by Hubcycle. Money and cargo are in the files' own units.")));
        });
    }

    /** All that lies between the page's header and its footer. */
    public void writeSections(Markup page) {
        page.open("section", "id", "answer").open("div", "class", "tiles");
        alternatives.forEach(each -> writeTile(each, page));
        page.close();
        digest.caveats().forEach(page::note);
        page.close();
        digest.figures()
                .write(page, "Profit", "Total cost", "Units carried", "Routes")
                .close();
        List<Alternative> sailing =
                alternatives.stream().filter(each -> !each.shares().isEmpty()).toList();
        if (!sailing.isEmpty()) {
            new Maps(
                            sailing.stream()
                                    .map(each -> new Maps.Earlier(each.name(), each.result()))
                                    .toList(),
                            page)
                    .write();
        }
        digest.routes(TradeRoutes.THEN, " × ").write(page).close();
        for (int place = 0; place < alternatives.size(); place++) {
            writeOwn(alternatives.get(place), "alternative-" + (place + 1), page);
        }
        if (!sailing.isEmpty()) {
            page.note(EarningsDigest.note(sailing));
        }
    }

    private void writeTile(Alternative each, Markup page) {
        Alternative first = alternatives.get(0);
        Result result = each.result();
        boolean isTrade = result.trade().isPresent();
        boolean feasible = result.evaluation().isFeasible();
        double gain = digest.withoutDust(each.gainOver(first));
        String against = gain == 0
                ? ""
                : "; " + Phrases.figure(Math.abs(gain)) + ((gain > 0) == isTrade ? " more than " : " less than ")
                        + first.name();
        PlanSummary.tile(
                page,
                each.name(),
                Phrases.figure(each.perUnitOf(first, isTrade ? result.profit() : result.totalCost())),
                !feasible || gain < 0 ? "bad" : gain > 0 ? "good" : "",
                (isTrade ? "Profit a " : "Cost a ")
                        + first.result().operation().timeUnit().key()
                        + against
                        + (feasible ? "" : "; breaks a limit"));
    }

    private void writeOwn(Alternative each, String id, Markup page) {
        List<String> broken = each.result().evaluation().brokenLimits().stream()
                .map(BrokenLimit::message)
                .toList();
        if (!each.shares().isEmpty()) {
            EarningsDigest.of(each, id, each.name()).write(page, EarningsDigest.SUM);
        } else if (broken.isEmpty()) {
            return;
        } else {
            page.section(id, each.name(), "", true);
        }
        page.open("div", "class", "remarks");
        digest.losses(each).forEach(loss -> page.element("p", loss, "class", "loss"));
        if (!broken.isEmpty()) {
            page.alert("This plan breaks " + Words.count(broken.size(), "limit") + ".", broken);
        }
        page.close().close();
    }
}
