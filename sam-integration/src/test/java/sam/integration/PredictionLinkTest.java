package sam.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sam.api.AgeSet;
import sam.api.Assessment;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.observation.ObservationVariance;
import sam.api.observation.StockYear;
import sam.api.result.Fit;
import sam.api.settings.Choice;
import sam.api.settings.FleetSettings;
import sam.api.settings.Smoothing;
import sam.autodiff.Var;
import sam.core.Sam;
import sam.core.smoothing.GroupsSmoother;
import sam.predvar.PredictionLink;
import sam.testkit.internal.Sample;
import sam.testkit.internal.SimulatedStock;
import sam.testkit.internal.Simulator;
import sam.testkit.internal.StandInModel;

class PredictionLinkTest {
    private static final Sam SAM = Sam.create();
    private static final Choice CONSTANT = Choice.of("constant");
    private static final Map<String, Double> VALUES =
            Map.of("link-alpha", 3.0, "link-beta", 1.5, "observation-sd", 0.25);

    private final StandInModel model = new StandInModel(
            SAM.catalogue(),
            Simulator.SURVEY,
            unknown -> Var.of(unknown.scale().toWorking(VALUES.get(unknown.name()))));

    @Test
    void theVarianceOnTheNaturalScaleIsAlphaTimesAPowerOfTheMean() {
        // 3 * 100^1.5 / 100^2 = 0.3 is the squared CV, which is exp(sd^2) - 1 for a lognormal.
        assertThat(Math.expm1(Math.pow(sd(define(null, null), 1, false), 2))).isCloseTo(0.3, within(1e-12));
    }

    @Test
    void aWeightedObservationTakesAlphaAsItsSd() {
        assertThat(sd(define(null, null), 1, true)).isCloseTo(3, within(1e-12));
    }

    @Test
    void agesOutsideTheLinkAreReportedAsSdsIfTheyShareNothingWithIt() {
        ObservationVariance.Spread spread = define(Choice.of("groups", GroupsSmoother.Options.of("1-2", "3-6")), "3-6");
        assertThat(sd(spread, 2, false)).isCloseTo(0.25, within(1e-12));
        assertThat(sd(spread, 3, false)).isCloseTo(Math.sqrt(Math.log(1.3)), within(1e-12));
        assertThat(declared()).containsExactlyInAnyOrder("link-alpha 3-6", "link-beta 3-6", "observation-sd 1-2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"constant", "cubic-regression"})
    void aCurveThatCrossesTheEdgeOfTheLinkStaysOneCurve(String smoother) {
        assertThat(sd(define(Choice.of(smoother), "3-6"), 2, false)).isCloseTo(3, within(1e-9));
        assertThat(declared()).containsExactlyInAnyOrder("link-alpha 1-6", "link-beta 3-6");
    }

    @Test
    void aFitAppliesTheLinkToUnweightedObservationsAtAgeOnly() {
        Stock stock = new Simulator(1).index(StockYear::ssb).run().stock();
        Table weights = Table.of(Simulator.YEARS, Simulator.AGES, (year, age) -> year < 1986 ? 0.04 : Double.NaN);
        List<Fleet> fleets = new ArrayList<>(stock.fleets());
        fleets.set(1, fleets.get(1).withWeights(weights));
        FleetSettings linked = FleetSettings.builder()
                .observationVariance(Choice.of("prediction-link"))
                .build();
        Fit fit = SAM.fit(new Assessment(
                stock.withFleets(fleets),
                SimulatedStock.settings()
                        .fleet(Simulator.SURVEY, linked)
                        .fleet(Simulator.INDEX, linked)
                        .build()));
        assertThat(fit.failure()).isEmpty();

        double alpha = estimate(fit, "link-alpha", 2);
        double beta = estimate(fit, "link-beta", 2);
        assertThat(fit.observations())
                .filteredOn(cell -> cell.fleet() == 2)
                .hasSize(240)
                .allSatisfy(cell -> assertThat(cell.sd())
                        .isCloseTo(
                                cell.year() < 1986
                                        ? alpha / 0.2
                                        : Math.sqrt(Math.log1p(alpha * Math.pow(cell.predicted(), beta - 2))),
                                within(1e-9)));
        assertThat(fit.observations())
                .filteredOn(cell -> cell.fleet() == 4)
                .hasSize(40)
                .allSatisfy(cell -> assertThat(cell.sd()).isCloseTo(estimate(fit, "observation-sd", 4), within(1e-9)));
    }

    private ObservationVariance.Spread define(Smoothing alpha, String ages) {
        return new PredictionLink()
                .define(new PredictionLink.Options(alpha, CONSTANT, ages == null ? null : AgeSet.parse(ages)), model);
    }

    private List<String> declared() {
        return model.curves().stream()
                .map(curve -> curve.quantity() + " "
                        + new AgeSet(List.copyOf(curve.working().keySet())))
                .toList();
    }

    private static double sd(ObservationVariance.Spread spread, int age, boolean weighted) {
        return spread.sd(new Sample(2000, age, Var.of(Math.log(100)), weighted)).value();
    }

    private static double estimate(Fit fit, String quantity, int fleet) {
        return fit.ageParameters().stream()
                .filter(row -> row.quantity().equals(quantity) && row.fleet() == fleet)
                .findFirst()
                .orElseThrow()
                .estimate()
                .value();
    }
}
