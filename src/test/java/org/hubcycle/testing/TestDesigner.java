package org.hubcycle.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Consumer;
import java.util.function.Function;
import org.hubcycle.Hubcycle;
import org.hubcycle.design.DesignProblem;
import org.hubcycle.design.DesignSearch;
import org.hubcycle.design.Designer;
import org.hubcycle.solver.SolveOptions;

/** A designer that runs a test's own code on the search. */
public record TestDesigner(Function<DesignSearch, String> code) implements Designer {
    /** Hands the search of a run to a test. */
    public static void during(DesignProblem problem, Consumer<DesignSearch> test) {
        TestDesigner designer = new TestDesigner(search -> {
            test.accept(search);
            return "tested";
        });
        assertThat(Hubcycle.design(problem, designer, SolveOptions.defaults())
                        .run()
                        .stopReason())
                .isEqualTo("tested");
    }

    @Override
    public String name() {
        return "test";
    }

    @Override
    public String summary() {
        return "Runs a test.";
    }

    @Override
    public String design(DesignSearch search) {
        return code.apply(search);
    }
}
