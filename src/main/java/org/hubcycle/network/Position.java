package org.hubcycle.network;

/** Degrees north and east. */
public record Position(double lat, double lon) {}
