package org.hubcycle.sea;

import java.util.List;
import org.hubcycle.network.Position;
import org.jspecify.annotations.Nullable;

/** Single ports of the bundled list. */
final class ListedPorts {
    private ListedPorts() {}

    /** Null unless the code or the name means one port. */
    static @Nullable Position position(String text) {
        List<PortList.Entry> meant = PortList.bundled().find(text, null);
        return meant.size() == 1 ? meant.get(0).position() : null;
    }
}
