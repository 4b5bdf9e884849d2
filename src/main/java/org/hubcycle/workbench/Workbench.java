package org.hubcycle.workbench;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.hubcycle.cost.Plan;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Words;
import org.hubcycle.report.html.Phrases;
import org.hubcycle.solver.NoPlanException;
import org.hubcycle.solver.PlanComparison;
import org.jspecify.annotations.Nullable;

/**
 * A planner's work on one file. An action that cannot be done throws {@link InvalidInputException} and changes nothing.
 * Actions take turns, searches run in the background, and {@link #screen} never waits for either.
 */
public final class Workbench implements AutoCloseable {
    /** Edits come in runs, and a search for times would slow the next. */
    private static final long REST_MILLIS = 250;

    private final ExecutorService background = Executors.newCachedThreadPool();
    private final AlternativeFiles files;
    private final KeptAlternatives kept;
    private final History history;
    private final Set<String> locks = new HashSet<>();
    private final AtomicInteger editsBegun = new AtomicInteger();
    private Reading reading;

    /** A later reading, which the plan on the screen does not fit. */
    private @Nullable Reading waiting;

    private @Nullable Improvement improvement;
    private long revision;
    private int edition;
    private String last = "";
    private String fault = "";
    private String failure = "";
    private boolean isReading;
    private boolean hasNewWork;
    private volatile Screen screen;

    private Workbench(Source source) {
        reading = Reading.of(source, () -> false);
        files = new AlternativeFiles(source);
        kept = new KeptAlternatives(files);
        kept.read(reading.pricer());
        history = new History(reading.today());
        if (!reading.today().choices().services().isEmpty()) {
            last = source.start() != null ? "This is today's plan." : "These are the file's routes, at their best.";
        }
        try {
            files.readScreen(reading.pricer().task()).ifPresent(plan -> {
                history.add(scenario(plan), "Took up the work of last time");
                last = history.undoable() + ".";
            });
        } catch (InvalidInputException e) {
            failure = "The work of last time does not fit the file.\n" + explain(e);
        }
        screen = snapshot();
    }

    /**
     * Reads the file and its kept alternatives, and begins to follow it.
     *
     * @throws InvalidInputException if the file has a fault
     * @throws NoPlanException if a hub network's limits admit no plan
     */
    public static Workbench open(Source source) {
        List<String> stamp = source.stamp();
        Workbench workbench = new Workbench(source);
        workbench.inBackground(new FileWatch(source, stamp, workbench));
        workbench.inBackground(workbench::findTimes);

        return workbench;
    }

    public Screen screen() {
        return screen;
    }

    /** {@code madeOn} is the {@link Screen#edition} that the planner saw, if the edit counts calls by their place. */
    public synchronized void edit(@Nullable Integer madeOn, Function<Edits, Edits.Edit> change) {
        requireIdle();
        editsBegun.incrementAndGet();
        if (madeOn != null && madeOn != edition) {
            throw new InvalidInputException("The plan", "changed before this edit arrived", "Make it again.");
        }
        Scenario before = history.current();
        Edits.Edit edit = change.apply(new Edits(reading.pricer(), before.choices()));
        Scenario after = scenario(edit.plan());
        if (after.choices().equals(before.choices())) {
            say("That changes nothing.");
        } else {
            show(after, edit.description(), gain(new PlanComparison(before.untimed(), after.untimed())));
        }
    }

    private Scenario scenario(Plan plan) {
        Scenario priced = new Scenario(reading.pricer(), plan, false);
        return !plan.hasTimes() && priced.choices().equals(reading.today().choices()) ? reading.today() : priced;
    }

    public synchronized void undo() {
        step(-1, history.undoable(), "undo", "Undone: ");
    }

    public synchronized void redo() {
        step(1, history.redoable(), "redo", "Redone: ");
    }

    private void step(int by, String change, String verb, String lead) {
        requireIdle();
        if (change.isEmpty()) {
            say("There is nothing to " + verb + ".");
        } else {
            history.move(by, reading::adopt);
            shown(lead + change + ".");
        }
    }

    /** Also takes up a reading of the file that the plan on the screen did not fit. */
    public synchronized void showToday() {
        requireIdle();
        Reading next = waiting;
        show(reading.today(), "Went back to today's plan", "");
        if (next != null) {
            follow(next);
        }
    }

    public synchronized void lock(String route, boolean locked) {
        requireIdle();
        new Edits(reading.pricer(), history.current().choices()).service(route);
        if (locked) {
            locks.add(route);
        } else {
            locks.remove(route);
        }
        publish();
    }

    /** Begins a search from the screen. A better plan takes its place when the search ends or is stopped. */
    public synchronized void improve(double seconds, @Nullable Integer maxChanges) {
        requireIdle();
        Improvement search = new Improvement(seconds, maxChanges);
        improvement = search;
        say("");
        Screen from = screen;
        inBackground(() -> {
            try {
                Plan plan =
                        search.run(from.shown().pricer().task(), from.shown().result(), from.locks());
                if (plan.hasTimes()) {
                    // What a design earns may lie in its times, so it is judged against the screen's.
                    from.shown().findTimes(background::isShutdown);
                }
                takeImprovement(search, plan);
            } finally {
                endImprovement();
            }
        });
    }

    public synchronized void stopImproving() {
        if (improvement != null) {
            improvement.stop();
        }
    }

    private synchronized void takeImprovement(Improvement search, Plan plan) {
        improvement = null;
        Scenario found = new Scenario(reading.pricer(), plan, false);
        PlanComparison change = found.against(history.current());
        int routes = change.routes().size();
        String stopped = search.isStopped() ? "Stopped. " : "";
        if (Pricer.improves(change) && (routes > 0 || gains(change))) {
            String verb = change.profitGain() < 0 ? "Kept more limits by changing " : "Improved ";
            history.add(found, verb + (routes == 0 ? "speeds and times" : Words.count(routes, "route")));
            shown(stopped + history.undoable() + gain(change) + ".");
        } else {
            say(stopped + "No better plan was found in that time.");
        }
    }

    private synchronized void endImprovement() {
        improvement = null;
        publish();
    }

    private void requireIdle() {
        if (improvement != null) {
            throw new InvalidInputException("The plan", "is being improved", "Stop that first, or wait for its end.");
        }
    }

    public synchronized void keep(String name) {
        say("Kept as " + kept.keep(name.strip(), history.current()) + ".");
    }

    public synchronized void show(String name) {
        requireIdle();
        show(kept.named(name), "Opened " + name, "");
    }

    public synchronized void delete(String name) {
        kept.delete(name);
        say("Deleted " + name + ".");
    }

    /** Waits for the alternative's times, so that the file's figures are final. */
    public void save(String name, AlternativeFiles.Output output) {
        Scenario today;
        Scenario scenario;
        synchronized (this) {
            today = reading.today();
            scenario = kept.named(name);
        }
        today.findTimes(() -> false);
        scenario.findTimes(() -> false);
        timesFound();
        say("Saved as " + files.write(name, output, scenario.against(today)) + ".");
    }

    synchronized void announceReading() {
        isReading = true;
        publish();
    }

    /** Prices the screen and the alternatives under a new reading, unless the screen does not fit it. */
    synchronized void follow(Reading next) {
        try {
            history.move(0, next::adopt);
        } catch (InvalidInputException e) {
            showFault(explain(e) + "\nThat is in the plan on the screen. Mend the file, or press Today.");
            waiting = next;
            return;
        }
        reading = next;
        waiting = null;
        fault = "";
        isReading = false;
        kept.read(next.pricer());
        edition++;
        say("The file was saved, and these figures follow it.");
    }

    synchronized void showFault(String message) {
        fault = message;
        waiting = null;
        isReading = false;
        publish();
    }

    private void findTimes() {
        try {
            while (true) {
                Thread.sleep(REST_MILLIS);
                Optional<Scenario> next =
                        screen.scenarios().filter(each -> !each.isTimed()).findFirst();
                next.ifPresent(each -> attempt(() -> {
                    // An edit gets the cores. Only today's times, which every gain needs, are not begun again for it.
                    int begun = editsBegun.get();
                    each.findTimes(() -> background.isShutdown()
                            || !screen.has(each)
                            || (editsBegun.get() != begun && !each.isToday()));
                    timesFound();
                }));
            }
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void timesFound() {
        publish();
        kept.writeNewTimes();
        writeScreen();
    }

    private void show(Scenario next, String description, String gain) {
        history.add(next, description);
        shown(description + gain + ".");
    }

    private void shown(String message) {
        edition++;
        hasNewWork = true;
        say(message);
        inBackground(this::writeScreen);
    }

    /** Work that could not be read back stays on the disk until there is newer work. */
    private synchronized void writeScreen() {
        if (hasNewWork) {
            files.writeScreen(history.current());
        }
    }

    private synchronized void say(String message) {
        last = message;
        failure = "";
        publish();
    }

    private static boolean gains(PlanComparison change) {
        return Math.abs(change.profitGain()) > 1e-6 * change.before().totalCost();
    }

    private static String gain(PlanComparison change) {
        boolean better = change.profitGain() > 0;
        String verb =
                change.after().trade().isPresent() ? (better ? "gains " : "loses ") : (better ? "saves " : "costs ");
        return gains(change)
                ? ": " + verb + Phrases.figure(Math.abs(change.profitGain())) + " a "
                        + change.after().operation().timeUnit().key()
                : "";
    }

    private void publish() {
        revision++;
        screen = snapshot();
    }

    private Screen snapshot() {

        return new Screen(
                revision,
                edition,
                history.current(),
                reading.today(),
                Set.copyOf(locks),
                history.undoable(),
                history.redoable(),
                kept.priced(),
                kept.faults(),
                improvement,
                new Screen.Notices(last, isReading, fault, failure, reading.warnings()));
    }

    private synchronized void inBackground(Runnable work) {
        if (!background.isShutdown()) {
            background.execute(() -> attempt(work));
        }
    }

    private void attempt(Runnable work) {
        try {
            work.run();
        } catch (RuntimeException e) {
            fail(e);
        }
    }

    private synchronized void fail(RuntimeException e) {
        failure = explain(e);
        publish();
    }

    /** A failure in words for the page. */
    public static String explain(RuntimeException failure) {
        return failure instanceof InvalidInputException || failure instanceof NoPlanException
                ? String.valueOf(failure.getMessage())
                : "Unexpected failure: " + failure;
    }

    /** Ends the searches, and waits until nothing more will be written. */
    @Override
    public void close() {
        synchronized (this) {
            stopImproving();
            attempt(this::writeScreen);
            background.shutdownNow();
        }
        try {
            background.awaitTermination(10, java.util.concurrent.TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
