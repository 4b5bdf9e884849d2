package org.hubcycle.design;

/**
 * What a search does with the times of calls.
 *
 * @param timed whether the calls have their places in the week; if not, only the legs have times
 * @param callsChange whether calls and ships are searched too
 * @param keepsUnchanged whether a route that counts as unchanged must keep today's times
 */
record Times(boolean timed, boolean callsChange, boolean keepsUnchanged) {
    static final Times OF_LEGS = new Times(false, false, false);
    static final Times OF_CALLS = new Times(true, false, false);
}
