package sam.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import sam.api.AssessmentModel;
import sam.api.InputException;
import sam.api.Range;
import sam.api.result.ByStock;
import sam.api.result.Fit;
import sam.api.result.ResultTable;
import sam.api.settings.AgreedPoint;
import sam.core.FittedModel;
import sam.core.Sam;
import sam.diagnostics.Batch;
import sam.diagnostics.validation.Ensemble;
import sam.forecast.refpoints.DrawnPoints;
import sam.forecast.refpoints.EnsemblePoints;
import sam.forecast.refpoints.IcesPoints;
import sam.forecast.refpoints.ModelReferencePoints;
import sam.forecast.refpoints.ReferencePoints;
import sam.io.EnsembleFile;
import sam.io.ResultFiles;

/** {@code sam refpoints}. */
@Command(
        description = "Estimate Fmsy and the other reference points, as the model's referencePoints section asks.",
        footer = "  sam refpoints examples/glimmerfish")
final class RefpointsCommand extends AnalysisCommand {
    private static final int DRAWS = 400;

    @Mixin
    PosteriorOption posterior = new PosteriorOption();

    RefpointsCommand(Terminal terminal) {
        super("refpoints", terminal);
    }

    /** A seed that is given replaces that of the ICES points, and so is recorded with the model. */
    @Override
    AssessmentModel adjust(AssessmentModel given) {
        return hasSeed() ? IcesOutput.seeded(given, seed) : given;
    }

    @Override
    void checkOptions() {
        posterior.check(this);
    }

    @Override
    void analyse(FittedModel fit, Batch batch, ResultFiles files) {
        Optional<FittedModel> drawn = posterior.drawn(this, fit, true, batch, files);
        if (drawn.isEmpty()) {
            return;
        }
        ModelReferencePoints points =
                ModelReferencePoints.of(fit, seed, batch.sam().threads());
        ByStock<ReferencePoints> found = new ByStock<>(points.stocks(), points.total());
        parts(fit, files)
                .stocks(found, (stock, own, tables) -> {
                    terminal.report(RefpointsOutput.lines(fit.stock(stock), own));
                    terminal.warn(own.warnings());
                    RefpointsOutput.add(fit.stock(stock).fbarAges().toString(), own, seed, tables);
                    if (posterior.wanted) {
                        drawn(drawn.get().stock(stock), batch.sam().threads(), tables);
                    }
                    if (fit.stock(stock)
                            .assessment()
                            .settings()
                            .referencePoints()
                            .ices()
                            .isPresent()) {
                        IcesPoints ices = fit.model()
                                .naming(
                                        stock,
                                        () -> IcesPoints.of(
                                                fit.stock(stock), batch.sam().threads()));
                        terminal.report(IcesOutput.lines(fit.stock(stock), ices));
                        terminal.warn(ices.warnings());
                        tables.tables(ices.tables());
                    }
                })
                .total(found, total -> total(fit, total, points.atTotalTable(), files));
    }

    @Override
    Optional<Integer> runEnsemble(Sam sam) {
        return EnsembleFile.read(model.path).map(file -> {
            checkOptions();
            if (posterior.wanted) {
                throw new InputException("--posterior does not apply to an ensemble");
            }
            return new EnsembleRun(this, file)
                    .run(
                            sam,
                            first -> first,
                            (ensemble, weights, summary, files) -> average(ensemble, weights, sam, files));
        });
    }

    void average(Ensemble ensemble, List<Double> weights, Sam sam, ResultFiles files) {
        List<ReferencePoints> points = new ArrayList<>();
        ensemble.models().forEach((name, fit) -> {
            ReferencePoints own = ReferencePoints.of(fit.first(), seed, sam.threads());
            points.add(own);
            terminal.warn(own.warnings().stream()
                    .map(warning -> name + ": " + warning)
                    .toList());
            if (fit.model().first().settings().referencePoints().ices().isPresent()) {
                terminal.warn(List.of(
                        name + ": the ICES points are not found for an ensemble; give sam refpoints this model"));
            }
        });
        ResultTable table = EnsemblePoints.table(List.copyOf(ensemble.models().keySet()), weights, points);
        files.tables(List.of(table));
        terminal.report(
                List.of("", "Weighted means of the models' reference points, with the outermost of their limits"));
        terminal.report(new TableView(table, row -> row.text("model").isEmpty())
                .text("point", "name")
                .brief("Fbar", "fbar")
                .brief("low", "fbar_low")
                .brief("high", "fbar_high")
                .brief("SSB", "ssb")
                .text("", "note")
                .lines());
    }

    private void drawn(Fit fit, int threads, ResultFiles files) {
        ResultTable table = DrawnPoints.of(fit, DRAWS, seed, threads).table();
        files.tables(List.of(table));
        terminal.report(List.of("", "The points in " + DRAWS + " draws from the posterior"));
        terminal.report(new TableView(table, row -> row.number("exists") > 0)
                .text("point", "name")
                .fixed("exists", "exists", 2)
                .brief("Fbar", "fbar")
                .brief("low", "fbar_low")
                .brief("high", "fbar_high")
                .brief("SSB", "ssb")
                .fixed("P(F above)", "p_fbar_above", 2)
                .fixed("P(SSB below)", "p_ssb_below", 2)
                .lines());
    }

    private void total(FittedModel fit, ReferencePoints found, ResultTable atTotal, ResultFiles files) {
        List<Range> ages =
                fit.stocks().values().stream().map(Fit::fbarAges).distinct().toList();
        boolean landings = fit.stocks().values().stream().anyMatch(RefpointsOutput::isLandings);
        terminal.report(RefpointsOutput.lines(
                ages.size() == 1 ? "ages " + ages.get(0) : "the mean of the stocks' Fbar", landings, found));
        RefpointsOutput.add(ages.size() == 1 ? ages.get(0).toString() : "", found, seed, files);
        files.tables(List.of(atTotal));
        TableView screen = new TableView(atTotal, row -> row.text("name").equals(AgreedPoint.FMSY.key()))
                .text("stock", "stock")
                .brief("times recent F", "multiplier")
                .brief("Fbar", "fbar")
                .brief("SSB", "ssb")
                .brief(landings ? "landings" : "catch", "yield");
        if (found.find(AgreedPoint.FMSY.key()).isPresent()) {
            terminal.report(List.of("", "Each stock at the total's Fmsy"));
            terminal.report(screen.lines());
        }
    }
}
