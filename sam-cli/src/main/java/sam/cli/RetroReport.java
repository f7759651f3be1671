package sam.cli;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sam.api.InputException;
import sam.api.result.ByStock;
import sam.api.result.Fit;
import sam.api.result.ResultTable;
import sam.api.result.RhoRecord;
import sam.core.FittedModel;
import sam.diagnostics.Batch;
import sam.diagnostics.Quantity;
import sam.diagnostics.Refit;
import sam.diagnostics.Retro;
import sam.diagnostics.RetroBootstrap;
import sam.diagnostics.tables.RetroTables;
import sam.io.ResultFiles;

/** The files and the screen text of a retrospective analysis. */
record RetroReport(Retro retro, Optional<RetroBootstrap> bootstrap) {
    /** With fewer, the 2.5% and 97.5% points are merely the extremes, and no p can be below 0.05. */
    private static final int FEW_RUNS = 40;

    /** How many peels ICES asks for. */
    static final int USUAL_PEELS = 5;

    /** Runs the usual peels, or as many as the catches allow. It is empty, with a warning, if none converges. */
    static Optional<RhoRecord> forStandardGraphs(Fit fit, Batch batch, Terminal terminal) {
        int peels = Math.min(USUAL_PEELS, Retro.mostPeels(FittedModel.of(fit)));
        Optional<Retro> retro = peels < 1 ? Optional.empty() : Optional.of(Retro.of(fit, peels, batch));
        retro.ifPresent(each -> warnOfFailures(each.peels(), terminal));
        Optional<RhoRecord> rho =
                retro.map(RetroReport::rhoRecord).filter(each -> !each.peels().isEmpty());
        if (rho.isEmpty()) {
            terminal.warn(List.of("no peel could be fitted, so the standard graphs have no record of Mohn's rho"));
        }
        return rho;
    }

    /** Gives a stock's rho from its name and a number of peels, which are run once for all the stocks. */
    static BiFunction<String, Integer, RhoRecord> forAdjustment(FittedModel fit, Batch batch, Terminal terminal) {
        Map<Integer, ByStock<Retro>> done = new HashMap<>();
        return (stock, peels) -> {
            RhoRecord rho = rhoRecord(Objects.requireNonNull(done.computeIfAbsent(peels, count -> {
                        ByStock<Retro> retro = Retro.of(fit, count, batch);
                        warnOfFailures(retro.whole().peels(), terminal);
                        return retro;
                    })
                    .stocks()
                    .get(stock)));
            if (rho.peels().isEmpty()) {
                throw new InputException("no peel could be fitted, so the rhoAdjustment has no rho");
            }
            return rho;
        };
    }

    private static RhoRecord rhoRecord(Retro retro) {
        Retro.Rho ssb = retro.rho(Quantity.SSB, Retro.Convention.LAST_YEAR);
        return new RhoRecord(
                ssb.peels(),
                retro.rho(Quantity.RECRUITMENT, Retro.Convention.LAST_YEAR)
                        .rho()
                        .value(),
                ssb.rho().value(),
                retro.rho(Quantity.FBAR, Retro.Convention.LAST_CATCH_YEAR).rho().value());
    }

    private static void warnOfFailures(List<Refit> peels, Terminal terminal) {
        for (int number = 1; number <= peels.size(); number++) {
            Optional<String> failure = peels.get(number - 1).failure();
            if (failure.isPresent()) {
                terminal.warn(List.of("peel " + number + " failed, and is left out of rho: " + failure.get()));
            }
        }
    }

    void write(Terminal terminal, ResultFiles files) {
        warnOfFailures(retro.peels(), terminal);
        List<ResultTable> tables = series(terminal, files);
        Refits.noteWarnings(terminal, ResultTable.find(tables, "retro-peels.csv"), "peels");
        if (bootstrap.isPresent()) {
            ResultTable runs = ResultTable.find(tables, "retro-bootstrap.csv");
            Refits.noteTroubles(terminal, runs, "bootstrap runs");
            if (Refits.count(runs, "converged") < FEW_RUNS) {
                terminal.warn(List.of("fewer than " + FEW_RUNS + " bootstrap runs give a range that is too narrow"));
            }
        }
    }

    /** Adds the tables and prints rho, without the warnings. */
    List<ResultTable> series(Terminal terminal, ResultFiles files) {
        List<ResultTable> tables = RetroTables.of(retro, bootstrap);
        files.tables(tables);
        List<Integer> years =
                retro.rho(Quantity.SSB, Retro.Convention.LAST_YEAR).years();
        List<Integer> catchYears =
                retro.rho(Quantity.SSB, Retro.Convention.LAST_CATCH_YEAR).years();
        ResultTable rhos = ResultTable.find(tables, "mohn.csv");
        if (years.equals(catchYears)) {
            terminal.report(screen(rhos, years, "last year, which has catches"));
        } else {
            terminal.report(screen(rhos, years, "last year"));
            terminal.report(List.of(""));
            terminal.report(screen(ResultTable.find(tables, "mohn-catch-year.csv"), catchYears, "last catch year"));
        }
        return tables;
    }

    private List<String> screen(ResultTable rhos, List<Integer> years, String which) {
        if (years.isEmpty()) {
            return List.of("No peel converged, so there is no rho.");
        }
        TableView view = new TableView(rhos, row -> !Double.isNaN(row.number("rho")))
                .left("", row -> Refits.label(row.text("quantity")))
                .fixed("rho", "rho", 3)
                .right("Joint-fit limits", row -> range(row, ""));
        if (bootstrap.isPresent()) {
            view.right("Range by chance", row -> range(row, "bootstrap_")).fixed("p", "bootstrap_p", 3);
        }
        int peels = retro.peels().size();
        String count = (years.size() < peels ? years.size() + " of " : "") + peels;
        String title = "Mohn's rho from " + count + (peels == 1 ? " peel" : " peels") + ", each in its " + which + ": "
                + years.stream().map(String::valueOf).collect(Collectors.joining(", "));
        return Stream.concat(Stream.of(title), view.lines().stream()).toList();
    }

    private static String range(ResultTable.Row row, String prefix) {
        return Numbers.fixed(row.number(prefix + "low"), 3) + " to " + Numbers.fixed(row.number(prefix + "high"), 3);
    }
}
