package org.hubcycle.design.jenetics;

import org.hubcycle.design.Design;

/** The allele of a gene: one call of the route that a design has in a slot. */
record Call(Design design, int slot, int port) {}
