package org.hubcycle.cost;

/**
 * A limit that a plan does not keep.
 *
 * @param subject the id of the route or, for {@link Limit#FLEET_SIZE}, of the vessel class; for {@link Limit#CARGO} and
 *     {@link Limit#TRANSIT_TIME}, the cargo's name; for {@link Limit#BERTHS}, the port's
 * @param message a sentence that gives the shortfall
 */
public record BrokenLimit(String subject, Limit limit, String message) {}
