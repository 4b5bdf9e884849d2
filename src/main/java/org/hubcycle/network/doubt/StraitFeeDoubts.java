package org.hubcycle.network.doubt;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hubcycle.network.Field;
import org.hubcycle.network.TurkishStraits;
import org.hubcycle.network.VesselClass;
import org.hubcycle.network.trade.Trade;

/**
 * Finds a fee for the Turkish Straits that no ship would pay. A misnamed canal shows itself by being closed, but ships
 * pass the straits all the same.
 */
final class StraitFeeDoubts {
    private static final Pattern LIKE_THE_STRAITS =
            Pattern.compile("(?iu)t[uü]rk|bosp|bosf|dardan|[cç]anakkale|[iİ]stanbul|marmara|^straits$");

    private StraitFeeDoubts() {}

    static List<Doubt> find(Trade trade) {
        Set<String> passed = trade.distances().stream()
                .flatMap(way -> way.canals().stream())
                .map(TurkishStraits::unify)
                .collect(Collectors.toSet());
        List<Doubt> doubts = new ArrayList<>();
        for (int i = 0; i < trade.fleet().classes().size(); i++) {
            VesselClass ship = trade.fleet().classes().get(i);
            Field fees = Field.of("vesselClasses").item(i).key("canalFees");
            ship.canalFees().forEach((canal, fee) -> {
                if (fee > 0
                        && !passed.contains(TurkishStraits.unify(canal))
                        && LIKE_THE_STRAITS.matcher(canal).find()) {
                    doubts.add(new Doubt(
                            fees.key(canal),
                            "class " + ship.id() + " never pays its fee for '" + canal
                                    + "', since no distance names that. " + fix(canal)));
                }
            });
        }
        return Doubt.fewOf(doubts);
    }

    private static String fix(String canal) {
        return TurkishStraits.areNamed(canal)
                ? "Give the distances that pass the straits the canal " + TurkishStraits.ID
                        + ", or remove them to have them estimated."
                : "Estimated ways name the Bosporus and the Dardanelles " + TurkishStraits.ID + ".";
    }
}
