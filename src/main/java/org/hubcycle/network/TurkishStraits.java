package org.hubcycle.network;

import java.util.List;
import java.util.regex.Pattern;

/** The Bosporus and the Dardanelles. A way names them as it does a canal, but a class needs no fee to pass them. */
@Internal
public final class TurkishStraits {
    public static final String ID = "turkish-straits";

    private static final Pattern SPELLINGS = Pattern.compile(
            "(the[\\W_]*)?turk[iıİ]sh[\\W_]*stra[iıİ](gh)?ts?|t[uü]rk[\\W_]*bo[gğ]azlar[iıİ]",
            Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);

    private TurkishStraits() {}

    /** Whether a canal's name is a spelling of theirs. */
    public static boolean areNamed(String canal) {
        return canal.equals(ID) || SPELLINGS.matcher(canal).matches();
    }

    /** Whether a way passes no canal, the straits aside. */
    public static boolean areAllOf(List<String> canals) {
        return canals.isEmpty() || (canals.size() == 1 && areNamed(canals.get(0)));
    }

    /** What a canal's name is compared by: their id for any spelling of theirs, and any other name as it is. */
    public static String unify(String canal) {
        return areNamed(canal) ? ID : canal;
    }
}
