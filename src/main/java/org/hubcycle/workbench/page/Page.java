package org.hubcycle.workbench.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hubcycle.network.Words;
import org.hubcycle.network.trade.Port;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.report.Excerpts;
import org.hubcycle.report.PlanWarnings;
import org.hubcycle.report.html.Markup;
import org.hubcycle.solver.PlanComparison;
import org.hubcycle.solver.Result;
import org.hubcycle.workbench.Screen;

/**
 * The page, and all of it that changes with an edit. The script fills the elements that are marked {@code data-own},
 * and leaves them as they are when the rest is drawn again.
 */
public final class Page {
    private final Screen screen;
    private final PlanComparison comparison;
    private final Result result;
    private final Markup page = new Markup();
    private final Excerpts report;

    public Page(Screen screen) {
        this.screen = screen;
        comparison = screen.againstToday();
        result = comparison.after();
        report = new Excerpts(comparison, page);
    }

    public String document() {
        page.verbatim("<!DOCTYPE html>\n")
                .open("html", "lang", "en")
                .open("head")
                .leaf("meta", "charset", "utf-8")
                .leaf("meta", "name", "viewport", "content", "width=device-width, initial-scale=1")
                .element("title", result.operation().name() + ": workbench")
                .leaf("link", "rel", "icon", "href", "data:,")
                .leaf("link", "rel", "stylesheet", "href", "report.css")
                .leaf("link", "rel", "stylesheet", "href", "workbench.css")
                .element("script", "", "type", "module", "src", "workbench.js")
                .close()
                .open("body");
        writeDesk();
        return page.close().close().toString();
    }

    /** The body's one element. */
    public String desk() {
        writeDesk();
        return page.toString();
    }

    private void writeDesk() {
        page.open(
                "div",
                "id",
                "desk",
                "data-revision",
                screen.revision(),
                "data-edition",
                screen.edition(),
                "data-timed",
                screen.isTimed());
        writeHeader();
        page.open("aside");
        writeEditor();
        ImproveForm.write(screen.improvement(), result, page);
        page.close().open("main");
        writeFigures();
        page.open("nav", "id", "tabs");
        Stream.of(Tab.values())
                .filter(tab -> tab.suits(result))
                .forEach(tab -> page.open("label")
                        .leaf(
                                "input",
                                Controls.flagged(
                                        tab == Tab.MAP, "checked", "type", "radio", "name", "tab", "value", tab.key()))
                        .text(tab.label()
                                + (tab == Tab.ALTERNATIVES && !screen.kept().isEmpty()
                                        ? " (" + screen.kept().size() + ")"
                                        : ""))
                        .close());
        page.close().element("div", "", "id", "view", "data-own", "").close();
        page.element("div", "", "id", "refusal", "role", "alert", "data-own", "")
                .close();
    }

    private void writeHeader() {
        boolean busy = screen.improvement() != null;
        page.open("header")
                .open("div", "class", "grow")
                .element("p", "Workbench", "class", "kicker")
                .element("h1", result.operation().name())
                .close();
        Controls.button(
                page,
                "Undo",
                Controls.request("undo"),
                Controls.flagged(
                        busy || screen.undoable().isEmpty(), "disabled", "id", "undo", "title", screen.undoable()));
        Controls.button(
                page,
                "Redo",
                Controls.request("redo"),
                Controls.flagged(
                        busy || screen.redoable().isEmpty(), "disabled", "id", "redo", "title", screen.redoable()));
        Controls.button(
                page,
                "Today",
                Controls.request("today"),
                Controls.flagged(
                        busy || screen.shown().isToday(),
                        "disabled",
                        "id",
                        "today",
                        "title",
                        "Go back to today's plan"));
        page.open("form", "id", "keep", "class", "row", "data-do", Controls.request("keep"))
                .leaf(
                        "input",
                        "name",
                        "name",
                        "placeholder",
                        "Name this alternative",
                        "aria-label",
                        "Name of the alternative",
                        "autocomplete",
                        "off",
                        "required",
                        "")
                .element("button", "Keep")
                .close()
                .close();
    }

    private void writeEditor() {
        page.open("div", "id", "editor").open("fieldset", Controls.flagged(screen.improvement() != null, "disabled"));
        if (result.operation() instanceof Trade trade) {
            page.open("datalist", "id", "ports");
            Map<String, Long> namesakes =
                    trade.ports().stream().collect(Collectors.groupingBy(Port::label, Collectors.counting()));
            trade.ports()
                    .forEach(port -> page.element(
                            "option",
                            "",
                            "value",
                            namesakes.getOrDefault(port.label(), 0L) > 1 ? port.id() : port.label()));
            page.close().open("form", "id", "pick", "class", "row");
            Controls.portField(page, "port", "Where does a port fit best?", "Port to place");
            page.element("button", "Find places").close().element("div", "", "id", "places", "data-own", "");
        }
        page.open("div", "id", "cards");
        new RouteCards(screen, result, report.styles(), page).write();
        page.close();
        report.writeFleet();
        if (result.trade().isPresent()) {
            page.note(
                    "Drag a call to move it. On a call, Shift and an arrow key move it, Delete removes it, and Enter finds the port's best places.");
        }
        page.close().close();
    }

    private void writeFigures() {
        Screen.Notices notices = screen.notices();
        page.open("div", "id", "faults");
        writeAlert("The file was saved with a fault, so these figures are from before.", notices.fault());
        writeAlert("Something could not be done.", notices.failure());
        page.close().open("div", "id", "figures");
        report.writeFigures();
        page.close()
                .open("div", "id", "status", "class", "row")
                .open("div", "class", "grow", "role", "status")
                .element("b", notices.last(), "id", "last")
                .text(
                        result.trade().isEmpty() || screen.shown().isToday()
                                ? ""
                                : " " + new CargoChanges(comparison).summary())
                .close()
                .element("span", notices.isReading() ? "Reading the saved file" : "", "class", "badge pending")
                .element("span", timing(), "id", "timing", "class", screen.isTimed() ? "badge" : "badge pending")
                .close();
        List<String> warnings = new ArrayList<>(notices.warnings());
        PlanWarnings.tokenCalls(result, warnings::add);
        page.open("details", Controls.flagged(warnings.isEmpty(), "hidden", "id", "warnings"))
                .element("summary", Words.count(warnings.size(), "warning"));
        warnings.forEach(page::note);
        page.close();
    }

    private void writeAlert(String heading, String lines) {
        if (!lines.isEmpty()) {
            page.alert(heading, lines.lines().toList());
        }
    }

    private String timing() {
        if (!screen.isTimed()) {
            return "Not yet timed";
        }
        return result.evaluation().times() != null ? "Timed" : result.awaitsTimes() ? "Has no timetable" : "";
    }
}
