package sam.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static sam.diagnostics.Glimmerfish.BATCH;
import static sam.diagnostics.Glimmerfish.DATA;
import static sam.diagnostics.Glimmerfish.FIT;
import static sam.diagnostics.Glimmerfish.PLAIN;
import static sam.diagnostics.Glimmerfish.SAM;
import static sam.diagnostics.Glimmerfish.assertSame;
import static sam.diagnostics.Glimmerfish.changed;
import static sam.diagnostics.Glimmerfish.cutTo;
import static sam.diagnostics.Glimmerfish.fit;
import static sam.diagnostics.Glimmerfish.read;
import static sam.diagnostics.Retro.Convention.LAST_CATCH_YEAR;
import static sam.diagnostics.Retro.Convention.LAST_YEAR;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sam.api.Assessment;
import sam.api.InputException;
import sam.api.data.Stock;
import sam.api.data.TagRecapture;
import sam.api.result.Estimate;
import sam.api.result.Fit;
import sam.api.settings.ParameterRule;
import sam.core.FittedModel;
import sam.diagnostics.internal.Reduction;
import sam.diagnostics.internal.Statistics;

class RetroTest {
    @TempDir
    Path scratch;

    @Test
    void aRetroOfOnePeelIsOneRatio() {
        Retro retro = Retro.of(FIT, 1, BATCH);
        Retro.Rho rho = retro.rho(Quantity.SSB, LAST_YEAR);

        assertThat(rho.years()).containsExactly(2023);
        assertThat(rho.rho().value())
                .isCloseTo(
                        retro.peels().get(0).last().ssb().value()
                                        / FIT.year(2023).ssb().value()
                                - 1,
                        within(1e-12));
    }

    @Test
    void aPeelEqualsAFreshFitToFilesShortenedByHand() throws IOException {
        try (Stream<Path> files = Files.list(DATA)) {
            for (Path file : files.toList()) {
                Files.write(scratch.resolve(file.getFileName()), withoutLastTwoYears(Files.readAllLines(file)));
            }
        }
        String splines = "fbar: 3-6\nyears: 2010-";

        assertSame(
                Retro.of(fit(read(DATA, splines + 2024)), 2, BATCH).peels().get(1), fit(read(scratch, splines + 2022)));
    }

    /** Rows start three lines after the years, in a table and in a survey alike. */
    private static List<String> withoutLastTwoYears(List<String> lines) {
        List<String> kept = new ArrayList<>(lines);
        for (int i = 0; i < kept.size(); i++) {
            if (kept.get(i).matches("\\d{4} 2024")) {
                int first = Integer.parseInt(kept.get(i).substring(0, 4));
                kept.set(i, first + " 2022");
                if (!kept.get(i + 2).matches("[23]")) {
                    kept.subList(i + 3 + 2023 - first, i + 3 + 2025 - first).clear();
                }
            }
        }
        return kept;
    }

    @Test
    void thePeelsOutlastAShortSurveyWithSplines() {
        String settings = "fbar: 3-6\nyears: 2010-";
        Fit fit = fit(changed(read(DATA, settings + 2024), "Autumn", cutTo(2022, 2024)));
        Retro retro = Retro.of(fit, 4, BATCH);

        assertThat(retro.peels()).allMatch(Refit::converged);
        assertSame(retro.peels().get(3), fit(read(DATA, settings + "2020\nfleets: {Autumn: {use: false}}")));
    }

    @Test
    void theConventionsDifferWhereSurveysRunPastTheCatches() {
        Assessment all = FIT.assessment();
        Retro retro = Retro.of(fit(changed(all, all.stock().fleets().get(0).name(), cutTo(1985, 2023))), 2, BATCH);

        assertThat(retro.rho(Quantity.FBAR, LAST_YEAR).years()).containsExactly(2023, 2022);
        assertThat(retro.rho(Quantity.FBAR, LAST_CATCH_YEAR).years()).containsExactly(2022, 2021);
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, 0})
    void aLastCatchRowWithNoDataGivesTheRhoOfNoRow(double blank) {
        String catches = FIT.stock().fleets().get(0).name();
        Retro without = Retro.of(fit(changed(FIT.assessment(), catches, cutTo(1985, 2023))), 2, BATCH);
        Retro with = Retro.of(fit(changed(FIT.assessment(), catches, Glimmerfish.filled(2024, blank))), 2, BATCH);

        for (Retro.Convention convention : Retro.Convention.values()) {
            for (Quantity quantity : Quantity.values()) {
                Retro.Rho expected = without.rho(quantity, convention);
                assertThat(with.rho(quantity, convention).years()).isEqualTo(expected.years());
                assertThat(with.rho(quantity, convention).rho().value())
                        .isCloseTo(expected.rho().value(), within(1e-4));
            }
        }
    }

    @Test
    void theRhoOfFbarLeavesOutAPeelThatEndsInAClosedYear() {
        Assessment blank = changed(FIT.assessment(), FIT.stock().fleets().get(0).name(), Glimmerfish.filled(2023, 0));
        Fit fit = fit(new Assessment(
                blank.stock(),
                blank.settings().toBuilder().closedYears(List.of(2023)).build()));
        Retro retro = Retro.of(fit, 2, BATCH);

        assertThat(retro.peels().get(0).last().fbar().value()).isZero();
        assertThat(retro.rho(Quantity.SSB, LAST_YEAR).years()).containsExactly(2023, 2022);
        assertThat(retro.rho(Quantity.FBAR, LAST_YEAR).years()).containsExactly(2022);
        assertThat(retro.rho(Quantity.FBAR, LAST_YEAR).rho().value())
                .isCloseTo(
                        retro.peels().get(1).last().fbar().value()
                                        / fit.year(2022).fbar().value()
                                - 1,
                        within(1e-12));
        assertThat(retro.slopes(LAST_YEAR, BATCH))
                .isNotEmpty()
                .allMatch(each -> each.slopes().values().stream().allMatch(Double::isFinite));
    }

    @Test
    void settingsThatNameYearsWhichAPeelRemovesGoWithThem() {
        Fit fit = fit(read(DATA, PLAIN + """
                years: 2008-2024
                fishing: {breaks: [2024]}
                catchScaling: [{years: 2024, ages: 1-3}]
                fleets: {Spring: {extraSd: [{years: 2024}]}}
                parameters: {catch-scale.2024.1-3: 1.2, extra-sd.Spring.2024.1-8: 2}
                """));

        assertSame(Retro.of(fit, 1, BATCH).peels().get(0), fit(read(DATA, PLAIN + "years: 2008-2023")));
    }

    @Test
    void aPeelOfTagsLosesItsLastRecapturesAndTheRulesOfALostType() {
        Stock stock = FIT.assessment().stock();
        List<TagRecapture> tags = IntStream.rangeClosed(2015, 2024)
                .mapToObj(year -> new TagRecapture(year - 1, year, year - 4, 5000, 1000, year % 3, year < 2024 ? 1 : 2))
                .toList();
        List<ParameterRule> rules = Stream.of("1.survival", "1.dispersion", "2.survival", "2.dispersion")
                .map(name -> ParameterRule.fixed("tags." + name, 0.5))
                .toList();
        Fit fit = fit(new Assessment(
                new Stock("", stock.fleets(), stock.biology(), tags, List.of()),
                FIT.assessment().settings().toBuilder().parameterRules(rules).build()));

        Assessment peel = Reduction.peeled(FittedModel.of(fit), 1, SAM).first();

        assertThat(peel.stock().tags()).isEqualTo(tags.subList(0, 9));
        assertThat(peel.settings().parameterRules()).isEqualTo(rules.subList(0, 2));
        assertSame(LeaveOut.of(fit, BATCH).get(3).refit(), FIT);
    }

    @Test
    void aFailedPeelIsLeftOutOfRho() {
        Batch batch = BATCH.withJournal(scratch, "");
        batch.run("Peels", "", 1, shared -> (index, sam) -> Outcome.failed("it did not converge"));

        Retro retro = Retro.of(FIT, 2, batch);

        Retro.Rho rho = retro.rho(Quantity.SSB, LAST_YEAR);
        assertThat(rho.peels()).containsExactly(2);
        assertThat(rho.years()).containsExactly(2022);
        assertThat(rho.rho().value())
                .isCloseTo(
                        retro.peels().get(1).last().ssb().value()
                                        / FIT.year(2022).ssb().value()
                                - 1,
                        within(1e-12));
        assertThat(Retro.of(FIT, 1, batch).rho(Quantity.SSB, LAST_YEAR).rho()).isEqualTo(Estimate.NONE);
    }

    @Test
    void theJointLimitsAgreeWithIndependentDrawsOfTheFitAndItsPeels() {
        List<Fit> peels = Stream.of(2023, 2022, 2021)
                .map(last -> fit(read(DATA, PLAIN + "years: 2008-" + last)))
                .toList();
        RandomGenerator random = new SplittableRandom(1);
        double[] rhos = new double[1500];
        for (int k = 0; k < rhos.length; k++) {
            List<Double> full = FIT.draw(random).ssb();
            for (Fit peel : peels) {
                int last = peel.summary().size() - 1;
                rhos[k] += (peel.draw(random).ssb().get(last) / full.get(last) - 1) / 3;
            }
        }

        Estimate rho = Retro.of(FIT, 3, BATCH).rho(Quantity.SSB, LAST_YEAR).rho();

        double sd = Statistics.standardError(rhos) * Math.sqrt(rhos.length);
        assertThat((rho.high() - rho.low()) / 4).isCloseTo(sd, withinPercentage(6));
    }

    @Test
    void aBootstrapRunIsTheRetroOfItsSimulatedData() {
        Retro retro = Retro.of(FIT, 2, BATCH);
        RetroBootstrap bootstrap = retro.bootstrap(3, 5, false, BATCH);
        Retro second = Retro.of(fit(FIT.simulate(Batch.random(5, 1)).assessment()), 2, BATCH);

        for (Quantity quantity : Quantity.values()) {
            assertThat(bootstrap.rho(1, quantity, LAST_YEAR))
                    .isCloseTo(second.rho(quantity, LAST_YEAR).rho().value(), within(1e-4));
        }
        List<Outcome> above = IntStream.rangeClosed(1, 39)
                .mapToObj(k -> Outcome.of(k, k, k, k, k, k))
                .toList();
        RetroBootstrap far = new RetroBootstrap(
                retro,
                Stream.concat(above.stream(), Stream.of(Outcome.failed(""))).toList());
        assertThat(far.pValue(Quantity.SSB, LAST_YEAR)).isEqualTo(0.05);
        assertThat(far.expected(Quantity.SSB, LAST_YEAR).value()).isCloseTo(20, within(1e-9));
    }

    @Test
    void tooManyPeelsAreRefused() {
        assertThatThrownBy(() -> Retro.of(FIT, 16, BATCH))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("at most 15 peels");
    }
}
