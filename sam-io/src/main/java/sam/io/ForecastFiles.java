package sam.io;

import java.util.Map;
import java.util.Optional;
import sam.api.plugin.Catalogue;
import sam.api.result.ByStock;
import sam.api.result.Fit;
import sam.api.result.Forecast;
import sam.api.result.ModelResults;
import sam.api.result.RhoRecord;
import sam.api.settings.ForecastSettings;
import sam.api.settings.ModelSettings;
import sam.io.internal.export.AdviceFiles;
import sam.io.internal.export.StandardGraphs;
import sam.io.internal.export.TafTables;
import sam.io.internal.result.ModelCopy;
import sam.io.internal.result.ReportedCatch;

/** The files of a forecast: its tables, its record, the advice sheet, and the exports for ICES. */
public final class ForecastFiles {
    private ForecastFiles() {}

    /**
     * Checks, before a fit is spent on it, that the settings hold what the files need.
     *
     * @throws sam.api.InputException if they ask for the standard graphs, and give no units
     */
    public static void check(ModelSettings settings) {
        if (settings.forecast().flatMap(ForecastSettings::standardGraphs).isPresent()) {
            StandardGraphs.units(settings);
        }
    }

    /** Adds them to those of a command, with any record of rho in the standard graphs. */
    public static void add(
            Fit fit, Forecast forecast, Optional<RhoRecord> rho, Catalogue catalogue, ResultFiles files) {
        files.tables(forecast.tables(fit));
        AdviceFiles.of(fit.stock().name(), fit, forecast, ReportedCatch.table(fit, Map.of()))
                .forEach(files::bytes);
        ModelSettings settings = fit.assessment().settings().toBuilder()
                .forecast(forecast.settings())
                .build();
        files.text("forecast.yaml", new ModelCopy(fit.assessment(), catalogue).yaml(settings, ModelCopy.DATA));
        files.tables(TafTables.of(fit));
        forecast.settings()
                .standardGraphs()
                .ifPresent(graphs -> files.text(
                        "standard-graphs.xml",
                        StandardGraphs.of(fit, forecast, rho, graphs).text()));
    }

    /** Adds the tables of several stocks: the total's at the top, and each stock's in its folder. */
    public static void add(ModelResults fit, ByStock<Forecast> forecast, ResultFiles files) {
        forecast.total().ifPresent(total -> files.tables(total.tables()));
        forecast.stocks().forEach((name, own) -> {
            ResultFiles tables = new ResultFiles("forecast").warnings(own.warnings());
            tables.tables(own.tables(fit.stock(name)));
            AdviceFiles.of(name, fit.stock(name), own, ReportedCatch.table(fit, name))
                    .forEach(tables::bytes);
            files.include(tables.inStock(fit.model(), name));
        });
    }
}
