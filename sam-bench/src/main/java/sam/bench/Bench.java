package sam.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import sam.core.Sam;

/** The {@code bench} program. */
@Command(
        name = "bench",
        description = "Times fits beside the R package stockassessment, and prints Markdown tables.",
        sortOptions = false,
        footer = {
            "",
            "SAM_SHARED names the folder with reference/ and peer/ (default ../shared).",
            "SAM_LIB names the R library that holds stockassessment, if not a default one."
        })
public final class Bench implements Callable<Integer> {
    private static final List<String> STANDARD_CASES = List.of(
            "north-sea-cod",
            "faroe-ling",
            "blue-whiting",
            "north-sea-herring",
            "north-sea-plaice",
            "georges-haddock",
            "arctic-haddock",
            "arctic-cod");

    enum Part {
        WARM,
        PROCESS,
        HEAP,
        SPLINES,
        RETRO,
        FORECAST
    }

    @Parameters(paramLabel = "CASE", description = "GROUP/CASE, or a case of the group fit. Default: eight stocks.")
    List<String> names = new ArrayList<>();

    @Option(
            names = "--only",
            split = ",",
            paramLabel = "PART",
            description = "Some of warm, process, heap, splines, retro, forecast.")
    Set<Part> only = EnumSet.noneOf(Part.class);

    @Option(
            names = "--runs",
            paramLabel = "N",
            description = "Timed runs of each of our fits. Default: ${DEFAULT-VALUE}.")
    int runs = 5;

    @Option(
            names = "--r-runs",
            paramLabel = "N",
            description = "Runs of Rscript for each case; 0 leaves R out. Default: ${DEFAULT-VALUE}.")
    int peerRuns = 1;

    @Option(
            names = "--warm-up",
            paramLabel = "SECONDS",
            description = "Untimed fitting of each model. Default: ${DEFAULT-VALUE}.")
    double warmUp = 5;

    @Option(
            names = "--write-example",
            paramLabel = "DIR",
            description = "Simulate the example stock into DIR, and time nothing.")
    @Nullable
    Path example;

    @Option(names = "--weight-study", description = "Run the study of predicted stock weights, and time nothing.")
    boolean weightStudy;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Print this help.")
    boolean help;

    @Spec
    CommandSpec spec = CommandSpec.create();

    private Bench() {}

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Bench())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(arguments));
    }

    @Override
    public Integer call() throws IOException {
        if (example != null) {
            ExampleFiles.write(example);
            return 0;
        }
        CommandLine line = spec.commandLine();
        if (runs < 1 || peerRuns < 0 || !Double.isFinite(warmUp)) {
            throw new ParameterException(line, "--runs must be at least 1, --r-runs at least 0, and --warm-up finite");
        }
        try {
            return measure(line.getOut()) == 0 ? 0 : 1;
        } catch (BenchFailure e) {
            line.getErr().println("Error: " + e.getMessage());
            return 2;
        }
    }

    private int measure(PrintWriter out) {
        Path root = Path.of(System.getProperty("sam.root", "")).toAbsolutePath();
        String named = System.getenv("SAM_SHARED");
        Path shared = named == null ? root.resolveSibling("shared") : Path.of(named);
        if (weightStudy) {
            return new WeightStudy(Sam.create()).run(shared.resolve("stock-weights"), out);
        }
        List<ReferenceCase> cases = (names.isEmpty() ? STANDARD_CASES : names)
                .stream().map(name -> ReferenceCase.find(shared, name)).toList();
        Measurements measurements = new Measurements(
                out,
                cases,
                new WarmFits(runs, warmUp),
                new Launcher(root.resolve("sam")),
                (reference, task) ->
                        peerRuns == 0 ? Peer.Timing.NONE : new Peer(shared).time(reference, task, peerRuns),
                runs);
        out.println("Java " + Runtime.version() + " on " + System.getProperty("os.name") + " "
                + System.getProperty("os.arch")
                + ", " + Runtime.getRuntime().availableProcessors() + " cores. Runs for each median: " + runs
                + " of Java, " + peerRuns + " of R.");
        for (Part part : only.isEmpty() ? EnumSet.allOf(Part.class) : only) {
            switch (part) {
                case WARM -> measurements.warm();
                case PROCESS -> measurements.process();
                case HEAP -> measurements.heap();
                case SPLINES -> measurements.splines();
                case RETRO -> measurements.retro();
                case FORECAST -> measurements.forecast();
            }
        }
        return measurements.failures();
    }
}
