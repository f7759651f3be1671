package sam.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import sam.api.Assessment;
import sam.api.result.Fit;
import sam.io.internal.result.ResultFiles;
import sam.multistock.JointAssessment;
import sam.multistock.JointFit;
import sam.multistock.result.JointOutline;
import sam.multistock.result.StockCorrelation;
import sam.multistock.settings.Composition;

/** What {@code sam fit} and {@code sam check} print about a model of several stocks. */
final class JointReport {
    static final String TOTAL = "All stocks together";

    /** Reports one stock's part of an analysis. */
    interface Part<T> {
        void write(Fit stock, T part, ResultFiles files);
    }

    private JointReport() {}

    /** Prints the verdict, the warnings and the estimates, and returns the exit status. */
    static int print(JointFit fit, Terminal terminal) {
        int status = FitReport.verdict(fit.assessment().name(), fit.failure(), fit.warnings(), terminal);
        List<String> lines = new ArrayList<>(
                List.of(FitReport.objective(fit.stocks().values().iterator().next(), fit.aic())));
        if (fit.converged()) {
            lines.addAll(correlations(fit));
            fit.stocks().forEach((name, own) -> {
                lines.addAll(List.of("", name + ":"));
                lines.addAll(FitReport.lastYears(own.summary(), "Fbar " + own.fbarAges())
                        .lines());
            });
            lines.addAll(List.of("", TOTAL + ":"));
            lines.addAll(FitReport.lastYears(fit.total(), "Fbar").lines());
        }
        terminal.report(lines);
        return status;
    }

    /** Starts what an analysis prints for one stock, or for the total. */
    static void heading(String name, Terminal terminal) {
        terminal.report(List.of("-- " + name + " --"));
    }

    /** Prints each stock's part of an analysis under its heading, and puts its files in its folder. */
    static <T> void byStock(
            JointFit fit, Map<String, T> parts, String command, Terminal terminal, ResultFiles files, Part<T> part) {
        parts.forEach((name, own) -> {
            heading(name, terminal);
            ResultFiles tables = new ResultFiles(command);
            part.write(fit.stock(name), own, tables);
            terminal.report(List.of(""));
            files.include(tables.inStock(fit.model().model(), name));
        });
    }

    private static List<String> correlations(JointFit fit) {
        TextTable table = new TextTable("lrlrrl", "Stock", "Age", "Other stock", "Age", "Correlation", "(95% limits)");
        for (StockCorrelation each : fit.correlations()) {
            table.add(
                    each.stock(),
                    Integer.toString(each.age()),
                    each.otherStock(),
                    Integer.toString(each.otherAge()),
                    Numbers.brief(each.estimate().value()),
                    FitReport.limits(each.estimate()));
        }
        return fit.correlations().isEmpty() ? List.of() : FitReport.afterBlankLine(table);
    }

    /** Prints what was read for each stock, sum and sample. */
    static int print(JointAssessment joint, JointOutline outline, Terminal terminal) {
        List<String> lines = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        outline.stocks().forEach((name, own) -> {
            Assessment assessment = Objects.requireNonNull(joint.stocks().get(name));
            lines.addAll(OutlineReport.fleets(name, assessment, own));
            OutlineReport.warnings(assessment, own).forEach(warning -> warnings.add(name + ": " + warning));
        });
        if (!outline.sums().isEmpty()) {
            TextTable table = new TextTable("llrrr", "Summed fleet", "Years", "Used", "Missing", "Dropped");
            outline.sums()
                    .forEach((name, use) -> table.add(
                            name,
                            use.fleet().years().toString(),
                            Integer.toString(use.used()),
                            Integer.toString(use.missing()),
                            Integer.toString(use.dropped())));
            lines.addAll(table.lines());
            lines.addAll(List.of("Summed cells count as dropped in each stock's own table.", ""));
        }
        joint.composition().ifPresent(samples -> lines.addAll(samples(samples)));
        lines.add(OutlineReport.size(outline.parameters(), outline.latents()));
        terminal.report(lines);
        terminal.warn(warnings);
        return ExitStatus.SUCCESS;
    }

    private static List<String> samples(Composition samples) {
        return List.of(
                "Loci: " + samples.loci().size() + ". Measurements: "
                        + samples.measurements().size() + ".",
                "Baseline fish: "
                        + samples.baseline().entrySet().stream()
                                .map(group -> group.getValue().size() + " " + group.getKey())
                                .collect(Collectors.joining(", "))
                        + ".",
                "Hauls: " + samples.hauls().size() + ", with "
                        + samples.hauls().stream()
                                .mapToInt(haul -> haul.fish().size())
                                .sum() + " fish.",
                "");
    }
}
