package sam.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sam.api.Assessment;
import sam.api.settings.ParameterRule;
import sam.autodiff.Var;
import sam.core.internal.law.Tracer;
import sam.core.internal.model.StockModel;

class SdFloorTest {
    @ParameterizedTest
    @CsvSource({"0.3, 0.3", "1e-12, 7.485182988770e-5"})
    void anEstimatedSdLevelsOffOnlyNearZero(double start, double used) {
        Assessment plain = Glimmerfish.FIT.assessment();
        List<ParameterRule> rules = List.of(ParameterRule.start("observation-sd.Catch.1-8", start));
        Assessment started = new Assessment(
                plain.stock(),
                plain.settings().toBuilder().parameterRules(rules).build());
        Tracer tracer = new Tracer();
        Var sd = StockModel.state(started, Glimmerfish.SAM.catalogue(), tracer)
                .observed()
                .get(0)
                .sd();
        assertThat(tracer.start(sd)).isCloseTo(used, withinPercentage(1e-9));
    }
}
