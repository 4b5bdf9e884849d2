package org.hubcycle.solver.timefold.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.HubFormula;
import org.hubcycle.cost.Policy;
import org.hubcycle.cost.Problem;
import org.hubcycle.cost.ShipCosts;
import org.hubcycle.cost.Tradeoff;
import org.hubcycle.solver.timefold.value.Choice;

/**
 * The choices worth trying for one route, by rising multiplier. With a fixed base period each keeps the route's own
 * limits, and none is dearer than another by more than the route's couplings could ever win back.
 */
public final class ChoiceRange {
    /** Whole multiples further than this above the least are thinned out to {@link #STEPS_PER_OCTAVE}. */
    private static final int UNTHINNED = 128;

    private static final int STEPS_PER_OCTAVE = 16;

    public final List<Choice> choices;
    /** The distinct multipliers; a position in this array is a rung. */
    public final long[] multipliers;
    /** By choice. */
    public final int[] rung;
    /** By choice. */
    public final double[] shipCost;
    /** By rung, and one more: where its choices begin. */
    public final int[] firstChoice;

    private record Priced(Choice choice, double shipCost, double cost) {}

    private ChoiceRange(List<Priced> priced) {
        choices = priced.stream().map(Priced::choice).toList();
        multipliers = choices.stream().mapToLong(Choice::multiplier).distinct().toArray();
        rung = choices.stream()
                .mapToInt(choice -> nearestRung((double) choice.multiplier()))
                .toArray();
        shipCost = priced.stream().mapToDouble(Priced::shipCost).toArray();
        firstChoice = new int[multipliers.length + 1];
        for (int choice = 0; choice < rung.length; choice++) {
            firstChoice[rung[choice] + 1] = choice + 1;
        }
    }

    /** For a free base period, which may stray half an octave from the octave above {@code lowestBase}. */
    static ChoiceRange onFreeBase(IntervalWindows windows, int route, double lowestBase) {
        Policy policy = Policy.POWER_OF_TWO;
        long least = policy.ceiling(windows.shortest(route) / (2 * Math.sqrt(2) * lowestBase));
        long greatest = Math.max(least, policy.floor(Math.sqrt(2) * windows.longest(route) / lowestBase));
        return powersOfTwo(least, greatest);
    }

    static ChoiceRange powersOfTwo(long least, long greatest) {
        return new ChoiceRange(multipliers(Policy.POWER_OF_TWO, least, greatest).stream()
                .map(multiplier -> new Priced(Choice.of(multiplier), 0, 0))
                .toList());
    }

    static ChoiceRange onFixedBase(Problem problem, IntervalWindows windows, int route, double base) {
        CostModel model = problem.model();
        Policy policy = problem.policy();
        long least = problem.leastMultiplier(route, base);
        long greatest = problem.greatestMultiplier(route, base);
        if (!model.hasFleet()) {
            // With a fleet a longer interval may be dear and still be needed, to save a ship.
            greatest = Math.min(greatest, policy.ceiling(windows.ceiling() / base));
        }
        greatest = Math.max(least, greatest);
        Set<Long> multipliers = multipliers(policy, least, greatest);
        double alone = windows.alone(route) / base;
        multipliers.add(Math.max(least, Math.min(greatest, policy.floor(alone))));
        multipliers.add(Math.max(least, Math.min(greatest, policy.ceiling(alone))));

        List<Priced> all = new ArrayList<>();
        for (long multiplier : multipliers) {
            double interval = multiplier * base;
            double cost = Tradeoff.cost(model.perVoyage(route), model.slope(route), interval);
            if (!model.hasFleet()) {
                all.add(new Priced(Choice.of(multiplier), 0, cost));
                continue;
            }
            for (ShipCosts.Option ships : model.ships().options(route, interval)) {
                Choice choice = new Choice(multiplier, ships.vesselClass(), ships.vessels());
                all.add(new Priced(choice, ships.cost(), cost + ships.cost()));
            }
        }
        if (all.isEmpty()) {
            // No ships can sail the route. It still needs a value, which the hard score will reject.
            all.add(new Priced(new Choice(least, 0, 1), 0, 0));
        }
        return new ChoiceRange(undominated(model, all, model.couplings().totalWeight(route) * base));
    }

    private static Set<Long> multipliers(Policy policy, long least, long greatest) {
        Set<Long> multipliers = new TreeSet<>(List.of(greatest));
        long multiplier = least;
        while (multiplier < greatest) {
            multipliers.add(multiplier);
            boolean thinned = policy == Policy.INTEGER && multiplier - least >= UNTHINNED;
            long step = Long.highestOneBit(multiplier) / STEPS_PER_OCTAVE;
            multiplier = thinned ? (multiplier / step + 1) * step : policy.next(multiplier);
        }
        return multipliers;
    }

    private static List<Priced> undominated(CostModel model, List<Priced> all, double pull) {
        List<Priced> kept = new ArrayList<>();
        all.sort(Comparator.comparingDouble(Priced::cost));
        for (Priced candidate : all) {
            int rival = 0;
            while (rival < kept.size() && !beats(model, kept.get(rival), candidate, pull)) {
                rival++;
            }
            if (rival == kept.size()) {
                kept.add(candidate);
            }
        }
        kept.sort(Comparator.comparingLong(priced -> priced.choice().multiplier()));
        return kept;
    }

    /** The lag is a distance between multipliers, so a change saves at most its own lag on each coupling. */
    private static boolean beats(CostModel model, Priced cheaper, Priced dearer, double pull) {
        long one = cheaper.choice().multiplier();
        long other = dearer.choice().multiplier();
        double saving = dearer.cost() - cheaper.cost();
        // The difference is a quick lower bound on the lag.
        return pull * (double) Math.abs(one - other) <= saving
                && takesNoMoreShips(model, cheaper.choice(), dearer.choice())
                && pull * HubFormula.lag(one, other) <= saving;
    }

    private static boolean takesNoMoreShips(CostModel model, Choice one, Choice other) {
        return !model.hasFleet()
                || model.ships().available(one.vesselClass()) == Integer.MAX_VALUE
                || (one.vesselClass() == other.vesselClass() && one.vessels() <= other.vessels());
    }

    public int size() {
        return rung.length;
    }

    /** The rung of a multiplier; negative if the range lacks it. */
    public int rungOf(long multiplier) {
        return Arrays.binarySearch(multipliers, multiplier);
    }

    /** The rung nearest to a multiplier, by ratio. */
    public int nearestRung(double multiplier) {
        int found = rungOf((long) multiplier);
        int below = Math.max(0, found >= 0 ? found : -found - 2);
        int above = Math.min(multipliers.length - 1, below + 1);
        return multiplier / (double) multipliers[below] <= (double) multipliers[above] / multiplier ? below : above;
    }

    /** The position of a choice, or of one like it if the range lacks it. */
    public int nearest(Choice choice) {
        int nearest = nearestRung((double) choice.multiplier());
        for (int index = firstChoice[nearest]; index < firstChoice[nearest + 1]; index++) {
            if (choices.get(index).equals(choice)) {
                return index;
            }
        }
        return firstChoice[nearest];
    }
}
