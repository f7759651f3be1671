package sam.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sam.api.AssessmentModel;
import sam.api.ImportedFit;
import sam.api.data.Fleet;
import sam.api.result.AgeParameter;
import sam.api.result.Estimate;
import sam.api.result.Fit;
import sam.api.result.ParameterEstimate;
import sam.api.result.SmootherSummary;
import sam.api.result.YearSummary;
import sam.api.settings.ModelKeys;
import sam.core.FittedModel;
import sam.multistock.result.StockCorrelation;

/** What {@code sam fit} prints about a fit. */
final class FitReport {
    private static final int LAST_YEARS = 5;

    private FitReport() {}

    /** Prints the verdict, the warnings and the estimates, and returns the exit status. */
    static int print(FittedModel fit, Terminal terminal) {
        AssessmentModel model = fit.model();
        terminal.report(
                List.of(model.name() + (fit.converged() ? ": the fit converged." : ": the fit did NOT converge.")));
        fit.failure().ifPresent(cause -> terminal.message("Not converged: " + cause + "\nDo not use its estimates."));
        terminal.warn(fit.warnings());
        fit.stocks()
                .forEach((name, own) -> boundaryWarning(own)
                        .forEach(warning -> terminal.warn(List.of(model.qualified(name, warning)))));
        // The warnings so far are stored in the fit's record, and are not those of an analysis.
        terminal.takeWarnings();
        terminal.report(List.of(objective(fit)));
        terminal.report(preset(model));
        if (!model.isJoint()) {
            model.first().imported().ifPresent(saved -> terminal.report(beside(saved, fit.first())));
        }
        if (!fit.converged()) {
            return ExitStatus.NOT_CONVERGED;
        }
        List<String> lines = new ArrayList<>(correlations(fit));
        fit.stocks().forEach((name, own) -> {
            lines.addAll(model.isJoint() ? List.of("", name + ":") : List.of());
            lines.addAll(smoothers(own));
            lines.addAll(afterBlankLine(lastYears(own.summary(), "Fbar " + own.fbarAges())));
        });
        if (model.isJoint()) {
            lines.addAll(List.of("", StockParts.TOTAL + ":"));
            lines.addAll(afterBlankLine(lastYears(fit.total(), "Fbar")));
        }
        terminal.report(lines);
        return ExitStatus.SUCCESS;
    }

    /** What a preset chose for each stock that has one, and why. */
    static List<String> preset(AssessmentModel model) {
        List<String> lines = new ArrayList<>();
        model.stocks().forEach((name, own) -> {
            List<String> reasons = own.settings().get(ModelKeys.PRESET_REASONS);
            if (!reasons.isEmpty()) {
                lines.addAll(List.of("", "The automatic preset chose this model for " + name + ":"));
                reasons.forEach(reason -> lines.add("- " + reason));
                lines.add(
                        "The data decide how large each effect is. A result holds the model as ordinary keys, in chosen.yaml.");
            }
        });
        return lines;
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

    private static String objective(FittedModel fit) {
        String aic = fit.converged() && fit.aic().isPresent()
                ? ", AIC " + Numbers.fixed(fit.aic().getAsDouble(), 2)
                : "";
        return "Objective " + Numbers.fixed(fit.objective(), 4) + aic + ", " + fit.parameterCount()
                + " parameters, largest gradient " + Numbers.brief(fit.maxGradient()) + ", "
                + Numbers.fixed(fit.effort().seconds(), 2) + " s";
    }

    /** Ours beside what was saved: the objective, the last SSB, and the SSB that differs most. */
    private static List<String> beside(ImportedFit saved, Fit fit) {
        if (Double.isNaN(saved.objective())) {
            return List.of();
        }
        TextTable table = new TextTable("lrr", "", "Here", "Saved by " + saved.program());
        table.add("Objective", Numbers.fixed(fit.objective(), 4), Numbers.fixed(saved.objective(), 4));
        table.add("Parameters", Integer.toString(fit.parameterCount()), Integer.toString(saved.parameters()));
        ToDoubleFunction<YearSummary> theirs = year -> saved.ssb().getOrDefault(year.year(), Double.NaN);
        ToDoubleFunction<YearSummary> gap = year -> Math.abs(year.ssb().value() / theirs.applyAsDouble(year) - 1);
        List<YearSummary> years = fit.summary().stream()
                .filter(year -> gap.applyAsDouble(year) >= 0)
                .toList();
        if (years.isEmpty()) {
            return afterBlankLine(table);
        }
        YearSummary last = years.get(years.size() - 1);
        table.add(
                "SSB in " + last.year(), Numbers.brief(last.ssb().value()), Numbers.brief(theirs.applyAsDouble(last)));
        double most = years.stream().mapToDouble(gap).max().orElseThrow();
        return Stream.concat(
                        afterBlankLine(table).stream(),
                        Stream.of("The SSB differs by at most " + Numbers.fixed(100 * most, 3) + "% in any year."))
                .toList();
    }

    private static List<String> correlations(FittedModel fit) {
        TextTable table = new TextTable("lrlrrl", "Stock", "Age", "Other stock", "Age", "Correlation", "(95% limits)");
        for (StockCorrelation each : fit.correlations()) {
            table.add(
                    each.stock(),
                    Integer.toString(each.age()),
                    each.otherStock(),
                    Integer.toString(each.otherAge()),
                    Numbers.brief(each.estimate().value()),
                    limits(each.estimate()));
        }
        return fit.correlations().isEmpty() ? List.of() : afterBlankLine(table);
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
