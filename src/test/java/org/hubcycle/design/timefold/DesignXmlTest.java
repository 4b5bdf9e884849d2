package org.hubcycle.design.timefold;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.hubcycle.Hubcycle;
import org.hubcycle.design.DesignProblem;
import org.hubcycle.design.Designer;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.Settings;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.testing.RandomTrades;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DesignXmlTest {
    @Test
    void passesTimefoldsOwnChecksWithItsChangeMovesBesideOurs(@TempDir Path folder) throws IOException {
        Path xml = Files.writeString(folder.resolve("assert.xml"), """
                <solver xmlns="https://timefold.ai/xsd/solver">
                  <environmentMode>FULL_ASSERT</environmentMode>
                  <termination><moveCountLimit>600</moveCountLimit></termination>
                  <localSearch>
                    <unionMoveSelector>
                      <changeMoveSelector/>
                      <moveIteratorFactory>
                        <moveIteratorFactoryClass>org.hubcycle.design.timefold.DesignMoveFactory</moveIteratorFactoryClass>
                      </moveIteratorFactory>
                    </unionMoveSelector>
                    <acceptor><lateAcceptanceSize>10</lateAcceptanceSize></acceptor>
                    <forager><acceptedCountLimit>1</acceptedCountLimit></forager>
                  </localSearch>
                </solver>
                """);
        for (long seed = 0; seed < 3; seed++) {
            Trade trade = RandomTrades.trade(
                    seed, 6, 2, Set.of(RandomTrades.Feature.STOCK, RandomTrades.Feature.LONG_INTERVALS));
            Designer designer =
                    Settings.apply(Hubcycle.defaultDesigner(), Map.of("xml", xml.toString(), "threads", "1"));
            Result result = Hubcycle.design(DesignProblem.of(trade), designer, SolveOptions.defaults());
            assertThat(result.run().solver()).isEqualTo("timefold");
            assertThat(result.run().stopReason()).isEqualTo("the phases of assert.xml ended");
            assertThat(result.profit()).isGreaterThan(Hubcycle.solve(trade).profit());
        }
    }
}
