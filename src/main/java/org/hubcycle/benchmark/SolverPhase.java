package org.hubcycle.benchmark;

import org.hubcycle.benchmark.experiment.TrialPhase;

/** The name by which a native benchmark file asks for a {@link TrialPhase}. Stored files rely on it. */
final class SolverPhase extends TrialPhase {
    private SolverPhase() {}
}
