package sam.cli;

import java.util.ArrayList;
import java.util.List;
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
        String name = fit.assessment().stock().name();
        terminal.report(List.of(name + (fit.converged() ? ": the fit converged." : ": the fit did NOT converge.")));
        fit.failure()
                .ifPresent(failure -> terminal.message("Not converged: " + failure + "\nDo not use its estimates."));
        terminal.warn(fit.warnings());
        terminal.warn(boundaryWarning(fit));
        // The warnings so far are stored in fit.json, and are not those of an analysis.
        terminal.takeWarnings();
        List<String> lines = new ArrayList<>(List.of(objective(fit)));
        if (fit.converged()) {
            lines.addAll(smoothers(fit));
            lines.addAll(lastYears(fit));
        }
        terminal.report(lines);
        return fit.converged() ? ExitStatus.SUCCESS : ExitStatus.NOT_CONVERGED;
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

    private static String objective(Fit fit) {
        String aic = fit.converged() && fit.aic().isPresent()
                ? ", AIC " + Numbers.fixed(fit.aic().getAsDouble(), 2)
                : "";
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

    private static List<String> lastYears(Fit fit) {
        TextTable table = new TextTable(
                "lrlrlrl",
                "Year",
                "Recruits",
                "(95% limits)",
                "SSB",
                "(95% limits)",
                "Fbar " + fit.fbarAges(),
                "(95% limits)");
        List<YearSummary> years = fit.summary();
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
        return afterBlankLine(table);
    }

    private static String limits(Estimate estimate) {
        return Double.isNaN(estimate.low()) && Double.isNaN(estimate.high())
                ? "(none)"
                : "(" + Numbers.brief(estimate.low()) + ", " + Numbers.brief(estimate.high()) + ")";
    }

    private static List<String> afterBlankLine(TextTable table) {
        return Stream.concat(Stream.of(""), table.lines().stream()).toList();
    }
}
