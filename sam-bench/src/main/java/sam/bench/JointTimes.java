package sam.bench;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import sam.api.AssessmentModel;
import sam.api.settings.Choice;
import sam.bench.FigureTable.Column;
import sam.core.FittedModel;
import sam.core.Sam;
import sam.io.ModelFiles;
import sam.multistock.settings.ErrorCorrelation;

/** Times joint fits of real stocks beside their single fits. */
final class JointTimes {
    static final List<String> STOCKS = List.of("north-sea-cod", "north-sea-whiting", "north-sea-saithe");

    private static final ErrorCorrelation SURVIVORS =
            new ErrorCorrelation.Survivors(List.of(), Optional.empty(), Choice.of("constant"), "");

    private final Sam sam = Sam.create().withThreads(1);
    private final AssessmentModel.Builder joint = AssessmentModel.builder("joint");
    private final WarmFits fits;
    private final double singles;

    JointTimes(List<ReferenceCase> stocks, WarmFits fits) {
        this.fits = fits;
        stocks.forEach(stock -> joint.stock(stock.name(), ModelFiles.read(stock.model(), sam.catalogue())));
        singles = stocks.stream()
                .mapToDouble(stock -> fits.asConfigured(stock).seconds())
                .sum();
    }

    void print(PrintWriter out) {
        FigureTable table = new FigureTable(
                out,
                "A joint fit by what is correlated, in a warm JVM of "
                        + (Runtime.getRuntime().maxMemory() >> 20) + " MB, on one thread",
                List.of(
                        new Column("objective", 3, false),
                        Column.count("parameters"),
                        Column.seconds("joint"),
                        Column.seconds("single fits"),
                        Column.ratio("joint / single")));
        table.add("nothing", row());
        table.add("recruits", row(new ErrorCorrelation.Recruits(List.of(), false, "")));
        table.add("year classes", row(new ErrorCorrelation.Recruits(List.of(), true, "")));
        table.add("recruits and survivors", row(new ErrorCorrelation.Recruits(List.of(), false, ""), SURVIVORS));
    }

    private double[] row(ErrorCorrelation... correlations) {
        AssessmentModel assessment = joint.correlations(List.of(correlations)).build();
        FittedModel fit = sam.fit(assessment);
        fit.failure().ifPresent(failure -> {
            throw new BenchFailure("the joint fit did not converge: " + failure);
        });
        double seconds = fits.median(() -> sam.fit(assessment));
        return new double[] {fit.objective(), fit.parameterCount(), seconds, singles, seconds / singles};
    }
}
