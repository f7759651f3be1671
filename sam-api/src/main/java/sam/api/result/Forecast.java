package sam.api.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import sam.api.data.Stock;
import sam.api.settings.AgreedPoint;
import sam.api.settings.ForecastSettings;

/**
 * The results of a forecast.
 *
 * @param settings as they were used, with every default filled in
 * @param scenarios each one's years from the base year on, by name
 * @param notes where each year's biology came from, and what else was assumed
 * @param baseYears the base year as advice shows it, by scenario: with the assessment's own estimates in place of the
 *     medians of the draws, wherever the forecast does not change them. The catch table's first row has one too, unless a scenario has its name
 * @param estimatedPoints the ICES reference points that stood in for those that were not given
 */
public record Forecast(
        ForecastSettings settings,
        Map<String, List<ForecastYear>> scenarios,
        Optional<CatchTable> catchTable,
        List<String> warnings,
        List<String> notes,
        List<Assumption> assumptions,
        Map<String, ForecastYear> baseYears,
        Map<AgreedPoint, Double> estimatedPoints) {
    public Forecast {
        baseYears = Collections.unmodifiableMap(new LinkedHashMap<>(baseYears));
        estimatedPoints = Collections.unmodifiableMap(new LinkedHashMap<>(estimatedPoints));
        assumptions = List.copyOf(assumptions);
        Map<String, List<ForecastYear>> copy = new LinkedHashMap<>();
        scenarios.forEach((name, years) -> copy.put(name, List.copyOf(years)));
        scenarios = Collections.unmodifiableMap(copy);
        warnings = List.copyOf(warnings);
        notes = List.copyOf(notes);
    }

    /** A forecast with no table of assumptions. */
    public Forecast(
            ForecastSettings settings,
            Map<String, List<ForecastYear>> scenarios,
            Optional<CatchTable> catchTable,
            List<String> warnings,
            List<String> notes) {
        this(settings, scenarios, catchTable, warnings, notes, List.of(), Map.of(), Map.of());
    }

    /** A forecast with no notes. */
    public Forecast(
            ForecastSettings settings,
            Map<String, List<ForecastYear>> scenarios,
            Optional<CatchTable> catchTable,
            List<String> warnings) {
        this(settings, scenarios, catchTable, warnings, List.of());
    }

    /** The tables that the command writes for the forecast of this fit: its years, the {@link #adviceSheet}, and its notes. */
    public List<ResultTable> tables(Fit fit) {
        return tables(fit, fit.summary());
    }

    /** The same for an ensemble, from its first model and its own estimates by year. */
    public List<ResultTable> tables(Fit fit, List<YearSummary> estimates) {
        Stock stock = fit.stock();
        List<ResultTable> tables = new ArrayList<>(
                ForecastTables.of(this, name -> stock.number(stock.fleet(name).orElseThrow())));
        tables.addAll(new AdviceTables(fit, estimates, this, AdviceStyle.ROUNDED).all());
        tables.add(ResultTable.of("forecast-notes.csv", "What the forecast assumes", notes)
                .text("note", note -> note)
                .build());
        return List.copyOf(tables);
    }

    /**
     * The tables of the advice sheet for the fit that this is the forecast of, rounded as ICES prints them. In their order:
     * {@code stock-status.csv}, {@code advice-assumptions.csv}, {@code catch-scenarios.csv}, {@code advice-points.csv},
     * {@code advice-history.csv}, {@code advice-summary.csv}, and with an {@link AdviceChange}, {@code advice-change.csv}
     * and {@code advice-change-at-age.csv}. One that would have no rows is left out, and without a
     * catch table so are all but the assumptions.
     */
    public List<ResultTable> adviceSheet(Fit fit) {
        return adviceSheet(fit, AdviceStyle.ROUNDED);
    }

    /** The same tables in another style. Numbers within a text, and the values at age, keep the units of the data. */
    public List<ResultTable> adviceSheet(Fit fit, AdviceStyle style) {
        return new AdviceTables(fit, fit.summary(), this, style).all();
    }

    /** The tables by year alone, whose fleets have names but no numbers. They are those of a total of stocks. */
    public List<ResultTable> tables() {
        return ForecastTables.of(this, name -> AgeParameter.NO_FLEET);
    }
}
