package org.hubcycle.network.trade;

/**
 * A canal or strait that holds ships up.
 *
 * @param id as the {@linkplain Distance#canals distances} name it
 * @param delay the time that each passage adds to the time for its miles, on port fuel
 */
public record CanalDelay(String id, double delay) {}
