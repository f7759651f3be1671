package sam.diagnostics.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static sam.diagnostics.validation.Glimmerfish.BATCH;
import static sam.diagnostics.validation.Glimmerfish.SAM;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import sam.api.AgeSet;
import sam.api.Assessment;
import sam.api.Range;
import sam.api.fishing.FishingProcess;
import sam.api.plugin.Catalogue;
import sam.api.plugin.Description;
import sam.api.plugin.ExtensionPoint;
import sam.api.plugin.Option;
import sam.api.result.AgeParameter;
import sam.api.result.Estimate;
import sam.api.result.Fit;
import sam.api.settings.Choice;
import sam.api.settings.ModelSettings;
import sam.core.Components;
import sam.core.Sam;

class ModelSearchTest {
    private static final SearchSpace SMALL = new SearchSpace(List.of("constant"), List.of(), 2);

    @Test
    void aCatchabilityThatIsWronglyConstantIsReplaced() {
        Assessment wrong =
                Glimmerfish.with(Glimmerfish.last(12), "Spring", own -> own.catchability(Choice.of("constant")));
        Selection selection =
                ModelSearch.select(SAM.fit(wrong), new SearchSpace(List.of("constant"), List.of(), 3), BATCH);
        assertThat(selection.winner().settings().fleet("Spring").catchability()).isEqualTo(Choice.of("free"));
        assertThat(selection.trials())
                .filteredOn(Trial::adopted)
                .allMatch(trial -> trial.gain() > trial.standardError());
        assertThat(selection.years()).hasSize(3).endsWith(Glimmerfish.lastYear(wrong));
    }

    @Test
    void theLastYearIsPredictedByTheWinnerOfASearchThatNeverHadIt() {
        Assessment model =
                Glimmerfish.with(Glimmerfish.last(11), "Spring", own -> own.catchability(Choice.of("constant")));
        Range years = model.settings().years().orElseThrow();
        Assessment earlier = new Assessment(
                model.stock(),
                model.settings().toBuilder()
                        .years(new Range(years.first(), years.last() - 1))
                        .build());
        ModelSettings chosen =
                ModelSearch.select(SAM.fit(earlier), SMALL, BATCH).winner().settings();
        Fit winner = SAM.fit(
                new Assessment(model.stock(), chosen.toBuilder().years(years).build()));
        List<Prediction> expected = Validation.run(
                        Map.of("winner", winner), Scheme.FORWARD, List.of(years.last()), 0, BATCH)
                .folds()
                .values()
                .iterator()
                .next()
                .get(0)
                .predictions();

        Assessment wild =
                Glimmerfish.scaled(model, fleet -> true, (year, age) -> year == years.last() ? Math.exp(age % 3) : 1);
        List<Fold> selected = Objects.requireNonNull(
                ModelSearch.validate(SAM.fit(wild), SMALL, BATCH).folds().get(ModelSearch.SELECTED));
        assertThat(selected.get(2).predictions().stream()
                        .mapToDouble(each -> Math.log(each.predicted()))
                        .toArray())
                .containsExactly(
                        expected.stream()
                                .mapToDouble(each -> Math.log(each.predicted()))
                                .toArray(),
                        within(1e-3));
    }

    @Test
    void aFixedValueIsLeftAlone() {
        Choice fixed = Choice.of("fixed");
        Assessment model = Glimmerfish.with(Glimmerfish.last(12), "Spring", own -> own.sd(fixed));
        ModelSettings changed = SearchStep.sd("b-spline")
                .applyTo(model, SAM.catalogue())
                .orElseThrow()
                .settings();
        assertThat(changed.fleet("Spring").sd()).isEqualTo(fixed);
        assertThat(changed.fleet("Autumn").sd()).isEqualTo(Choice.of("b-spline"));
    }

    /** An F process from outside, which offers one correlation besides its own. */
    public static final class Tied implements FishingProcess<Tied.Options> {
        /** The correlation of all states. */
        public record Options(@Option("The correlation") double rho) {}

        @Override
        public Description<Options> describe() {
            return new Description<>("tied", "A test", "None", new Options(0));
        }

        @Override
        public Dynamics define(Options options, Context context) {
            throw new UnsupportedOperationException("it is not fitted");
        }

        @Override
        public Map<String, Options> correlations(Options options) {
            return Map.of("independent", new Options(0), "tight", new Options(0.9));
        }
    }

    @Test
    void aPluginsOwnCorrelationsAreTried() {
        Catalogue catalogue = Sam.createWith(binder -> Components.bind(binder, ExtensionPoint.FISHING_PROCESS, "tied")
                        .toInstance(new Tied()))
                .catalogue();
        Assessment model = Glimmerfish.with(Glimmerfish.last(12), "Catch", own -> own.fishing(Choice.of("tied")));
        List<SearchStep> steps = SearchStep.of(SMALL, catalogue);

        assertThat(steps.get(steps.size() - 1).options().stream()
                        .flatMap(option -> option.applyTo(model, catalogue).stream())
                        .map(changed -> changed.settings().fleet("Catch").fishing()))
                .containsExactly(Choice.of("tied", new Tied.Options(0.9)));
    }

    @Test
    void aCurveIsCutWhereItMovesByMoreThanThePrice() {
        double[] logs = {0, 0.01, 1, 1.3, Double.NaN};
        List<AgeParameter> curve = IntStream.range(0, logs.length)
                .mapToObj(a -> new AgeParameter(
                        "q",
                        1,
                        a + 1,
                        new Estimate(Math.exp(logs[a]), Math.exp(logs[a] - 0.2), Math.exp(logs[a] + 0.2))))
                .toList();
        // Ages 3 and 4 are each 1.5 standard errors from their mean, so joining them costs 4.5.
        assertThat(Partition.of(curve, 4)).map(AgeSet::toString).containsExactly("1-2", "3", "4-5");
        assertThat(Partition.of(curve, 5)).map(AgeSet::toString).containsExactly("1-2", "3-5");
    }
}
