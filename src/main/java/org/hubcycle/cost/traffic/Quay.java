package org.hubcycle.cost.traffic;

/**
 * What one flow pays where it lies ashore.
 *
 * @param liftCost per unit loaded or discharged
 * @param holdingCost per unit, per time unit
 * @param atHub whether its stock counts as the hub's, as all stock between two ships does
 */
public record Quay(double liftCost, double holdingCost, boolean atHub) {}
