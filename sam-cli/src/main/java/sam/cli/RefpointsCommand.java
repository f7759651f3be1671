package sam.cli;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Command;
import sam.api.Range;
import sam.api.result.ByStock;
import sam.api.result.Fit;
import sam.api.result.ResultTable;
import sam.api.settings.AgreedPoint;
import sam.core.FittedModel;
import sam.diagnostics.Batch;
import sam.forecast.refpoints.ReferencePoints;
import sam.io.ResultFiles;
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
        ResultTable table = ResultTable.of("refpoints-stocks.csv", "Each stock at the total's points", found.atTotal())
                .text("name", JointReferencePoints.StockAtPoint::point)
                .text("stock", JointReferencePoints.StockAtPoint::stock)
                .number("multiplier", JointReferencePoints.StockAtPoint::multiplier)
                .number("fbar", each -> each.longTerm().fbar())
                .number("ssb", each -> each.longTerm().ssb())
                .number("yield", each -> each.longTerm().yield())
                .number("recruitment", each -> each.longTerm().recruitment())
                .number("ssb_per_recruit", each -> each.longTerm().ssbPerRecruit())
                .number("yield_per_recruit", each -> each.longTerm().yieldPerRecruit())
                .build();
        files.tables(List.of(table));
        TableView screen = new TableView(table, row -> row.text("name").equals(AgreedPoint.FMSY.key()))
                .text("stock", "stock")
                .brief("times recent F", "multiplier")
                .brief("Fbar", "fbar")
                .brief("SSB", "ssb")
                .brief(landings ? "landings" : "catch", "yield");
        if (found.total().find(AgreedPoint.FMSY.key()).isPresent()) {
            terminal.report(List.of("", "Each stock at the total's Fmsy"));
            terminal.report(screen.lines());
        }
    }
}
