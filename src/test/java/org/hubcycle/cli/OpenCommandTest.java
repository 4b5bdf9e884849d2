package org.hubcycle.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.Map;
import org.hubcycle.testing.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class OpenCommandTest {
    @Test
    void aBadFileOrPortEndsItBeforeAnAddressIsPrinted() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 0, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
            Map.of(
                            "missing.yaml", Cli.run("open", "missing.yaml", "--no-browser"),
                            "is out of range", Cli.run("open", "data/tyres.yaml", "--no-browser", "--port", 70_000),
                            "is taken",
                                    Cli.run("open", "data/tyres.yaml", "--no-browser", "--port", taken.getLocalPort()))
                    .forEach((message, run) -> {
                        assertThat(run.code()).isEqualTo(Main.BAD_INPUT);
                        assertThat(run.err()).contains(message);
                        assertThat(run.out()).isEmpty();
                    });
        }
    }

    @Test
    void noOtherCommandUsesTheWorkbench() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..workbench..")
                .and()
                .doNotBelongToAnyOf(OpenCommand.class)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..workbench..", "com.sun.net.httpserver..")
                .check(Product.CLASSES);
    }
}
