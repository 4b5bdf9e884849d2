package org.hubcycle.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.hubcycle.io.NetworkFiles;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.testing.Examples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a planner is told of the ports that a file names. Trades and hub networks must say the same. */
class PortNamesakesTest {
    private static final String FLEET = """
            timeUnit: week
            fuelPrice: 600
            vesselClasses:
              - {id: feeder, capacity: 900, charterPerDay: 9000, designSpeed: 15, seaFuelPerDay: 22, portFuelPerDay: 2}
            """;

    @TempDir
    Path folder;

    private static String each(List<String> ports, String line) {
        return ports.stream()
                .map(port -> line.replace("PORT", '"' + port + '"'))
                .collect(Collectors.joining());
    }

    private static String trade(List<String> ports) {
        return FLEET + "ports:\n" + each(ports, "  - {id: PORT, portTime: 12h, callCost: 4000, handlingCost: 60}\n")
                + "cargo:\n  - {from: \"" + ports.get(0) + "\", to: \"" + ports.get(1)
                + "\", volume: 400, revenue: 900}\n"
                + "routes:\n  - id: loop\n    calls:\n" + each(ports, "      - PORT\n");
    }

    private static String hub(List<String> ports) {
        return FLEET + "materials: [{id: boxes, transitCost: 5}]\n"
                + each(ports.subList(0, 1), "hub: {port: PORT, supplies: [boxes], holdingCost: 9, handlingCost: 1}\n")
                + "routes:\n  - id: ring\n    hubCallCost: 100\n    stops:\n"
                + each(
                        ports.subList(1, ports.size()),
                        "      - {port: PORT, callCost: 100, demand: {boxes: 90}, holdingCost: 9, handlingCost: 1}\n");
    }

    private static List<String> bothKinds(String ports) {
        List<String> names = List.of(ports.split("; "));
        return List.of(trade(names), hub(names));
    }

    private String warnings(String text) {
        List<String> warnings = new ArrayList<>();
        NetworkFiles.readAny(Examples.write(folder, "in.yaml", text), warnings::add);
        return String.join("\n", warnings);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Colombo; Kochi; Mundra            | Kochi is INCOK (Kochi, India), not JPKCZ (Kochi, Japan); Mundra is INMUN
            Kochi; JPUKB; KRPUS               | Kochi is JPKCZ (Kochi, Japan), not INCOK
            USSEA; Portland; USOAK            | Portland is USPDX (Portland, Oregon, United States), not USPWM (Portland, Maine,
            CAHAL; Portland; Boston           | Portland is USPWM
            Barcelona; Cartagena              | Cartagena is ESCAR
            USLAX; Manzanillo                 | Manzanillo is MXZLO
            NLRTM; USNYC; Boston              | Boston is USBOS
            Manzanillo (MX); Southampton, UK  | Manzanillo (MX) is MXZLO (Manzanillo, Mexico); Southampton, UK is GBSOU
            NLRTM; DEHAM; Santos, Brazil      | Santos, Brazil is BRSSZ
            NLRTM; DEHAM; Shanghai; Ningbo    | Shanghai is CNSHG (Shanghai, China); Ningbo is CNNGB
            """)
    void aNameIsEchoedWithItsCodeAndCountry(String ports, String echo) {
        for (String file : bothKinds(ports)) {
            assertThat(warnings(file))
                    .containsOnlyOnce("found by name")
                    .contains(echo)
                    .doesNotContain("is taken for");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            LKCMB; JPUKB; Kochi                    | INCOK (Kochi, India) or JPKCZ (Kochi, Japan)
            CNSHG; PABLB; Manzanillo               | MXZLO (Manzanillo, Mexico) or PAMIT (Manzanillo, Panama)
            NLRTM; GBIMM; Boston                   | USBOS (Boston, United States) or GBBOS (Boston, United Kingdom)
            MXZLO; GBSOU; Portland, United States  | USPDX (Portland, Oregon, United States) or USPWM (Portland, Maine, United States)
            """)
    void whereTheOtherPortsDoNotSettleANameTheChoicesAreListed(String ports, String choices) {
        for (String file : bothKinds(ports)) {
            assertThatThrownBy(() -> warnings(file)).hasMessageContaining("could be " + choices);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CAHAL; CASJF; Sydney    | Sydney is taken for AUSYD   | Is CASYD (Sydney, Canada) meant?
            NLRTM; DEHAM; Santos    | Santos is taken for BRSSZ   | nm from the nearest of the other ports
            """)
    void aNamedPortFarFromTheOthersIsDoubted(String ports, String taken, String reason) {
        for (String file : bothKinds(ports)) {
            assertThat(warnings(file)).contains(taken, reason);
        }
    }

    @Test
    void codesNeedNoEchoAndAreNotDoubted() {
        for (String file : bothKinds("CNYTN; CNTSN; MXLZC; CNSHG")) {
            assertThat(warnings(file)).isEmpty();
        }
    }

    @Test
    void madeUpNamesAreNotTakenForSmallPorts() {
        String text = trade(List.of("Alpha", "Beta", "Gamma", "Delta", "Tau")) + """
                distances:
                  - {from: Alpha, to: Beta, miles: 100}
                  - {from: Beta, to: Gamma, miles: 100}
                  - {from: Gamma, to: Delta, miles: 100}
                  - {from: Delta, to: Tau, miles: 100}
                  - {from: Tau, to: Alpha, miles: 100}
                """;
        assertThat(warnings(text)).isEmpty();
        Trade trade = (Trade) NetworkFiles.readAny(folder.resolve("in.yaml"), warning -> {});
        assertThat(trade.ports()).allMatch(port -> port.position() == null);
    }
}
