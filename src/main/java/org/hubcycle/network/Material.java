package org.hubcycle.network;

/**
 * A kind of cargo.
 *
 * @param transitCost per unit aboard, per time unit
 */
public record Material(String id, double transitCost) {}
