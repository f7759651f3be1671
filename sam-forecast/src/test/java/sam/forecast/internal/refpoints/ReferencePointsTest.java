package sam.forecast.internal.refpoints;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static sam.forecast.internal.refpoints.TwoFleets.YEARS;
import static sam.forecast.internal.refpoints.TwoFleets.settings;
import static sam.forecast.internal.refpoints.TwoFleets.simulated;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sam.api.Assessment;
import sam.api.InputException;
import sam.api.Range;
import sam.api.data.Covariate;
import sam.api.data.Stock;
import sam.api.result.Estimate;
import sam.api.result.Fit;
import sam.api.settings.AgreedPoint;
import sam.api.settings.CovariateEffect;
import sam.api.settings.ParameterRule;
import sam.api.settings.ReferencePointSettings;
import sam.api.settings.StochasticSettings;
import sam.core.Sam;
import sam.forecast.refpoints.LongTerm;
import sam.forecast.refpoints.ReferencePoints;

/** From fits of a simulated stock with two catch fleets. */
class ReferencePointsTest {
    private static final Sam SAM = Sam.create().withThreads(1);
    private static final Stock STOCK = simulated(true);

    /**
     * Follows one cohort with the fit's own F. In 2017-2020 the stock weight averages 1.275 × age. Only Nets catch age 1,
     * only Trawls the others, and each has its own weights and share of F before spawning.
     */
    @ParameterizedTest
    @CsvSource({"true, false", "false, true"})
    void theAmountsAtAPointFollowFromTheFit(boolean plusGroup, boolean landings) {
        ReferencePointSettings asked = new ReferencePointSettings(
                Optional.of(new Range(2017, 2020)),
                Optional.of(new Range(2019, 2020)),
                landings,
                List.of(60.0),
                List.of(),
                Optional.empty(),
                Map.of(AgreedPoint.BLIM, 100.0));
        Fit fit = SAM.fit(new Assessment(
                simulated(plusGroup), settings(plusGroup).referencePoints(asked).build()));
        assertThat(fit.failure()).isEmpty();
        ReferencePoints found = ReferencePoints.of(fit, 0, 1);
        LongTerm point = found.find("F60spr").orElseThrow().stock();

        double scale = point.fbar()
                / (fit.year(2019).fbar().value() + fit.year(2020).fbar().value());
        double alive = 1;
        double ssb = 0;
        double caught = 0;
        for (int life = 1; life <= (plusGroup ? 200 : 3); life++) {
            int age = Math.min(life, 3);
            double f = scale
                    * (fit.fishingMortality().get(2019, age)
                            + fit.fishingMortality().get(2020, age));
            double weight = age == 1 ? (landings ? 0.7 * 0.9 : 0.8) : (landings ? 0.7 * 2.5 : 2) * age;
            ssb += alive * 1.275 * age * 0.25 * age * Math.exp(-0.5 * 0.2 - (age == 1 ? 0.1 : 0.4) * f);
            caught += alive * weight * f / (f + 0.2) * (1 - Math.exp(-f - 0.2));
            alive *= Math.exp(-f - 0.2);
        }
        assertThat(point.ssbPerRecruit()).isCloseTo(ssb, withinPercentage(1e-7));
        assertThat(point.yieldPerRecruit()).isCloseTo(caught, withinPercentage(1e-7));
        assertThat(point.recruitment()).isCloseTo(parameter(fit, "recruitment.level"), withinPercentage(1e-7));

        Estimate last = fit.year(2020).ssb();
        assertThat(found.find("Bpa").orElseThrow().stock().ssb())
                .isCloseTo(100 * Math.pow(last.high() / last.low(), 1.645 / 4), withinPercentage(1e-7));
        assertThat(found.find("Fp05")).isEmpty();
    }

    /** The covariate is the year less 2000, in decades, and the default average years are 2016-2020. */
    @Test
    void covariatesAreHeldAtTheirRecentMean() {
        Covariate warmth = new Covariate(
                "warmth",
                YEARS.toList().stream().collect(Collectors.toMap(year -> year, year -> (year - 2000) / 10.0)));
        Stock stock = new Stock(STOCK.name(), STOCK.fleets(), STOCK.biology(), List.of(), List.of(warmth));
        Fit fit = SAM.fit(new Assessment(
                stock,
                settings(true)
                        .recruitmentCovariates(List.of(new CovariateEffect("warmth", 0, "")))
                        .build()));
        assertThat(ReferencePoints.of(fit, 0, 1)
                        .find("F35spr")
                        .orElseThrow()
                        .stock()
                        .recruitment())
                .isCloseTo(
                        parameter(fit, "recruitment.level")
                                * Math.exp(1.8 * parameter(fit, "recruitment.slope.warmth")),
                        withinPercentage(1e-7));
    }

    /** The sd of survival is fixed, since its uncertainty widens the simulated limits and not the deterministic ones. */
    @Test
    void aSeedGivesTheSamePointsOnAnyNumberOfThreads() {
        Fit fit = SAM.fit(new Assessment(
                STOCK,
                settings(true)
                        .parameterRules(List.of(ParameterRule.fixed("survival-sd.2-3", 0.1)))
                        .referencePoints(simulating(OptionalDouble.of(0.25)))
                        .build()));
        ReferencePoints one = ReferencePoints.of(fit, 7, 1);
        assertThat(ReferencePoints.of(fit, 7, 3)).isEqualTo(one);
        assertThat(ReferencePoints.of(fit, 8, 1).find("Fp05")).isPresent().isNotEqualTo(one.find("Fp05"));
        Estimate simulated = one.find("F35spr.q25").orElseThrow().fbar();
        Estimate exact = one.find("F35spr").orElseThrow().fbar();
        assertThat(simulated.value()).isCloseTo(exact.value(), withinPercentage(5));
        assertThat(Math.log(simulated.high() / simulated.low()))
                .isCloseTo(Math.log(exact.high() / exact.low()), withinPercentage(50));
    }

    @Test
    void theMeanOfHeavyTailsIsRefused() {
        Fit fit = SAM.fit(new Assessment(
                STOCK,
                settings(true)
                        .processHeavyTails(Map.of(1, 0.1))
                        .referencePoints(simulating(OptionalDouble.empty()))
                        .build()));
        assertThatThrownBy(() -> ReferencePoints.of(fit, 0, 1))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("mean yield is infinite");
    }

    private static ReferencePointSettings simulating(OptionalDouble quantile) {
        return new ReferencePointSettings(
                Optional.empty(),
                Optional.empty(),
                false,
                List.of(35.0),
                List.of(),
                Optional.of(new StochasticSettings(quantile, 10, 40, 40, 0, 0)),
                Map.of(AgreedPoint.BLIM, 1000.0));
    }

    private static double parameter(Fit fit, String name) {
        return fit.parameters().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow()
                .estimate()
                .value();
    }
}
