package sam.mse;

import static org.assertj.core.api.Assertions.assertThat;
import static sam.mse.Trial.SAM;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sam.api.Assessment;
import sam.api.result.Fit;
import sam.api.settings.ModelSettings;
import sam.api.settings.ReferencePointSettings;
import sam.core.FittedModel;
import sam.core.projection.RandomStreams;

class OperatingModelTest {
    private static OperatingModel of(String model) {
        Trial trial = Trial.of(model, "years: 1, rules: {a: index}");
        return new OperatingModel(FittedModel.of(trial.fit()), List.of(trial.settings()));
    }

    @ParameterizedTest
    @CsvSource({"random-walk, is a random walk", "ar1, does not depend on SSB", "constant, does not depend on SSB"})
    void recruitmentThatIgnoresTheSpawnersIsWarnedOf(String curve, String warning) {
        assertThat(of("years: 2008-2024\nrecruitment: " + curve).warnings(0, false))
                .singleElement()
                .asString()
                .contains(warning);
    }

    @Test
    void aLooseParameterIsWarnedOfUntilItHasABoundWhichTheDrawsKeep() {
        OperatingModel free = of("recruitment: beverton-holt");
        OperatingModel bounded = of("recruitment: beverton-holt\nparameters: {recruitment.b: {upper: 2e-6}}");

        assertThat(free.warnings(0, true)).singleElement().asString().contains("hardly determine recruitment.b");
        assertThat(List.of(free.warnings(0, false), bounded.warnings(0, true))).allMatch(List::isEmpty);
        assertThat(drawsOfB(free).getMax()).isGreaterThan(3e-6);
        assertThat(drawsOfB(bounded).getMax()).isBetween(5e-7, 2e-6);
    }

    @Test
    void anotherScaleOfSsbNeedsItsOwnBlim() {
        String years = "years: 2008-2024\n";
        Fit assessment = Trial.of(years, "rules: {a: index}").fit();
        Fit doubled = Trial.of(
                        years + "catchScaling: [{years: 2008-2024}]\nparameters: {catch-scale.2008-2024.1-8: 2}",
                        "rules: {a: index}")
                .fit();
        ReferencePointSettings none = ModelSettings.builder().build().referencePoints();
        Fit withoutBlim = SAM.refit(
                doubled,
                new Assessment(
                        doubled.assessment().stock(),
                        doubled.assessment().settings().toBuilder()
                                .referencePoints(none)
                                .build()));

        assertThat(Caveats.ofBlim(assessment, withoutBlim).orElseThrow()).contains("2.00 times");
        assertThat(Caveats.ofBlim(assessment, doubled)).isEmpty();
        assertThat(Caveats.ofBlim(withoutBlim, withoutBlim)).isEmpty();
    }

    private static DoubleSummaryStatistics drawsOfB(OperatingModel operating) {
        return IntStream.range(0, 30)
                .mapToDouble(replicate -> Math.exp(operating
                        .draw(new RandomStreams(1).stream("start", replicate))
                        .working("recruitment.b")
                        .orElseThrow()))
                .summaryStatistics();
    }
}
