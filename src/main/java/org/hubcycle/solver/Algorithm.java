package org.hubcycle.solver;

/**
 * What solvers and designers have in common: a name by which a user picks one, and settings.
 *
 * @param <A> the kind, such as {@link Solver}
 */
public interface Algorithm<A extends Algorithm<A>> {
    /** The name that selects it, in lower case with hyphens. */
    String name();

    /** One line that tells a user what it does. */
    String summary();

    /** A copy with the user's settings. Read every key that it knows: the others are reported as unknown. */
    A configure(Settings settings);
}
