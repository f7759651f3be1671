package sam.bench.mixing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import sam.api.Assessment;
import sam.api.AssessmentModel;
import sam.api.Matrix;
import sam.api.Range;
import sam.api.data.Biology;
import sam.api.data.Fishery;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.result.Estimate;
import sam.api.settings.Choice;
import sam.api.settings.FleetSettings;
import sam.api.settings.ModelSettings;
import sam.core.FittedModel;
import sam.multistock.settings.ErrorCorrelation;
import sam.multistock.settings.ScaledFishing;
import sam.multistock.settings.SharedParameter;
import sam.multistock.settings.SummedFleet;

/** Two simulated stocks: their data, the model that they follow, and the truth. */
public final class MixedStocks {
    static final String CATCH = "Catch";

    private static final String SPAWNING = "Spawning";
    private static final String AUTUMN = "Autumn";
    private static final double CATCH_SD = 0.1;
    private static final double SURVEY_SD = 0.2;
    private static final double AUTUMN_Q = 0.02;
    private static final double AUTUMN_TIME = 0.75;
    private static final double AVAILABILITY = 1.5;
    private static final Choice CONSTANT = Choice.of("constant");

    private final MixingCase kind;
    private final RandomGenerator random;
    private final Populations truth;
    private final AssessmentModel assessment;

    /** A true value, and where a fit has its estimate. */
    public record Known(String name, double value, Function<FittedModel, Estimate> estimate) {}

    public MixedStocks(MixingCase kind, long seed) {
        this.kind = kind;
        random = new SplittableRandom(seed);
        truth = new Populations(kind, random);
        assessment = linked(observed()).build();
    }

    public AssessmentModel assessment() {
        return assessment;
    }

    /** The true SSB of a stock. */
    public double ssb(String stock, int year) {
        return truth.ssb(Populations.STOCKS.indexOf(stock), year);
    }

    /** The parameters that this case adds to the stocks' own. */
    public List<Known> known() {
        Known availability = curve("availability.Autumn.coastal", 1, AVAILABILITY);
        Known haulSd = parameter("haul-sd", Samples.HAUL_SD);
        return switch (kind) {
            case CORRELATED ->
                List.of(
                        parameter("stock-correlation.recruitment.offshore.coastal", Populations.RECRUITMENT_RHO),
                        curve("stock-correlation.survival.offshore.coastal", 2, Populations.SURVIVAL_RHO));
            case SHARED ->
                List.of(coastal("survival-sd", 0, Populations.SURVIVAL_SD), coastal("catchability", 3, AUTUMN_Q));
            case SUMMED -> List.of(availability);
            case WALK ->
                List.of(
                        availability,
                        curve("fishing-ratio.coastal.Catch", 1, Populations.RATIO),
                        parameter("fishing-ratio-sd.coastal.Catch", Populations.WALK_SD));
            case SMOOTH ->
                List.of(
                        curve(
                                "fishing-ratio.coastal.Catch",
                                4,
                                Populations.RATIO * Math.exp(3 * Populations.RATIO_PER_AGE)),
                        curve(
                                "fishing-ratio-by-year.coastal.Catch",
                                Populations.YEARS.first() + 20,
                                Math.exp(2 * Populations.RATIO_PER_DECADE)));
            case GENOTYPES -> List.of(haulSd, parameter("allele.coastal.snp1.A", Samples.frequency(1, 0)));
            case MEASUREMENTS ->
                List.of(
                        haulSd,
                        parameter("measurement-mean.coastal.vertebrae", Samples.meanVertebrae(1)),
                        parameter("measurement-sd.coastal.vertebrae", Samples.MEASUREMENT_SD),
                        parameter("measurement-correlation.vertebrae.otolith", Samples.MEASUREMENT_RHO));
            case MAPPED -> List.of(haulSd, parameter("unassessed-ratio.visitors", Samples.UNASSESSED_RATIO));
        };
    }

    private static Known parameter(String name, double value) {
        return new Known(
                name,
                value,
                fit -> fit.parameters().stream()
                        .filter(each -> each.name().equals(name))
                        .findFirst()
                        .orElseThrow()
                        .estimate());
    }

    private static Known curve(String name, int at, double value) {
        return new Known(
                name + " at " + at,
                value,
                fit -> fit.curves().stream()
                        .filter(each -> each.name().equals(name) && each.at() == at)
                        .findFirst()
                        .orElseThrow()
                        .estimate());
    }

    private static Known coastal(String quantity, int fleet, double value) {
        return new Known(
                quantity,
                value,
                fit -> fit.stock("coastal").ageParameters().stream()
                        .filter(each -> each.quantity().equals(quantity) && each.fleet() == fleet)
                        .findFirst()
                        .orElseThrow()
                        .estimate());
    }

    private AssessmentModel.Builder observed() {
        Table summedCatch = noisy(CATCH_SD, (year, age) -> truth.caught(0, year, age) + truth.caught(1, year, age));
        Table summedSurvey = noisy(
                SURVEY_SD,
                (year, age) -> AUTUMN_Q
                        * (truth.numbers(0, year, age, AUTUMN_TIME)
                                + AVAILABILITY * truth.numbers(1, year, age, AUTUMN_TIME)));
        ModelSettings settings = ModelSettings.builder()
                .fbar(new Range(3, 5))
                .recruitment(Choice.of("constant"))
                .allFleets(FleetSettings.builder()
                        .catchability(CONSTANT)
                        .sd(CONSTANT)
                        .build())
                .build();
        AssessmentModel.Builder joint = AssessmentModel.builder("Twinfish");
        for (String name : Populations.STOCKS) {
            int s = Populations.STOCKS.indexOf(name);
            Table weight = table((year, age) -> Populations.weight(s, age));
            Table zero = table((year, age) -> 0);
            List<Fleet> fleets = new ArrayList<>();
            fleets.add(Fleet.catches(
                    CATCH,
                    kind.isSummed() ? summedCatch : noisy(CATCH_SD, (year, age) -> truth.caught(s, year, age)),
                    new Fishery(weight, weight, weight, table((year, age) -> 1), zero)));
            if (kind != MixingCase.MEASUREMENTS) {
                fleets.add(Fleet.survey(
                        SPAWNING,
                        noisy(SURVEY_SD, (year, age) -> 0.01 * (1 + s) * truth.numbers(s, year, age, 0.2)),
                        0.2));
            }
            fleets.add(Fleet.survey(
                    AUTUMN,
                    kind.isSummed()
                            ? summedSurvey
                            : noisy(SURVEY_SD, (year, age) -> AUTUMN_Q * truth.numbers(s, year, age, AUTUMN_TIME)),
                    AUTUMN_TIME));
            Biology biology = new Biology(
                    table((year, age) -> Populations.M),
                    weight,
                    table((year, age) -> Populations.maturity(s, age)),
                    zero);
            joint.stock(name, new Assessment(new Stock(name, fleets, biology), settings));
        }
        return joint;
    }

    private AssessmentModel.Builder linked(AssessmentModel.Builder joint) {
        if (kind == MixingCase.CORRELATED) {
            joint.correlations(List.of(
                    new ErrorCorrelation.Recruits(List.of(), false, ""),
                    new ErrorCorrelation.Survivors(List.of(), Optional.empty(), CONSTANT, "")));
        }
        if (kind == MixingCase.SHARED) {
            joint.shared(List.of(
                    SharedParameter.of("survival-sd", Populations.STOCKS),
                    SharedParameter.of("catchability." + AUTUMN, Populations.STOCKS)));
        }
        if (kind.isSummed()) {
            joint.sums(List.of(
                    SummedFleet.of(CATCH),
                    new SummedFleet(AUTUMN, List.of(), Optional.empty(), false, Optional.of(CONSTANT), "")));
        }
        if (kind.walks()) {
            joint.scaledFishing(List.of(ScaledFishing.walk("coastal", "offshore")));
        }
        if (kind == MixingCase.SMOOTH) {
            joint.scaledFishing(List.of(new ScaledFishing(
                    "coastal",
                    "offshore",
                    Choice.of("b-spline"),
                    Optional.of(Choice.of("b-spline")),
                    Optional.empty(),
                    false,
                    "")));
        }
        return joint.composition(kind.hasSamples() ? new Samples(kind, truth, random).draw() : null);
    }

    private Table noisy(double sd, Matrix.Entries median) {
        return table((year, age) -> median.at(year, age) * Math.exp(sd * random.nextGaussian()));
    }

    private static Table table(Matrix.Entries cell) {
        return Table.of(Populations.YEARS, Populations.AGES, cell);
    }
}
