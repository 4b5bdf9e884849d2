package org.hubcycle.schedule;

/**
 * What each voyage of a route carries of one flow.
 *
 * @param flow its index among the timetable's flows
 * @param ride which of that flow's rides this is
 * @param loadedAt the index of the visit that loads it
 * @param legs how many legs it stays aboard
 */
record Lot(int flow, int ride, String material, boolean empty, double quantity, int loadedAt, int legs) {}
