package org.hubcycle.workbench.server;

import org.hubcycle.workbench.AlternativeFiles;
import org.hubcycle.workbench.Edits;
import org.hubcycle.workbench.Workbench;

/** Turns the request of a control into a call of the workbench. */
final class Actions {
    private Actions() {}

    static void perform(Form form, Workbench workbench) {
        switch (form.text("action")) {
            case "undo" -> workbench.undo();
            case "redo" -> workbench.redo();
            case "today" -> workbench.showToday();
            case "lock" -> workbench.lock(form.text("route"), Boolean.parseBoolean(form.text("locked")));
            case "improve" -> workbench.improve(form.number("seconds"), form.wholeIfGiven("changes"));
            case "stop" -> workbench.stopImproving();
            case "keep" -> workbench.keep(form.text("name"));
            case "open" -> workbench.show(form.text("name"));
            case "delete" -> workbench.delete(form.text("name"));
            case "workbook" -> workbench.save(form.text("name"), AlternativeFiles.Output.WORKBOOK);
            case "report" -> workbench.save(form.text("name"), AlternativeFiles.Output.REPORT);
            default -> workbench.edit(form.wholeIfGiven("edition"), edits -> edit(form, edits));
        }
    }

    private static Edits.Edit edit(Form form, Edits edits) {
        return switch (form.text("action")) {
            case "add" -> edits.addCall(form.text("route"), form.text("port"));
            case "place" -> edits.addCall(form.text("route"), form.text("port"), form.whole("at"), form.whole("ships"));
            case "remove" -> edits.removeCall(form.text("route"), form.whole("call"));
            case "move" ->
                edits.moveCall(form.text("route"), form.whole("call"), form.text("to"), form.wholeIfGiven("at"));
            case "new" -> edits.addRoute(form.text("from"), form.text("to"));
            case "drop" -> edits.dropRoute(form.text("route"));
            case "class" -> edits.setClass(form.text("route"), form.text("class"));
            case "ships" -> edits.setShips(form.text("route"), form.whole("ships"));
            case "interval" -> edits.setInterval(form.text("route"), form.number("days"));
            case "base" -> edits.setBasePeriod(form.number("days"));
            default -> throw form.unknown("action");
        };
    }
}
