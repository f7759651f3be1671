package sam.io.internal.result;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.result.AgeParameter;
import sam.api.result.FieldValue;
import sam.api.result.Fit;
import sam.api.result.FittedObservation;
import sam.api.result.ParameterEstimate;
import sam.api.result.SmootherSummary;
import sam.api.result.YearMeans;
import sam.api.result.YearSummary;
import sam.io.internal.text.CsvTable;

/** The CSV files of a fit. */
public final class FitTables {
    static final String SUMMARY = "summary.csv";
    public static final String PARAMETERS = "parameters.csv";
    public static final String FIELDS = "fields.csv";

    private static final Map<String, Function<FitTables, CsvTable>> TABLES = Map.of(
            SUMMARY,
            FitTables::summary,
            "at-age.csv",
            FitTables::atAge,
            "at-age-fleets.csv",
            FitTables::atAgeByFleet,
            "stock-recruitment.csv",
            FitTables::recruitmentCurve,
            "age-parameters.csv",
            FitTables::ageParameters,
            PARAMETERS,
            tables -> parameters(tables.fit.parameters()),
            "observations.csv",
            FitTables::observations,
            "catches.csv",
            tables -> ReportedCatch.table(tables.fit, tables.summed),
            "smoothers.csv",
            FitTables::smoothers,
            FIELDS,
            tables -> fields(tables.fit.fields(), tables::fleet));

    private static final List<String> QUANTITIES = List.of("recruitment", "ssb", "fbar", "catch", "tsb");

    private final Fit fit;

    private final Map<String, Range> summed;

    private FitTables(Fit fit, Map<String, Range> summed) {
        this.summed = summed;
        this.fit = fit;
    }

    public static Set<String> names() {
        return TABLES.keySet();
    }

    /** Takes, by fleet name, the years in which a fleet's table holds sums over several stocks. */
    public static void write(Fit fit, Map<String, Range> summed, Path folder) throws IOException {
        for (Map.Entry<String, Function<FitTables, CsvTable>> table : TABLES.entrySet()) {
            table.getValue().apply(new FitTables(fit, summed)).write(folder.resolve(table.getKey()));
        }
    }

    private CsvTable summary() {
        return summary(fit.summary(), fit.means());
    }

    /** With the columns of the bias-corrected means, if there are any. */
    public static CsvTable summary(List<YearSummary> years, List<YearMeans> corrected) {
        List<String> header = new ArrayList<>(List.of("year"));
        Map<Integer, YearMeans> means = corrected.stream().collect(Collectors.toMap(YearMeans::year, row -> row));
        for (String name : QUANTITIES) {
            header.addAll(List.of(name, name + "_low", name + "_high"));
        }
        if (!means.isEmpty()) {
            QUANTITIES.forEach(name -> header.add(name + "_mean"));
        }
        CsvTable table = new CsvTable(header.toArray(String[]::new));
        for (YearSummary year : years) {
            table.row().whole(year.year());
            List.of(year.recruitment(), year.ssb(), year.fbar(), year.totalCatch(), year.tsb())
                    .forEach(table::estimate);
            if (!means.isEmpty()) {
                YearMeans mean = Objects.requireNonNull(means.get(year.year()));
                DoubleStream.of(mean.recruitment(), mean.ssb(), mean.fbar(), mean.totalCatch(), mean.tsb())
                        .forEach(table::number);
            }
        }
        return table;
    }

    private CsvTable atAge() {
        CsvTable table = new CsvTable("year", "age", "n", "f");
        Table numbers = fit.numbers();
        Table fishing = fit.fishingMortality();
        for (int year : numbers.years()) {
            for (int age : numbers.ages()) {
                table.row()
                        .whole(year)
                        .whole(age)
                        .number(numbers.get(year, age))
                        .number(fishing.get(year, age));
            }
        }
        return table;
    }

    /** With one catch fleet it would repeat at-age.csv, and so has no rows. */
    private CsvTable atAgeByFleet() {
        CsvTable table = new CsvTable("year", "fleet", "fleet_name", "age", "f");
        List<Fleet> fleets = fit.stock().catchFleets();
        for (Fleet fleet : fleets.size() > 1 ? fleets : List.<Fleet>of()) {
            Table fishing = fit.fishingMortality(fleet);
            for (int year : fishing.years()) {
                for (int age : fishing.ages()) {
                    fleet(table.row().whole(year), fit.assessment().stock().number(fleet));
                    table.whole(age).number(fishing.get(year, age));
                }
            }
        }
        return table;
    }

    private CsvTable recruitmentCurve() {
        CsvTable table = new CsvTable("ssb", "recruitment", "recruitment_low", "recruitment_high");
        fit.recruitmentCurve().forEach(point -> table.row().number(point.ssb()).estimate(point.recruitment()));
        return table;
    }

    private CsvTable ageParameters() {
        CsvTable table = new CsvTable("quantity", "fleet", "fleet_name", "age", "estimate", "low", "high");
        for (AgeParameter value : fit.ageParameters()) {
            fleet(table.row().text(value.quantity()), value.fleet());
            table.number(age(value.age())).estimate(value.estimate());
        }
        return table;
    }

    public static CsvTable parameters(List<ParameterEstimate> parameters) {
        CsvTable table = new CsvTable("name", "estimate", "low", "high", "scale", "working", "working_sd", "status");
        for (ParameterEstimate value : parameters) {
            table.row().text(value.name()).estimate(value.estimate()).text(word(value.scale()));
            table.number(value.working()).number(value.workingSd()).text(word(value.status()));
        }
        return table;
    }

    private CsvTable observations() {
        CsvTable table = new CsvTable("year", "fleet", "fleet_name", "age", "observed", "predicted", "sd");
        for (FittedObservation cell : fit.observations()) {
            fleet(table.row().whole(cell.year()), cell.fleet());
            table.number(age(cell.age()))
                    .number(cell.observed())
                    .number(cell.predicted())
                    .number(cell.sd());
        }
        return table;
    }

    /** Takes the way to add the two cells of a fleet with a given number. */
    static CsvTable fields(List<FieldValue> cells, BiConsumer<CsvTable, Integer> fleet) {
        CsvTable table =
                new CsvTable("trait", "fleet", "fleet_name", "year", "age", "observed", "estimate", "low", "high");
        for (FieldValue cell : cells) {
            fleet.accept(table.row().text(word(cell.trait())), cell.fleet());
            table.whole(cell.year()).whole(cell.age()).number(cell.observed()).estimate(cell.estimate());
        }
        return table;
    }

    private CsvTable smoothers() {
        CsvTable table =
                new CsvTable("quantity", "fleet", "fleet_name", "smoother", "coefficients", "edf", "penalty", "lambda");
        for (SmootherSummary curve : fit.smoothers()) {
            for (int i = 0; i < curve.lambdas().size(); i++) {
                fleet(table.row().text(curve.quantity()), curve.fleet());
                table.text(curve.smoother()).whole(curve.coefficients()).number(curve.degreesOfFreedom());
                table.whole(i + 1).number(curve.lambdas().get(i));
            }
        }
        return table;
    }

    private void fleet(CsvTable table, int number) {
        if (number == AgeParameter.NO_FLEET) {
            table.text("").text("");
        } else {
            Stock stock = fit.assessment().stock();
            table.whole(number)
                    .text(
                            number == stock.tagNumber()
                                    ? "Tags"
                                    : stock.fleets().get(number - 1).name());
        }
    }

    public static double age(int age) {
        return age == Fleet.NO_AGE ? Double.NaN : age;
    }

    /** A constant as files spell it, such as {@code at-boundary}. */
    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
