package sam.cli;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Command;
import sam.api.Range;
import sam.api.result.ByStock;
import sam.api.result.Fit;
import sam.api.settings.AgreedPoint;
import sam.core.FittedModel;
import sam.diagnostics.Batch;
import sam.forecast.refpoints.LongTerm;
import sam.forecast.refpoints.ReferencePoints;
import sam.io.internal.result.ResultFiles;
import sam.io.internal.text.CsvTable;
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
    void analyse(FittedModel fit, Batch batch, ResultFiles files) {
        int threads = batch.sam().threads();
        Optional<JointReferencePoints> joint = fit.model().isJoint()
                ? Optional.of(JointReferencePoints.of(fit::stocks, seed, threads))
                : Optional.empty();
        ByStock<ReferencePoints> found = new ByStock<>(
                joint.map(JointReferencePoints::stocks)
                        .orElseGet(() -> Map.of(fit.model().name(), ReferencePoints.of(fit.first(), seed, threads))),
                joint.map(JointReferencePoints::total));
        parts(fit, files)
                .stocks(found, (stock, own, tables) -> {
                    terminal.report(RefpointsOutput.lines(fit.stock(stock), own));
                    terminal.warn(own.warnings());
                    RefpointsOutput.add(fit.stock(stock).fbarAges().toString(), own, seed, tables);
                })
                .total(found, total -> total(fit, joint.orElseThrow(), files));
    }

    private void total(FittedModel fit, JointReferencePoints found, ResultFiles files) {
        List<Range> ages =
                fit.stocks().values().stream().map(Fit::fbarAges).distinct().toList();
        boolean landings = fit.stocks().values().stream().anyMatch(RefpointsOutput::isLandings);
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
