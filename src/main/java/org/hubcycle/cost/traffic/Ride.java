package org.hubcycle.cost.traffic;

/**
 * The part of a chain on one ship.
 *
 * @param route its position among the cycles; the {@linkplain Traffic#boughtRides bought rides} count on after them
 * @param call where the cargo is loaded
 * @param legs how many legs it stays aboard
 */
public record Ride(int route, int call, int legs, Quay from, Quay to) {}
