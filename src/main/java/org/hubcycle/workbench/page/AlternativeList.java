package org.hubcycle.workbench.page;

import java.util.List;
import org.hubcycle.deployment.Alternative;
import org.hubcycle.report.ComparisonPage;
import org.hubcycle.report.html.Markup;
import org.hubcycle.workbench.Screen;

/** The kept alternatives: what can be done with each, and all of them beside today's plan and the screen's. */
final class AlternativeList {
    private AlternativeList() {}

    static void write(Screen screen, Markup page) {
        boolean none = screen.kept().isEmpty() && screen.unfit().isEmpty();
        page.section(
                "kept",
                "Alternatives",
                none
                        ? "None yet. Name the plan on the screen at the top of the page, and keep it."
                        : "Each is saved as a plan beside the opened file, where its workbook and report go too.",
                true);
        screen.kept().forEach((name, alternative) -> {
            page.open("div", "class", "row place", "data-name", name)
                    .element("b", name)
                    .element("span", alternative.equals(screen.shown()) ? "on the screen" : "", "class", "small grow");
            Controls.button(page, "Open", Controls.request("open", "name", name));
            Controls.button(page, "Save workbook", Controls.request("workbook", "name", name));
            Controls.button(page, "Save report", Controls.request("report", "name", name));
            writeDelete(name, page);
        });
        screen.unfit().forEach((name, fault) -> {
            page.open("div", "class", "row place", "data-name", name)
                    .element("b", name)
                    .element("span", fault, "class", "small bad grow");
            writeDelete(name, page);
        });
        page.close();
        List<Alternative> alternatives = screen.sideBySide();
        if (alternatives.size() > 1) {
            new ComparisonPage(alternatives).writeSections(page);
        }
    }

    private static void writeDelete(String name, Markup page) {
        Controls.button(
                page,
                "Delete",
                Controls.request("delete", "name", name),
                "class",
                "quiet",
                "data-ask",
                "Delete the plan " + name + "?");
        page.close();
    }
}
