package sam.bench;

import java.io.PrintWriter;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import sam.bench.FigureTable.Column;
import sam.bench.engine.EngineBenchmark;

/** Runs the JMH benchmarks, each in a JVM of its own. */
final class EngineTimes {
    private static final TimeValue ITERATION = TimeValue.milliseconds(200);
    private static final int WARM_UP_ITERATIONS = 5;

    private EngineTimes() {}

    static void print(PrintWriter out, int runs) {
        Collection<RunResult> results;
        try {
            results = new Runner(new OptionsBuilder()
                            .include(EngineBenchmark.class.getName())
                            .mode(Mode.AverageTime)
                            .timeUnit(TimeUnit.MICROSECONDS)
                            .forks(1)
                            .warmupIterations(WARM_UP_ITERATIONS)
                            .warmupTime(ITERATION)
                            .measurementIterations(runs)
                            .measurementTime(ITERATION)
                            .shouldFailOnError(true)
                            .verbosity(VerboseMode.SILENT)
                            .build())
                    .run();
        } catch (RunnerException e) {
            throw new BenchFailure("JMH failed: " + e.getMessage(), e);
        }
        FigureTable table = new FigureTable(
                out,
                "The steps of a gradient on 50 years, in microseconds, by JMH",
                List.of(
                        Column.count("ages"),
                        new Column("median", 1, false),
                        new Column("least", 1, false),
                        new Column("greatest", 1, false)));
        for (RunResult result : results) {
            var times = result.getPrimaryResult().getStatistics();
            table.add(
                    result.getPrimaryResult().getLabel(),
                    Integer.parseInt(result.getParams().getParam("ages")),
                    times.getPercentile(50),
                    times.getMin(),
                    times.getMax());
        }
    }
}
