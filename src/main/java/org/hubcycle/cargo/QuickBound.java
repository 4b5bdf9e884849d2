package org.hubcycle.cargo;

import java.util.List;
import org.hubcycle.cost.trade.TradeModel;

/**
 * The first test of {@link ChangeEstimate}: its bound at the first prices alone. It needs no ride's calls, only its
 * cost, and so runs over all cargo rows at once in loops that the processor does several at a time. Most changes end
 * here.
 */
final class QuickBound {
    private final TradeModel model;
    private final Detours detours;
    private final int[] aboard;
    /** How long the cheapest way aboard has taken. */
    private final int[] minutes;

    private final int[] landed;
    private final float[] volumes;

    QuickBound(TradeModel model, Detours detours) {
        this.model = model;
        this.detours = detours;
        aboard = new int[model.cargoCount()];
        minutes = new int[aboard.length];
        landed = new int[aboard.length];
        volumes = new float[aboard.length];
        for (int cargo = 0; cargo < volumes.length; cargo++) {
            volumes[cargo] = (float) model.volume(cargo);
        }
    }

    boolean applies() {
        return !detours.overflows;
    }

    /** What the routes' slots are worth, and what their rides save each row on its way without them. */
    double value(List<TrialRoute> routes) {
        System.arraycopy(detours.budgetTicks, 0, landed, 0, landed.length);
        double[] value = {0};
        for (TrialRoute route : routes) {
            int[] legTicks = new int[route.size()];
            int[] liftTicks = new int[route.size()];
            for (int leg = 0; leg < legTicks.length; leg++) {
                value[0] += route.prices[leg] * route.capacity;
                liftTicks[leg] = detours.ticks(route.lift(leg));
                legTicks[leg] = detours.ticks(route.prices[leg] + detours.leastCost(route.times[leg]));
            }
            ride(route, legTicks, liftTicks);
            value[0] += route.hoursValue(route.hourPrice);
            route.offerEmptyRides(
                    1,
                    (commodity, first, last, gain, net) ->
                            value[0] += net * Math.min(route.capacity, model.volume(commodity)));
        }
        return value[0] + saving();
    }

    /** The costs aboard are kept less the last call's lift, which spares the loops an addition. */
    private void ride(TrialRoute route, int[] legTicks, int[] liftTicks) {
        int size = route.size();
        System.arraycopy(route.gates[0].inwardTicks, 0, aboard, 0, aboard.length);
        System.arraycopy(route.gates[0].inwardMinutes, 0, minutes, 0, route.gates[0].inwardMinutes.length);
        for (int step = 1; step < 2 * size; step++) {
            int call = step < size ? step : step - size;
            int before = call == 0 ? size - 1 : call - 1;
            Detours.Gate gate = route.gates[call];
            int leg = legTicks[before] + liftTicks[before];
            if (detours.hasLimits()) {
                int sailed = detours.minutes(route.times[before]);
                if (step >= size) {
                    int arrived = sailed - detours.minutes(route.sailing.stay(call));
                    landInTime(
                            landed,
                            aboard,
                            leg + liftTicks[call],
                            gate.onwardTicks,
                            minutes,
                            arrived,
                            gate.onwardMinutes);
                }
                keepTime(minutes, sailed, gate.inwardMinutes, aboard, leg - liftTicks[call], gate.inwardTicks);
            } else if (step >= size) {
                land(landed, aboard, leg + liftTicks[call], gate.onwardTicks);
            }
            board(aboard, leg - liftTicks[call], gate.inwardTicks);
        }
    }

    private double saving() {
        double saving = 0;
        int[] budget = detours.budgetTicks;
        for (int cargo = 0; cargo < landed.length; cargo++) {
            saving += (budget[cargo] - landed[cargo]) * volumes[cargo];
        }
        return saving * model.scales().unit() / Detours.TICKS;
    }

    private static void board(int[] aboard, int leg, int[] inward) {
        for (int cargo = 0; cargo < aboard.length; cargo++) {
            int less = aboard[cargo] + leg - inward[cargo];
            aboard[cargo] = inward[cargo] + (less & less >> 31);
        }
    }

    private static void land(int[] landed, int[] aboard, int leg, int[] onward) {
        for (int cargo = 0; cargo < landed.length; cargo++) {
            int less = aboard[cargo] + leg + onward[cargo] - landed[cargo];
            landed[cargo] += less & less >> 31;
        }
    }

    private static void landInTime(
            int[] landed, int[] aboard, int leg, int[] onward, int[] minutes, int sailed, int[] onwardMinutes) {
        for (int cargo = 0; cargo < landed.length; cargo++) {
            int less = aboard[cargo] + leg + onward[cargo] - landed[cargo];
            landed[cargo] += less & (less & (minutes[cargo] + sailed + onwardMinutes[cargo])) >> 31;
        }
    }

    /** The minutes follow the choice that {@link #board} is about to make. */
    private static void keepTime(int[] minutes, int sailed, int[] inwardMinutes, int[] aboard, int leg, int[] inward) {
        for (int cargo = 0; cargo < minutes.length; cargo++) {
            int stays = (aboard[cargo] + leg - inward[cargo]) >> 31;
            minutes[cargo] = inwardMinutes[cargo] + ((minutes[cargo] + sailed - inwardMinutes[cargo]) & stays);
        }
    }
}
