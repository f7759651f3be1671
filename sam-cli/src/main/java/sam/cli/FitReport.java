package sam.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sam.api.data.Fleet;
import sam.api.result.AgeParameter;
import sam.api.result.Estimate;
import sam.api.result.Fit;
import sam.api.result.ParameterEstimate;
import sam.api.result.SmootherSummary;
import sam.api.result.YearSummary;

/** What {@code sam fit} prints about a fit. */
final class FitReport {
    private static final int LAST_YEARS = 5;

    private FitReport() {}

    /** Prints the verdict, the warnings and the estimates, and returns the exit status. */
    static int print(Fit fit, Terminal terminal) {
        int status = verdict(
                fit.assessment().stock().name(),
                fit.failure(),
                Stream.concat(fit.warnings().stream(), boundaryWarning(fit).stream())
                        .toList(),
                terminal);
        List<String> lines = new ArrayList<>(List.of(objective(fit, fit.aic())));
        if (fit.converged()) {
            lines.addAll(smoothers(fit));
            lines.addAll(afterBlankLine(lastYears(fit.summary(), "Fbar " + fit.fbarAges())));
        }
        terminal.report(lines);
        return status;
    }

    /** Prints whether a fit converged and its warnings, and returns the exit status. */
    static int verdict(String name, Optional<String> failure, List<String> warnings, Terminal terminal) {
        terminal.report(List.of(name + (failure.isEmpty() ? ": the fit converged." : ": the fit did NOT converge.")));
        failure.ifPresent(cause -> terminal.message("Not converged: " + cause + "\nDo not use its estimates."));
        terminal.warn(warnings);
        // The warnings so far are stored in the fit's record, and are not those of an analysis.
        terminal.takeWarnings();
        return failure.isEmpty() ? ExitStatus.SUCCESS : ExitStatus.NOT_CONVERGED;
    }

    static void written(boolean converged, Path folder, Terminal terminal) {
        terminal.report(
                List.of("", (converged ? "Results are in " : "Results, marked as not converged, are in ") + folder));
    }

    /** Names the parameters at a boundary that no warning of the fit's own names. */
    private static List<String> boundaryWarning(Fit fit) {
        List<String> names = fit.parameters().stream()
                .filter(parameter -> parameter.status() == ParameterEstimate.Status.AT_BOUNDARY)
                .map(ParameterEstimate::name)
                .toList();
        boolean told = fit.warnings().stream()
                .anyMatch(warning ->
                        warning.contains("boundary") && names.stream().allMatch(warning::contains));
        return names.isEmpty() || told
                ? List.of()
                : List.of("at a boundary, and so without limits: " + String.join("; ", names));
    }

    static String objective(Fit fit, OptionalDouble criterion) {
        String aic =
                fit.converged() && criterion.isPresent() ? ", AIC " + Numbers.fixed(criterion.getAsDouble(), 2) : "";
        return "Objective " + Numbers.fixed(fit.objective(), 4) + aic + ", " + fit.parameterCount()
                + " parameters, largest gradient " + Numbers.brief(fit.maxGradient()) + ", "
                + Numbers.fixed(fit.effort().seconds(), 2) + " s";
    }

    private static List<String> smoothers(Fit fit) {
        if (fit.smoothers().isEmpty()) {
            return List.of();
        }
        TextTable table =
                new TextTable("lllrrr", "Quantity", "Fleet", "Smoother", "Lambda", "Effective df", "Coefficients");
        List<Fleet> fleets = fit.assessment().stock().fleets();
        for (SmootherSummary curve : fit.smoothers()) {
            table.add(
                    curve.quantity(),
                    curve.fleet() == AgeParameter.NO_FLEET
                            ? "-"
                            : fleets.get(curve.fleet() - 1).name(),
                    curve.smoother(),
                    curve.lambdas().stream().map(Numbers::brief).collect(Collectors.joining(", ")),
                    Numbers.fixed(curve.degreesOfFreedom(), 1),
                    Integer.toString(curve.coefficients()));
        }
        return afterBlankLine(table);
    }

    static TextTable lastYears(List<YearSummary> years, String fbar) {
        TextTable table = new TextTable(
                "lrlrlrl", "Year", "Recruits", "(95% limits)", "SSB", "(95% limits)", fbar, "(95% limits)");
        for (YearSummary year : years.subList(Math.max(0, years.size() - LAST_YEARS), years.size())) {
            table.add(
                    Integer.toString(year.year()),
                    Numbers.brief(year.recruitment().value()),
                    limits(year.recruitment()),
                    Numbers.brief(year.ssb().value()),
                    limits(year.ssb()),
                    Numbers.brief(year.fbar().value()),
                    limits(year.fbar()));
        }
        return table;
    }

    static String limits(Estimate estimate) {
        return Double.isNaN(estimate.low()) && Double.isNaN(estimate.high())
                ? "(none)"
                : "(" + Numbers.brief(estimate.low()) + ", " + Numbers.brief(estimate.high()) + ")";
    }

    static List<String> afterBlankLine(TextTable table) {
        return Stream.concat(Stream.of(""), table.lines().stream()).toList();
    }
}
