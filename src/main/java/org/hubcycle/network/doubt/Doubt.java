package org.hubcycle.network.doubt;

import java.util.ArrayList;
import java.util.List;
import org.hubcycle.network.Field;

/**
 * A figure that can hardly be right.
 *
 * @param remark what is odd and what to check, as whole sentences
 */
public record Doubt(Field field, String remark) {
    private static final int MOST_OF_A_KIND = 3;

    /** The first few of one kind, the last of which counts the rest. */
    public static List<Doubt> fewOf(List<Doubt> kind) {
        if (kind.size() <= MOST_OF_A_KIND) {
            return kind;
        }
        List<Doubt> few = new ArrayList<>(kind.subList(0, MOST_OF_A_KIND - 1));
        Doubt last = kind.get(MOST_OF_A_KIND - 1);
        few.add(new Doubt(last.field, last.remark + " The same goes for " + (kind.size() - MOST_OF_A_KIND) + " more."));
        return few;
    }
}
