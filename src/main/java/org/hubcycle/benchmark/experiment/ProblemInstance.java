package org.hubcycle.benchmark.experiment;

import org.hubcycle.cost.Problem;

/** A network as a benchmark poses it, under a name that no other in the benchmark has. */
public record ProblemInstance(String name, Problem problem) {}
