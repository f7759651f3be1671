package sam.io.internal.result;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.result.AgeParameter;
import sam.api.result.DerivedValue;
import sam.api.result.Estimate;
import sam.api.result.FieldValue;
import sam.api.result.Fit;
import sam.api.result.FittedObservation;
import sam.api.result.ParameterEstimate;
import sam.api.result.RecruitmentPoint;
import sam.api.result.ResultTable;
import sam.api.result.SmootherSummary;
import sam.api.result.YearMeans;
import sam.api.result.YearSummary;

/** The tables of a fit. */
public final class FitTables {
    static final String SUMMARY = "summary.csv";
    static final String OBSERVATIONS = "observations.csv";
    public static final String PARAMETERS = "parameters.csv";
    public static final String FIELDS = "fields.csv";
    static final String EXPLOITATION = "exploitation.csv";
    private static final String DERIVED = "derived.csv";

    /** Those of {@link #of}, which a folder must have room for before there is a fit. */
    static final List<String> NAMES = List.of(
            SUMMARY,
            "at-age.csv",
            "at-age-fleets.csv",
            "stock-recruitment.csv",
            "age-parameters.csv",
            PARAMETERS,
            OBSERVATIONS,
            "catches.csv",
            EXPLOITATION,
            "smoothers.csv",
            DERIVED,
            FIELDS);

    private record Cell(int fleet, int year, int age, double f) {}

    private record Lambda(SmootherSummary curve, int index) {}

    private final Fit fit;
    private final Stock stock;

    private FitTables(Fit fit) {
        this.fit = fit;
        stock = fit.assessment().stock();
    }

    /** Takes, by fleet name, the years in which a fleet's table holds sums over several stocks. */
    public static List<ResultTable> of(Fit fit, Map<String, Range> summed) {
        FitTables tables = new FitTables(fit);
        return List.of(
                summary(fit.summary(), fit.means()),
                tables.atAge(),
                tables.atAgeByFleet(),
                tables.recruitmentCurve(),
                tables.ageParameters(),
                parameters(fit.parameters()),
                observations(fit.observations(), tables.stock::fleetName),
                ReportedCatch.table(fit, summed),
                exploitation(fit.exploitation()),
                tables.smoothers(),
                tables.derived(),
                fields(fit.fields(), FieldValue::fleet, tables.stock::fleetName));
    }

    /** With the columns of the bias-corrected means, if there are any. */
    static ResultTable summary(List<YearSummary> years, List<YearMeans> corrected) {
        ResultTable.Builder<YearSummary> table = ResultTable.of(SUMMARY, "The stock by year", years)
                .whole("year", YearSummary::year)
                .estimate("recruitment", YearSummary::recruitment)
                .estimate("ssb", YearSummary::ssb)
                .estimate("fbar", YearSummary::fbar)
                .estimate("catch", YearSummary::totalCatch)
                .estimate("tsb", YearSummary::tsb);
        if (!corrected.isEmpty()) {
            Map<Integer, YearMeans> byYear = corrected.stream().collect(Collectors.toMap(YearMeans::year, row -> row));
            Function<YearSummary, YearMeans> means = year -> Objects.requireNonNull(byYear.get(year.year()));
            table.number("recruitment_mean", year -> means.apply(year).recruitment())
                    .number("ssb_mean", year -> means.apply(year).ssb())
                    .number("fbar_mean", year -> means.apply(year).fbar())
                    .number("catch_mean", year -> means.apply(year).totalCatch())
                    .number("tsb_mean", year -> means.apply(year).tsb());
        }
        return table.build();
    }

    static ResultTable exploitation(Map<Integer, Estimate> rates) {
        return ResultTable.of(EXPLOITATION, "The exploitation rate", List.copyOf(rates.entrySet()))
                .whole("year", Map.Entry::getKey)
                .estimate("exploitation", Map.Entry::getValue)
                .build();
    }

    private ResultTable atAge() {
        Table numbers = fit.numbers();
        return ResultTable.of(
                        "at-age.csv",
                        "N and F at age",
                        cells(AgeParameter.NO_FLEET, fit.fishingMortality()).toList())
                .whole("year", Cell::year)
                .whole("age", Cell::age)
                .number("n", cell -> numbers.get(cell.year(), cell.age()))
                .number("f", Cell::f)
                .build();
    }

    /** With one catch fleet it would repeat at-age.csv, and so has no rows. */
    private ResultTable atAgeByFleet() {
        List<Fleet> fleets = fit.stock().catchFleets();
        List<Cell> cells = fleets.stream()
                .filter(fleet -> fleets.size() > 1)
                .flatMap(fleet -> cells(stock.number(fleet), fit.fishingMortality(fleet)))
                .toList();
        ResultTable.Builder<Cell> table =
                ResultTable.of("at-age-fleets.csv", "F at age by fleet", cells).whole("year", Cell::year);
        return fleet(table, Cell::fleet, stock::fleetName)
                .whole("age", Cell::age)
                .number("f", Cell::f)
                .build();
    }

    private static Stream<Cell> cells(int fleet, Table fishing) {
        return fishing.years().toList().stream()
                .flatMap(year -> fishing.ages().toList().stream()
                        .map(age -> new Cell(fleet, year, age, fishing.get(year, age))));
    }

    private ResultTable recruitmentCurve() {
        return ResultTable.of("stock-recruitment.csv", "The recruitment curve", fit.recruitmentCurve())
                .number("ssb", RecruitmentPoint::ssb)
                .estimate("recruitment", RecruitmentPoint::recruitment)
                .build();
    }

    private ResultTable ageParameters() {
        ResultTable.Builder<AgeParameter> table = ResultTable.of(
                        "age-parameters.csv", "Parameters by age", fit.ageParameters())
                .text("quantity", AgeParameter::quantity);
        return fleet(table, AgeParameter::fleet, stock::fleetName)
                .whole("age", AgeParameter::age, Fleet.NO_AGE)
                .estimate("estimate", "low", "high", AgeParameter::estimate)
                .build();
    }

    private ResultTable derived() {
        ResultTable.Builder<DerivedValue> table = ResultTable.of(
                        DERIVED, "Latent series and derived quantities", fit.derived())
                .text("quantity", DerivedValue::quantity);
        return fleet(table, DerivedValue::fleet, stock::fleetName)
                .whole("year", DerivedValue::year, DerivedValue.NO_YEAR)
                .whole("age", DerivedValue::age, Fleet.NO_AGE)
                .estimate("estimate", "low", "high", DerivedValue::estimate)
                .number("se", DerivedValue::standardError)
                .build();
    }

    static ResultTable parameters(List<ParameterEstimate> parameters) {
        return ResultTable.of(PARAMETERS, "Parameters", parameters)
                .text("name", ParameterEstimate::name)
                .estimate("estimate", "low", "high", ParameterEstimate::estimate)
                .text("scale", value -> word(value.scale()))
                .number("working", ParameterEstimate::working)
                .number("working_sd", ParameterEstimate::workingSd)
                .text("status", value -> word(value.status()))
                .build();
    }

    private static ResultTable observations(List<FittedObservation> cells, IntFunction<String> fleetName) {
        ResultTable.Builder<FittedObservation> table = ResultTable.of(
                        OBSERVATIONS, "Observed and predicted values", cells)
                .whole("year", FittedObservation::year);
        return fleet(table, FittedObservation::fleet, fleetName)
                .whole("age", FittedObservation::age, Fleet.NO_AGE)
                .number("observed", FittedObservation::observed)
                .number("predicted", FittedObservation::predicted)
                .number("sd", FittedObservation::sd)
                .build();
    }

    static ResultTable fields(List<FieldValue> cells, ToIntFunction<FieldValue> fleet, IntFunction<String> fleetName) {
        ResultTable.Builder<FieldValue> table =
                ResultTable.of(FIELDS, "Random fields of biology", cells).text("trait", cell -> word(cell.trait()));
        return fleet(table, fleet, fleetName)
                .whole("year", FieldValue::year)
                .whole("age", FieldValue::age)
                .number("observed", FieldValue::observed)
                .estimate("estimate", "low", "high", FieldValue::estimate)
                .build();
    }

    private ResultTable smoothers() {
        List<Lambda> lambdas = fit.smoothers().stream()
                .flatMap(curve -> IntStream.range(0, curve.lambdas().size()).mapToObj(i -> new Lambda(curve, i)))
                .toList();
        ResultTable.Builder<Lambda> table = ResultTable.of("smoothers.csv", "The smoothers' penalties", lambdas)
                .text("quantity", each -> each.curve().quantity());
        return fleet(table, each -> each.curve().fleet(), stock::fleetName)
                .text("smoother", each -> each.curve().smoother())
                .whole("coefficients", each -> each.curve().coefficients())
                .number("edf", each -> each.curve().degreesOfFreedom())
                .whole("penalty", each -> each.index() + 1)
                .number("lambda", each -> each.curve().lambdas().get(each.index()))
                .build();
    }

    private static <T> ResultTable.Builder<T> fleet(
            ResultTable.Builder<T> table, ToIntFunction<T> number, IntFunction<String> name) {
        return table.whole("fleet", number, AgeParameter.NO_FLEET)
                .text(
                        "fleet_name",
                        row -> number.applyAsInt(row) == AgeParameter.NO_FLEET
                                ? ""
                                : name.apply(number.applyAsInt(row)));
    }

    /** A constant as files spell it, such as {@code at-boundary}. */
    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
