package org.hubcycle.benchmark;

import org.hubcycle.cost.Problem;

/** A network as a benchmark poses it, under a name that no other in the benchmark has. */
record Instance(String name, Problem problem) {}
