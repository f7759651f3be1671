package sam.forecast.internal.ices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import sam.api.numeric.Quantiles;
import sam.api.result.ResultTable;
import sam.api.settings.AgreedPoint;
import sam.api.settings.IcesKeys;
import sam.autodiff.Var;

/** The tables of the ICES points. */
final class IcesTables {
    private static final int BAND_POINTS = 50;
    private static final int BAND_RUNS = 1000;
    private static final int ERRORS_A_RUN = 10;

    private record Level(String simulation, double fbar, List<DoubleUnaryOperator> curves) {}

    private record PathYear(
            double target, boolean rule, int run, int year, double ssb, double recruits, double fbar, double caught) {}

    /** The points of one study in a test of sensitivity. */
    record Tried(String setting, String value, int runs, List<Point> points) {}

    private IcesTables() {}

    static ResultTable points(List<Point> points) {
        return ResultTable.of("ices-refpoints.csv", "ICES reference points", points)
                .text("name", Point::name)
                .number("fbar", Point::fbar)
                .number("ssb", Point::ssb)
                .number("mc_error", Point::error)
                .text("reason", Point::reason)
                .build();
    }

    static ResultTable candidates(Study study) {
        return ResultTable.of("ices-blim.csv", "Candidates for Blim", Candidates.of(study))
                .text("candidate", Candidates.Candidate::name)
                .whole("stock_type", Candidates.Candidate::stockType)
                .number("ssb", Candidates.Candidate::ssb)
                .text("reason", Candidates.Candidate::reason)
                .build();
    }

    static ResultTable pairs(Study study) {
        return ResultTable.of("ices-pairs.csv", "The stock-recruit pairs", study.pairs())
                .whole("year", Pair::year)
                .number("ssb", Pair::ssb)
                .number("recruitment", Pair::recruits)
                .build();
    }

    /** The median and the 90% band of the recruits that the runs' curves and errors give. */
    static ResultTable recruitment(Study study, Guidelines found) {
        int runs = Math.min(BAND_RUNS, found.runs());
        double end = 1.05 * Pair.ssb(study.pairs()).getMax();
        double[] ssb = IntStream.rangeClosed(1, BAND_POINTS)
                .mapToDouble(i -> end * i / BAND_POINTS)
                .toArray();
        double[][] recruits = new double[BAND_POINTS][runs * ERRORS_A_RUN];
        int year = study.averaging().years().last();
        for (int run = 0; run < runs; run++) {
            Recruitments.Drawn drawn = found.simulator().recruitments().of(run);
            RandomGenerator random = study.random("band", run);
            double[] factors = new double[ERRORS_A_RUN];
            Arrays.setAll(factors, k -> drawn.factor(random.nextGaussian()));
            for (int i = 0; i < BAND_POINTS; i++) {
                double expected = drawn.curve().recruits(year, Var.of(ssb[i])).value();
                for (int k = 0; k < ERRORS_A_RUN; k++) {
                    recruits[i][run * ERRORS_A_RUN + k] = expected * factors[k];
                }
            }
        }
        return ResultTable.of(
                        "ices-recruitment.csv",
                        "Predicted recruitment by SSB",
                        IntStream.range(0, BAND_POINTS).boxed().toList())
                .number("ssb", i -> ssb[i])
                .number("recruitment", i -> Quantiles.median(recruits[i]))
                .number("recruitment_low", i -> Quantiles.of(recruits[i], 0.05))
                .number("recruitment_high", i -> Quantiles.of(recruits[i], 0.95))
                .build();
    }

    static ResultTable longTerm(Study study, Guidelines found) {
        List<Level> levels = new ArrayList<>();
        found.profiles().forEach((name, profile) -> {
            List<DoubleUnaryOperator> curves = List.of(
                    profile.yields(0.5),
                    profile.yields(0.05),
                    profile.yields(0.95),
                    profile.ssb(0.5),
                    profile.ssb(0.05),
                    profile.ssb(0.95),
                    study.given(AgreedPoint.BLIM) > 0 ? profile.risk() : f -> Double.NaN);
            Arrays.stream(Profile.targets(profile.end())).forEach(f -> levels.add(new Level(name, f, curves)));
        });
        ResultTable.Builder<Level> table = ResultTable.of("ices-equilibrium.csv", "The long term by target F", levels)
                .text("simulation", Level::simulation)
                .number("fbar", Level::fbar);
        List<String> columns = List.of("yield", "yield_low", "yield_high", "ssb", "ssb_low", "ssb_high", "risk");
        columns.forEach(column -> table.number(
                column, level -> level.curves().get(columns.indexOf(column)).applyAsDouble(level.fbar())));
        return table.build();
    }

    /** With advice error: without the rule, and with it if there is a trigger. */
    static ResultTable paths(Study study, Guidelines found) {
        List<PathYear> years = new ArrayList<>();
        for (double target : study.get(IcesKeys.PATH_FBAR)) {
            for (double trigger : found.trigger() > 0 ? List.of(0.0, found.trigger()) : List.of(0.0)) {
                Population population = new Population(found.simulator().advised(trigger), new double[] {target});
                IntStream.range(0, study.get(IcesKeys.PATH_RUNS))
                        .forEach(run -> population.run(
                                run,
                                1,
                                (year, ssb, numbers, fbar, caught) -> years.add(new PathYear(
                                        target, trigger > 0, run + 1, year, ssb[0], numbers[0], fbar[0], caught[0]))));
            }
        }
        return ResultTable.of("ices-paths.csv", "Simulated years", years)
                .number("target", PathYear::target)
                .truth("rule", PathYear::rule)
                .whole("run", PathYear::run)
                .whole("year", PathYear::year)
                .number("ssb", PathYear::ssb)
                .number("recruitment", PathYear::recruits)
                .number("fbar", PathYear::fbar)
                .number("yield", PathYear::caught)
                .build();
    }

    static ResultTable sensitivity(List<Tried> tried) {
        ResultTable.Builder<Tried> table = ResultTable.of(
                        "ices-sensitivity.csv", "Sensitivity of the ICES points", tried)
                .text("setting", Tried::setting)
                .text("value", Tried::value);
        List<Point> points = tried.get(0).points();
        IntStream.range(0, points.size())
                .forEach(i -> table.number(
                        points.get(i).name(), each -> each.points().get(i).value()));
        return table.number("mc_error", each -> Guidelines.worst(each.points()))
                .whole("runs", Tried::runs)
                .build();
    }
}
