package org.hubcycle.io.linerlib;

import java.util.List;

/** Rotations, and the cargo that each carries. */
record Services(List<Rotation> rotations, List<Shipment> shipments) {}
