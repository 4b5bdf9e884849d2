package org.hubcycle.schedule;

import org.hubcycle.cost.RouteFigures;

/**
 * One ship at one port. Times count from the timetable's time 0, in the network's time unit.
 *
 * @param route the route's index in the network
 * @param service the route's interval and ships
 * @param voyage 1 is the first voyage to start from time 0 on; those under way before count down from 0. Dated
 *     calls count from the start of their week 1
 * @param vessel from 1, among the route's ships
 */
public record Call(int route, RouteFigures service, long voyage, int vessel, Visit visit, double departure) {
    /** When the port stay begins. Without a portTime that is the departure. */
    public double arrival() {
        return departure - visit.approach().inPort();
    }
}
