package sam.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sam.api.result.Estimate;
import sam.api.result.Fit;
import sam.diagnostics.Batch;
import sam.diagnostics.Quantity;
import sam.diagnostics.Refit;
import sam.diagnostics.Retro;
import sam.diagnostics.RetroBootstrap;
import sam.io.internal.export.RhoRecord;
import sam.io.internal.result.ResultFiles;
import sam.io.internal.text.CsvTable;

/** The files and the screen text of a retrospective analysis. */
record RetroReport(
        List<Refit> peels,
        BiFunction<Quantity, Retro.Convention, Retro.Rho> rhoOf,
        Optional<RetroBootstrap> bootstrap) {
    private static final String RUNS = "retro-bootstrap.csv";
    /** With fewer, the 2.5% and 97.5% points are merely the extremes, and no p can be below 0.05. */
    private static final int FEW_RUNS = 40;

    /** How many peels ICES asks for. */
    static final int USUAL_PEELS = 5;

    /** Runs the usual peels, or as many as the catches allow. It is empty, with a warning, if none converges. */
    static Optional<RhoRecord> forStandardGraphs(Fit fit, Batch batch, Terminal terminal) {
        int peels = Math.min(USUAL_PEELS, Retro.mostPeels(fit));
        Optional<Retro> retro = peels < 1 ? Optional.empty() : Optional.of(Retro.of(fit, peels, batch));
        retro.ifPresent(each -> warnOfFailures(each.peels(), terminal));
        Optional<RhoRecord> rho =
                retro.map(RetroReport::rhoRecord).filter(each -> !each.peels().isEmpty());
        if (rho.isEmpty()) {
            terminal.warn(List.of("no peel could be fitted, so the standard graphs have no record of Mohn's rho"));
        }
        return rho;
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
        warnOfFailures(peels, terminal);
        series(terminal, files);
        notes(terminal, files);
    }

    /** All but the warnings and the bootstrap's runs. */
    void series(Terminal terminal, ResultFiles files) {
        CsvTable series = Refits.series("peel");
        CsvTable verdicts = new CsvTable("peel", "converged", "objective", "failure", "warnings");
        for (int number = 1; number <= peels.size(); number++) {
            Refit peel = peels.get(number - 1);
            Refits.addSeries(series, number, peel);
            verdicts.row()
                    .whole(number)
                    .truth(peel.converged())
                    .number(peel.objective())
                    .text(peel.failure().orElse(""))
                    .text(Refits.cell(peel.warnings()));
        }
        files.table("retro.csv", series)
                .table("retro-peels.csv", verdicts)
                .table("mohn.csv", rhos(Retro.Convention.LAST_YEAR))
                .table("mohn-catch-year.csv", rhos(Retro.Convention.LAST_CATCH_YEAR));
        if (years(Retro.Convention.LAST_YEAR).equals(years(Retro.Convention.LAST_CATCH_YEAR))) {
            terminal.report(screen(Retro.Convention.LAST_YEAR, "last year, which has catches"));
        } else {
            terminal.report(screen(Retro.Convention.LAST_YEAR, "last year"));
            terminal.report(List.of(""));
            terminal.report(screen(Retro.Convention.LAST_CATCH_YEAR, "last catch year"));
        }
    }

    private void notes(Terminal terminal, ResultFiles files) {
        Refits.noteWarnings(terminal, peels.stream().map(Refit::warnings), "peels", "retro-peels.csv");
        bootstrap.ifPresent(runs -> {
            files.table(RUNS, runs(runs));
            Refits.noteWarnings(terminal, runs.warnings().stream(), "bootstrap runs", RUNS);
            Refits.warnOfFailures(terminal, runs.failures(), "bootstrap runs", RUNS);
            if (runs.failures().stream().filter(Optional::isEmpty).count() < FEW_RUNS) {
                terminal.warn(List.of("fewer than " + FEW_RUNS + " bootstrap runs give a range that is too narrow"));
            }
        });
    }

    private List<Integer> years(Retro.Convention convention) {
        return rhoOf.apply(Quantity.SSB, convention).years();
    }

    private CsvTable rhos(Retro.Convention convention) {
        CsvTable table = new CsvTable(
                "quantity",
                "rho",
                "low",
                "high",
                "peels",
                "years",
                "bootstrap_median",
                "bootstrap_low",
                "bootstrap_high",
                "bootstrap_p");
        for (Quantity quantity : Quantity.values()) {
            Retro.Rho rho = rhoOf.apply(quantity, convention);
            table.row()
                    .text(quantity.toString())
                    .estimate(rho.rho())
                    .text(joined(rho.peels(), " "))
                    .text(joined(rho.years(), " "))
                    .estimate(bootstrap
                            .map(runs -> runs.expected(quantity, convention))
                            .orElse(Estimate.NONE))
                    .number(bootstrap
                            .map(runs -> runs.pValue(quantity, convention))
                            .orElse(Double.NaN));
        }
        return table;
    }

    private static CsvTable runs(RetroBootstrap runs) {
        CsvTable table = new CsvTable(
                "run",
                "converged",
                "recruitment",
                "ssb",
                "fbar",
                "recruitment_catch_year",
                "ssb_catch_year",
                "fbar_catch_year",
                "failure",
                "warnings");
        List<Optional<String>> failures = runs.failures();
        List<List<String>> warnings = runs.warnings();
        for (int run = 0; run < failures.size(); run++) {
            table.row().whole(run + 1).truth(failures.get(run).isEmpty());
            for (Retro.Convention convention : Retro.Convention.values()) {
                for (Quantity quantity : Quantity.values()) {
                    table.number(runs.rho(run, quantity, convention));
                }
            }
            table.text(failures.get(run).orElse("")).text(Refits.cell(warnings.get(run)));
        }
        return table;
    }

    private List<String> screen(Retro.Convention convention, String which) {
        List<Integer> years = years(convention);
        if (years.isEmpty()) {
            return List.of("No peel converged, so there is no rho.");
        }
        TextTable table = bootstrap.isEmpty()
                ? new TextTable("lrr", "", "rho", "Joint-fit limits")
                : new TextTable("lrrrr", "", "rho", "Joint-fit limits", "Range by chance", "p");
        for (Quantity quantity : Quantity.values()) {
            Estimate rho = rhoOf.apply(quantity, convention).rho();
            if (Double.isNaN(rho.value())) {
                continue;
            }
            List<String> cells =
                    new ArrayList<>(List.of(Refits.label(quantity), Numbers.fixed(rho.value(), 3), range(rho)));
            bootstrap.ifPresent(runs -> cells.addAll(List.of(
                    range(runs.expected(quantity, convention)), Numbers.fixed(runs.pValue(quantity, convention), 3))));
            table.add(cells.toArray(String[]::new));
        }
        String count = (years.size() < peels.size() ? years.size() + " of " : "") + peels.size();
        String title = "Mohn's rho from " + count + (peels.size() == 1 ? " peel" : " peels") + ", each in its " + which
                + ": " + joined(years, ", ");
        return Stream.concat(Stream.of(title), table.lines().stream()).toList();
    }

    private static String range(Estimate estimate) {
        return Numbers.fixed(estimate.low(), 3) + " to " + Numbers.fixed(estimate.high(), 3);
    }

    private static String joined(List<Integer> numbers, String separator) {
        return numbers.stream().map(String::valueOf).collect(Collectors.joining(separator));
    }
}
