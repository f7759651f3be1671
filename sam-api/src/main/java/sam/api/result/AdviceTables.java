package sam.api.result;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import sam.api.result.Rounding.Amounts;
import sam.api.settings.AgreedPoint;
import sam.api.settings.CatchTableKeys;
import sam.api.settings.PastAdvice;
import sam.api.settings.ReferencePointSettings;

/** The tables of an advice sheet. Up to the base year, they have the assessment's own estimates. */
final class AdviceTables {
    private static final int STATUS_YEARS = 3;
    private static final Map<AgreedPoint, String> NAMES = new EnumMap<>(Map.of(
            AgreedPoint.FMSY, "FMSY",
            AgreedPoint.FMSY_LOWER, "FMSY lower",
            AgreedPoint.FMSY_UPPER, "FMSY upper",
            AgreedPoint.MSY_BTRIGGER, "MSY Btrigger"));
    private static final Set<AgreedPoint> OF_SSB = Set.of(AgreedPoint.BLIM, AgreedPoint.BPA, AgreedPoint.MSY_BTRIGGER);

    private final Fit fit;
    private final List<YearSummary> estimates;
    private final Forecast forecast;
    private final Rounding rounding;
    private final ReferencePointSettings points;

    AdviceTables(Fit fit, List<YearSummary> estimates, Forecast forecast, AdviceStyle style) {
        this.estimates = estimates;
        this.fit = fit;
        this.forecast = forecast;
        rounding = new Rounding(style, fit.assessment().settings().units());
        points = forecast.catchTable()
                .flatMap(CatchTable::points)
                .orElse(fit.assessment().settings().referencePoints().completed(forecast.estimatedPoints()));
    }

    List<ResultTable> all() {
        return forecast.catchTable()
                .map(table -> Stream.concat(
                        Stream.of(
                                status(table),
                                assumptions(),
                                AdviceSheet.of(table, fit.fbarAges(), rounding),
                                points(),
                                history(table),
                                summary(table)),
                        table.change().stream()
                                .flatMap(change ->
                                        change.tables(table.adviceYear(), rounding, catches(table)).stream())))
                .orElseGet(() -> Stream.of(assumptions()))
                .filter(table -> !table.rows().isEmpty())
                .toList();
    }

    private ResultTable assumptions() {
        Amounts ofCatch = rounding.weights(estimates.stream().map(YearSummary::totalCatch));
        Amounts ofRecruits = rounding.numbers(estimates.stream().map(YearSummary::recruitment));
        return ResultTable.of("advice-assumptions.csv", "The assumptions of the forecast", forecast.assumptions())
                .text("Variable", Assumption::variable)
                .rounded("Value", each -> switch (each.kind()) {
                    case RATE -> rounding.rate(each.value());
                    case WEIGHT -> ofCatch.of(each.value());
                    case NUMBERS -> ofRecruits.of(each.value());
                })
                .text("Source", Assumption::source)
                .build();
    }

    private ResultTable points() {
        return ResultTable.of("advice-points.csv", "The reference points", given().toList())
                .text("Reference point", AdviceTables::name)
                .rounded("Value", this::value)
                .text("Source", point -> isEstimated(point) ? "The EqSim procedure, on this fit." : "Given.")
                .build();
    }

    /** F in the last years with catches, and SSB up to the year after. */
    private ResultTable status(CatchTable table) {
        Map<Integer, YearSummary> years = new TreeMap<>();
        series(table).forEach(year -> years.put(year.year(), year));
        int last = Math.min(fit.stock().catchYears().last(), baseYear(table));
        ResultTable.Builder<AgreedPoint> status = ResultTable.of(
                        "stock-status.csv",
                        "The state of the stock and the fishery",
                        given().filter(point -> point != AgreedPoint.FMSY_LOWER && point != AgreedPoint.FMSY_UPPER)
                                .toList())
                .text("Indicator", point -> OF_SSB.contains(point) ? "SSB" : "F")
                .text("Reference point", AdviceTables::name)
                .rounded("Value", this::value);
        years.forEach((year, summary) -> {
            if (year > last - STATUS_YEARS && year <= last + 1) {
                status.text(year.toString(), point -> {
                    boolean ofSsb = OF_SSB.contains(point);
                    double estimate = (ofSsb ? summary.ssb() : summary.fbar()).value();
                    double reference = points.given(point).orElseThrow();
                    if (Double.isNaN(estimate) || year == (ofSsb ? last - STATUS_YEARS + 1 : last + 1)) {
                        return "";
                    }
                    return estimate > reference ? "above" : estimate < reference ? "below" : "at";
                });
            }
        });
        return status.build();
    }

    /** The past years, and then this year's advice. */
    private ResultTable history(CatchTable table) {
        List<PastAdvice> years = new ArrayList<>(forecast.settings().catchTable().stream()
                .flatMap(settings -> settings.values().get(CatchTableKeys.HISTORY).stream())
                .sorted(Comparator.comparingInt(PastAdvice::year))
                .toList());
        if (!years.isEmpty() && years.stream().noneMatch(past -> past.year() >= table.adviceYear())) {
            CatchOption advice = table.rows().get(0);
            years.add(new PastAdvice(
                    table.adviceYear(),
                    advice.name(),
                    OptionalDouble.of(advice.year().total().totalCatch().value()),
                    OptionalDouble.empty(),
                    OptionalDouble.empty()));
        }
        Amounts ofCatch = catches(table);
        return ResultTable.of("advice-history.csv", "The history of advice, TAC and catch", years)
                .whole("Year", PastAdvice::year)
                .text("Basis", PastAdvice::basis)
                .rounded("Advised catch", past -> ofCatch.of(past.advice().orElse(Double.NaN)))
                .rounded("TAC", past -> ofCatch.of(past.tac().orElse(Double.NaN)))
                .rounded(
                        "Official catch",
                        past -> ofCatch.of(past.officialCatch().orElse(Double.NaN)))
                .build();
    }

    private ResultTable summary(CatchTable table) {
        List<YearSummary> years = series(table);
        ResultTable.Builder<YearSummary> summary = ResultTable.of(
                        "advice-summary.csv", "The summary of the assessment", years)
                .whole("Year", YearSummary::year);
        Amounts ofRecruits = rounding.numbers(years.stream().map(YearSummary::recruitment));
        Amounts ofSsb = rounding.weights(years.stream().map(YearSummary::ssb));
        Amounts ofCatch = rounding.weights(years.stream().map(YearSummary::totalCatch));
        limits(summary, "Recruitment", YearSummary::recruitment, ofRecruits);
        limits(summary, "SSB", YearSummary::ssb, ofSsb);
        limits(summary, "F", YearSummary::fbar, rounding::rate);
        return summary.rounded(
                        "Modelled catch", year -> ofCatch.of(year.totalCatch().value()))
                .text("Source", year -> year.year() <= baseYear(table) ? "assessment" : "forecast")
                .build();
    }

    private static void limits(
            ResultTable.Builder<YearSummary> table,
            String name,
            Function<YearSummary, Estimate> quantity,
            Amounts amounts) {
        table.rounded(name, year -> amounts.of(quantity.apply(year).value()))
                .rounded(name + " low", year -> amounts.of(quantity.apply(year).low()))
                .rounded(name + " high", year -> amounts.of(quantity.apply(year).high()));
    }

    /** The assessment's years and then the forecast's, to the advice year. F and catch end with the catches. */
    private List<YearSummary> series(CatchTable table) {
        int lastCatch = fit.stock().catchYears().last();
        return Stream.concat(
                        estimates.stream()
                                .filter(year -> year.year() <= baseYear(table))
                                .map(year -> year.year() <= lastCatch
                                        ? year
                                        : unfished(year.year(), year.recruitment(), year.ssb(), year.tsb())),
                        Stream.concat(
                                        table.interim().stream().skip(1),
                                        table.rows().stream().limit(1).map(CatchOption::year))
                                .map(year -> unfished(year.year(), year.recruitment(), year.ssb(), year.tsb())))
                .toList();
    }

    private static YearSummary unfished(int year, Estimate recruitment, Estimate ssb, Estimate tsb) {
        return new YearSummary(year, recruitment, ssb, Estimate.NONE, Estimate.NONE, tsb);
    }

    private Amounts catches(CatchTable table) {
        return rounding.weights(
                table.rows().stream().map(row -> row.year().total().totalCatch()));
    }

    private static int baseYear(CatchTable table) {
        return table.adviceYear() - table.interim().size();
    }

    private Stream<AgreedPoint> given() {
        return Stream.of(AgreedPoint.values())
                .filter(point -> points.given(point).isPresent());
    }

    private boolean isEstimated(AgreedPoint point) {
        return forecast.estimatedPoints().containsKey(point);
    }

    /** A given point keeps its digits, and an estimated one is rounded as other estimates are. */
    private Optional<BigDecimal> value(AgreedPoint point) {
        double value = points.given(point).orElseThrow();
        if (!isEstimated(point)) {
            return Optional.of(rounding.given(value, OF_SSB.contains(point)));
        }
        return OF_SSB.contains(point)
                ? rounding.weights(estimates.stream().map(YearSummary::ssb)).of(value)
                : rounding.rate(value);
    }

    private static String name(AgreedPoint point) {
        return NAMES.getOrDefault(point, point.key());
    }
}
