package org.hubcycle.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;

class VesselClassTest {
    private static VesselClass.Builder least() {
        return VesselClass.builder("Feeder")
                .capacity(800)
                .charterPerDay(8000)
                .designSpeed(14)
                .seaFuelPerDay(23.7)
                .portFuelPerDay(2.5);
    }

    @Test
    void theBuilderPutsEachFigureInItsPlace() {
        VesselClass built = least().available(4)
                .draft(9.5)
                .minSpeed(10)
                .maxSpeed(17)
                .waitingFuelPerDay(1.5)
                .canalFees(Map.of("suez", 9e4))
                .build();
        assertThat(built)
                .isEqualTo(
                        new VesselClass("Feeder", 800, 8000, 4, 9.5, 10, 17, 14, 23.7, 2.5, 1.5, Map.of("suez", 9e4)));
        assertThat(built.toBuilder().build()).isEqualTo(built);
    }

    @Test
    void byDefaultShipsAreUnlimitedKeepTheDesignSpeedAndWaitOnPortFuel() {
        assertThat(least().build())
                .isEqualTo(new VesselClass("Feeder", 800, 8000, null, null, 14, 14, 14, 23.7, 2.5, 2.5));
    }

    @Test
    void aMissingFigureIsNamed() {
        assertThatThrownBy(() -> VesselClass.builder("Feeder").capacity(800).build())
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("Feeder", "designSpeed is missing");
    }
}
