package org.hubcycle.cost.traffic;

/**
 * Empty boxes that reach or leave a port on no ship, per time unit.
 *
 * @param port its id
 * @param brought negative for those that are taken away
 * @param cost for each box
 */
public record OtherMeans(String port, double brought, double cost) {}
