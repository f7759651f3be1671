package sam.io.internal.export;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sam.api.InputException;
import sam.api.data.Stock;
import sam.api.result.Estimate;
import sam.api.result.Fit;
import sam.api.result.Forecast;
import sam.api.result.ForecastYear;
import sam.api.result.RhoRecord;
import sam.api.result.YearSummary;
import sam.api.settings.AgreedPoint;
import sam.api.settings.ModelSettings;
import sam.api.settings.ReferencePointSettings;
import sam.api.settings.StandardGraphsSettings;
import sam.api.settings.Units;

/** The XML that is uploaded to the ICES standard graphs: the stock's fields, then one record for each year. */
public final class StandardGraphs {
    private static final String HEAD = """
            <?xml version="1.0" encoding="utf-8" standalone="no"?>
            <Assessment xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" \
            xsi:noNamespaceSchemaLocation="ICES_Standard_Graphs.xsd">
            """;

    private static final String TONNES = "t";
    private static final String THOUSANDS = "NE3";

    private final StringBuilder body = new StringBuilder();
    private String indent = "  ";

    private final Units units;

    private StandardGraphs(Units units) {
        this.units = units;
    }

    /** The units that amounts are converted from. The file has thousands and tonnes. */
    public static Units units(ModelSettings settings) {
        return settings.units()
                .orElseThrow(
                        () -> new InputException(
                                "forecast.standardGraphs needs the units of the data; add a line such as 'units: {numbers: thousands, weights: kg}'"));
    }

    /** After the forecast's base year, recruitment and biomass are those that the advice rests on, and not the fit's. */
    public static StandardGraphs of(
            Fit fit, Forecast forecast, Optional<RhoRecord> rho, StandardGraphsSettings settings) {
        StandardGraphs xml = new StandardGraphs(units(fit.assessment().settings()));
        xml.describe(fit, forecast, settings);
        Stock stock = fit.stock();
        ObservedCatch caught = new ObservedCatch(stock);
        boolean discards = caught.hasDiscards();
        Map<Integer, ForecastYear> projected = projected(forecast);
        for (YearSummary year : fit.summary()) {
            xml.record("Fish_Data", () -> {
                Optional.ofNullable(projected.get(year.year()))
                        .ifPresentOrElse(
                                xml::population,
                                () -> xml.population(year.year(), year.recruitment(), year.tsb(), year.ssb()));
                xml.weight("Catches", caught.weight(ObservedCatch.Part.CATCH, year.year()));
                if (discards) {
                    xml.weight("Landings", caught.landings(year.year()));
                    xml.weight("Discards", caught.discards(year.year()));
                }
                if (year.year() <= stock.catchYears().last()) {
                    xml.estimate("FishingPressure", year.fbar(), 0);
                    xml.weight("CustomSeries1", year.totalCatch().value());
                }
            });
        }
        for (ForecastYear year : projected.values()) {
            if (year.year() > stock.years().last() && year.year() <= settings.assessmentYear()) {
                xml.record("Fish_Data", () -> xml.population(year));
            }
        }
        rho.ifPresent(each -> xml.record("Assessment_retro-bias", () -> xml.bias(stock, each)));
        return xml;
    }

    /** The years after the base year: of the catch table's interim and first row, or else of the first scenario. */
    private static Map<Integer, ForecastYear> projected(Forecast forecast) {
        Map<Integer, ForecastYear> byYear = new TreeMap<>();
        forecast.catchTable()
                .map(table -> Stream.concat(
                        table.interim().stream(), Stream.of(table.rows().get(0).year())))
                .orElseGet(() -> forecast.scenarios().values().stream().limit(1).flatMap(List::stream))
                .skip(1)
                .filter(ForecastYear::reachable)
                .forEach(year -> byYear.put(year.year(), year));
        return byYear;
    }

    /** Adds an element after those so far, such as the record of Mohn's rho. The action adds its fields. */
    public void record(String name, Runnable fields) {
        body.append("  <").append(name).append(">\n");
        indent = "    ";
        fields.run();
        indent = "  ";
        body.append("  </").append(name).append(">\n");
    }

    public void field(String name, String text) {
        String escaped = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
        body.append(indent + "<" + name + ">" + escaped + "</" + name + ">\n");
    }

    /** Without an exponent. A value that does not exist is left out. */
    public void field(String name, double value) {
        field(name, value, 0);
    }

    private void weight(String name, double value) {
        field(name, value, units.biomassExponent());
    }

    /** The value times a power of ten. */
    private void field(String name, double value, int exponent) {
        if (Double.isFinite(value)) {
            field(
                    name,
                    BigDecimal.valueOf(value)
                            .scaleByPowerOfTen(exponent)
                            .stripTrailingZeros()
                            .toPlainString());
        }
    }

    public String text() {
        return HEAD + body + "</Assessment>\n";
    }

    private void describe(Fit fit, Forecast forecast, StandardGraphsSettings settings) {
        ReferencePointSettings points =
                fit.assessment().settings().referencePoints().completed(forecast.estimatedPoints());
        BiConsumer<String, AgreedPoint> point =
                (name, which) -> points.given(which).ifPresent(value -> field(name, value));
        BiConsumer<String, AgreedPoint> biomass =
                (name, which) -> points.given(which).ifPresent(value -> weight(name, value));
        field("StockCode", settings.stockCode());
        field("AssessmentYear", settings.assessmentYear());
        field("StockCategory", settings.stockCategory());
        point.accept("FMGT_lower", AgreedPoint.FMSY_LOWER);
        point.accept("FMGT_upper", AgreedPoint.FMSY_UPPER);
        biomass.accept("MSYBtrigger", AgreedPoint.MSY_BTRIGGER);
        point.accept("FMSY", AgreedPoint.FMSY);
        biomass.accept("Blim", AgreedPoint.BLIM);
        biomass.accept("Bpa", AgreedPoint.BPA);
        point.accept("Flim", AgreedPoint.FLIM);
        point.accept("Fpa", AgreedPoint.FPA);
        field("Fage", fit.fbarAges().toString());
        field("ConfidenceIntervalDefinition", "95%");
        field("RecruitmentAge", fit.stock().ages().first());
        field("CatchesLandingsUnits", TONNES);
        field("RecruitmentDescription", "Recruitment");
        field("RecruitmentUnits", THOUSANDS);
        field("FishingPressureDescription", "F");
        field("StockSizeDescription", "SSB");
        field("StockSizeUnits", TONNES);
        field("NameSystemProducedFile", "SAM for Java");
        field("ContactPerson", settings.contactPerson());
        field("CustomSeriesName1", "Model catch");
        field("CustomSeriesType1", "Catch");
        field("CustomSeriesUnits1", TONNES);
        field("Purpose", settings.purpose());
        field("ModelType", "A");
        field("ModelName", "SAM");
    }

    private void bias(Stock stock, RhoRecord rho) {
        String intermediate = stock.years().last() > stock.catchYears().last() ? "Y" : "N";
        field("TerminalYear", stock.catchYears().last());
        field("RetroAssessment", rho.peels().size());
        field("Fbarrho", rho.fbar());
        field("SSBrhoYear", intermediate);
        field("SSBrho", rho.ssb());
        field("RecruitmentrhoYear", intermediate);
        field("Recruitmentrho", rho.recruitment());
        field(
                "Comments",
                "From peels " + rho.peels().stream().map(String::valueOf).collect(Collectors.joining(", ")));
    }

    private void population(ForecastYear year) {
        population(year.year(), year.recruitment(), year.tsb(), year.ssb());
    }

    private void population(int year, Estimate recruitment, Estimate tsb, Estimate ssb) {
        field("Year", year);
        estimate("Recruitment", recruitment, units.numbersExponent() - 3);
        estimate("TBiomass", tsb, units.biomassExponent());
        estimate("StockSize", ssb, units.biomassExponent());
    }

    private void estimate(String name, Estimate estimate, int exponent) {
        field("Low_" + name, estimate.low(), exponent);
        field(name, estimate.value(), exponent);
        field("High_" + name, estimate.high(), exponent);
    }
}
