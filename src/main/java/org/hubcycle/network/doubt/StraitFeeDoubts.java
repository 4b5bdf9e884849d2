package org.hubcycle.network.doubt;

import static org.hubcycle.network.ValueChecks.each;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.hubcycle.network.Field;
import org.hubcycle.network.TurkishStraits;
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
        Set<String> passed = VoyageDoubts.canalsPassed(trade);
        List<Doubt> doubts = new ArrayList<>();
        each(Field.of("vesselClasses"), trade.fleet().classes(), (field, ship) -> {
            ship.canalFees().forEach((canal, fee) -> {
                if (fee > 0
                        && !passed.contains(TurkishStraits.unify(canal))
                        && LIKE_THE_STRAITS.matcher(canal).find()) {
                    doubts.add(new Doubt(
                            field.key("canalFees").key(canal),
                            "class " + ship.id() + " never pays its fee for '" + canal
                                    + "', since no distance names that. " + fix(canal)));
                }
            });
        });
        return Doubt.fewOf(doubts);
    }

    private static String fix(String canal) {
        return TurkishStraits.areNamed(canal)
                ? "Give the distances that pass the straits the canal " + TurkishStraits.ID
                        + ", or remove them to have them estimated."
                : "Estimated ways name the Bosporus and the Dardanelles " + TurkishStraits.ID + ".";
    }
}
