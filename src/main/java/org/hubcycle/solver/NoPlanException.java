package org.hubcycle.solver;

/** No plan that keeps every limit was found. {@link #isProven} says whether none exists. */
public final class NoPlanException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean proven;

    private NoPlanException(boolean proven, String message) {
        super(message);
        this.proven = proven;
    }

    /** The limits admit no plan; {@code reason} names the routes, the limits and the shortfall. */
    public static NoPlanException proven(String reason) {
        return new NoPlanException(true, "No feasible plan exists (proven).\n" + reason);
    }

    /** A solver found none, though one may exist. */
    public static NoPlanException notFound(String reason) {
        return new NoPlanException(false, "No feasible plan was found; that is no proof that none exists.\n" + reason);
    }

    public boolean isProven() {
        return proven;
    }
}
