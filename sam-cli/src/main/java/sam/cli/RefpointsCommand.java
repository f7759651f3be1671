package sam.cli;

import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import sam.api.Range;
import sam.api.result.Fit;
import sam.api.settings.AgreedPoint;
import sam.diagnostics.Batch;
import sam.forecast.refpoints.LongTerm;
import sam.forecast.refpoints.ReferencePoints;
import sam.io.internal.result.ResultFiles;
import sam.io.internal.text.CsvTable;
import sam.multistock.JointFit;
import sam.multistock.JointReferencePoints;

/** {@code sam refpoints}. */
@Command(
        description = "Estimate Fmsy and the other reference points, as the model's referencePoints section asks.",
        footer = "  sam refpoints examples/glimmerfish")
final class RefpointsCommand extends AnalysisCommand {
    RefpointsCommand(Terminal terminal) {
        super("refpoints", terminal);
    }

    @Override
    void analyse(Fit fit, Batch batch, ResultFiles files) {
        ReferencePoints found = ReferencePoints.of(fit, seed, batch.sam().threads());
        terminal.report(RefpointsOutput.lines(fit, found));
        terminal.warn(found.warnings());
        RefpointsOutput.add(fit.fbarAges().toString(), found, seed, files);
    }

    @Override
    Optional<JointAnalysis> jointAnalysis() {
        return Optional.of(this::analyseJoint);
    }

    private void analyseJoint(JointFit fit, Batch batch, ResultFiles files) {
        JointReferencePoints found =
                JointReferencePoints.of(fit, seed, batch.sam().threads());
        found.stocks().forEach((name, own) -> {
            JointReport.heading(name, terminal);
            terminal.report(RefpointsOutput.lines(fit.stock(name), own));
            terminal.report(List.of(""));
            terminal.warn(own.warnings().stream()
                    .map(warning -> name + ": " + warning)
                    .toList());
            ResultFiles tables = new ResultFiles(name()).warnings(own.warnings());
            RefpointsOutput.add(fit.stock(name).fbarAges().toString(), own, seed, tables);
            files.include(tables.inStock(fit.model().model(), name));
        });
        List<Range> ages =
                fit.stocks().values().stream().map(Fit::fbarAges).distinct().toList();
        boolean landings = fit.stocks().values().stream().anyMatch(RefpointsOutput::isLandings);
        JointReport.heading(JointReport.TOTAL, terminal);
        terminal.report(RefpointsOutput.lines(
                ages.size() == 1 ? "ages " + ages.get(0) : "the mean of the stocks' Fbar", landings, found.total()));
        RefpointsOutput.add(ages.size() == 1 ? ages.get(0).toString() : "", found.total(), seed, files);
        atTotal(found, landings, files);
    }

    /** Each stock at the total's points. The screen has only Fmsy. */
    private void atTotal(JointReferencePoints found, boolean landings, ResultFiles files) {
        CsvTable table =
                new CsvTable(RefpointsOutput.header(List.of("name", "stock", "multiplier", "fbar"), List.of()));
        TextTable screen =
                new TextTable("lrrrr", "stock", "times recent F", "Fbar", "SSB", landings ? "landings" : "catch");
        for (JointReferencePoints.StockAtPoint each : found.atTotal()) {
            LongTerm own = each.longTerm();
            RefpointsOutput.amounts(
                    table.row()
                            .text(each.point())
                            .text(each.stock())
                            .number(each.multiplier())
                            .number(own.fbar()),
                    own);
            if (each.point().equals(AgreedPoint.FMSY.key())) {
                screen.add(
                        each.stock(),
                        Numbers.brief(each.multiplier()),
                        Numbers.brief(own.fbar()),
                        Numbers.brief(own.ssb()),
                        Numbers.brief(own.yield()));
            }
        }
        files.table("refpoints-stocks.csv", table);
        if (found.total().find(AgreedPoint.FMSY.key()).isPresent()) {
            terminal.report(List.of("", "Each stock at the total's Fmsy"));
            terminal.report(screen.lines());
        }
    }
}
