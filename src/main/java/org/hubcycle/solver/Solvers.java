package org.hubcycle.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Words;

/** The solvers that are installed, built-in and plugged in alike. */
public final class Solvers {
    private final ClassLoader loader;

    private Solvers(ClassLoader loader) {
        this.loader = loader;
    }

    /** The solvers on the class path. */
    public static Solvers installed() {
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        return of(context != null ? context : Solver.class.getClassLoader());
    }

    public static Solvers of(ClassLoader loader) {
        return new Solvers(loader);
    }

    public List<Solver> all() {
        return ServiceLoader.load(Solver.class, loader).stream()
                .map(ServiceLoader.Provider::get)
                .toList();
    }

    /**
     * Finds a solver, and loads none that is listed after it.
     *
     * @throws InvalidInputException if none has that name
     */
    public Solver named(String name) {
        List<String> names = new ArrayList<>();
        for (Solver solver : ServiceLoader.load(Solver.class, loader)) {
            if (solver.name().equalsIgnoreCase(name)) {
                return solver;
            }
            names.add(solver.name());
        }
        throw new InvalidInputException(
                Fault.of(Field.of("solver"), name, "is not a known solver", Words.suggest(name, names)));
    }
}
