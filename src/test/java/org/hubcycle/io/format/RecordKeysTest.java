package org.hubcycle.io.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.hubcycle.Hubcycle;
import org.hubcycle.io.NetworkFiles;
import org.hubcycle.io.table.Tabulation;
import org.hubcycle.io.tree.Node;
import org.hubcycle.network.Fleet;
import org.hubcycle.network.VesselClass;
import org.hubcycle.network.trade.Cargo;
import org.hubcycle.network.trade.Rules;
import org.hubcycle.network.trade.Trade;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordKeysTest {
    @Test
    void aZeroIsWrittenOnlyWhereLeavingItOutWouldMeanSomethingElse(@TempDir Path folder) {
        Trade stored = Hubcycle.readTrade(Path.of("src/test/resources/trade-1/trade.yaml"));
        List<VesselClass> classes = stored.fleet().classes().stream()
                .map(ship ->
                        ship.toBuilder().waitingFuelPerDay(0).charterPerDay(0).build())
                .toList();
        Cargo cargo = Cargo.builder("NLRTM", "IEDUB", 0)
                .revenue(0.0)
                .returnsEmpty(false)
                .build();
        Trade trade = stored.toBuilder()
                .fleet(new Fleet(classes, 600))
                .rules(new Rules(null, 0, null, null, 0))
                .cargo(List.of(cargo))
                .build();

        Node.Mapping document = OperationTree.of(trade);
        assertThat(Tabulation.entries(document.child("rules"))).containsOnlyKeys("maxRepeatedCalls");
        assertThat(Tabulation.records(document.child("cargo")).get(0))
                .containsOnlyKeys("from", "to", "volume", "revenue", "returnsEmpty");
        assertThat(Tabulation.records(document.child("vesselClasses")).get(0))
                .containsKeys("charterPerDay", "waitingFuelPerDay")
                .doesNotContainKeys("owned", "subletPerDay");

        Path file = folder.resolve("trade.json");
        NetworkFiles.write(trade, file);
        assertThat(Hubcycle.readTrade(file)).isEqualTo(trade);
    }
}
