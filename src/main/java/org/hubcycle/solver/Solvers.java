package org.hubcycle.solver;

import java.util.List;

/** The solvers that are installed, built-in and plugged in alike. */
public final class Solvers extends Catalogue<Solver> {
    private Solvers(ClassLoader loader) {
        super(Solver.class, loader);
    }

    /** The solvers on the class path. */
    public static Solvers installed() {
        return of(classPath());
    }

    public static Solvers of(ClassLoader loader) {
        return new Solvers(loader);
    }

    // Compiled programs link to these two signatures.
    @Override
    public List<Solver> all() {
        return super.all();
    }

    @Override
    public Solver named(String name) {
        return super.named(name);
    }
}
