package org.hubcycle.design;

import org.hubcycle.solver.Catalogue;

/** The designers that are installed, built-in and plugged in alike. */
public final class Designers extends Catalogue<Designer> {
    private Designers(ClassLoader loader) {
        super(Designer.class, loader);
    }

    /** The designers on the class path. */
    public static Designers installed() {
        return of(classPath());
    }

    public static Designers of(ClassLoader loader) {
        return new Designers(loader);
    }
}
