package sam.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import sam.api.InputException;
import sam.bench.recovery.RecoveryStudy;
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

    /** Splines, the prediction link, several catch fleets, and random fields for the biology. */
    private static final List<String> MODEL_CASES = List.of(
            "smoothers/north-sea-cod-cubic-regression",
            "smoothers/arctic-cod-b-spline",
            "link/arctic-cod",
            "link/arctic-haddock",
            "link/cod-with-splines",
            "options/baltic-herring-fleets",
            "biology/stock-weight",
            "biology/all-four");

    /** One stock, since R needs minutes for each of the larger ones. */
    private static final List<String> STUDY_CASES = List.of("blue-whiting");

    enum Part {
        WARM,
        PROCESS,
        HEAP,
        SPLINES,
        MODELS,
        THREADS,
        YEARS,
        ENGINE,
        RETRO,
        RESIDUALS,
        FORECAST,
        PAGE,
        CROSS,
        JOINT,
        EQSIM,
        SAMPLE,
        MSE
    }

    @Parameters(
            paramLabel = "CASE",
            description = "GROUP/CASE, or a case of the group fit. Default: those of each part.")
    List<String> names = new ArrayList<>();

    @Option(
            names = "--only",
            split = ",",
            paramLabel = "PART",
            description = "Some of ${COMPLETION-CANDIDATES}, in any case.")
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
            names = "--eqsim-runs",
            paramLabel = "N",
            description = "Runs of each simulation for the ICES points. Default: ${DEFAULT-VALUE}.")
    int eqsimRuns = 200;

    @Option(
            names = "--warm-up",
            paramLabel = "SECONDS",
            description = "Untimed fitting of each model. Default: ${DEFAULT-VALUE}.")
    double warmUp = 2;

    @Option(
            names = "--study",
            split = ",",
            paramLabel = "NAME",
            description = "Run validation studies in place of the timings: some of splines, aldrin, select, mixing.")
    Set<Studies.Study> studies = EnumSet.noneOf(Studies.Study.class);

    @Option(
            names = "--journal",
            paramLabel = "DIR",
            description = "Where the studies keep their finished folds, and resume from. Default: ${DEFAULT-VALUE}.")
    Path journal = Path.of("results", "studies");

    @Option(
            names = "--write-example",
            paramLabel = "DIR",
            description = "Simulate the example stock into DIR, and time nothing.")
    @Nullable
    Path example;

    @Option(
            names = "--write-twinfish",
            paramLabel = "DIR",
            description = "As --write-example, for the two stocks that mix.")
    @Nullable
    Path twinfish;

    @Option(names = "--weight-study", description = "Run the study of predicted stock weights, and time nothing.")
    boolean weightStudy;

    @Option(
            names = "--recovery",
            paramLabel = "RUNS",
            description = "Simulate and refit each process, or those named as cases, and time nothing.")
    int recoveryRuns;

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
        if (twinfish != null) {
            TwinfishFiles.write(twinfish);
            return 0;
        }
        if (example != null) {
            ExampleFiles.write(example, new ExampleStock());
            return 0;
        }
        CommandLine line = spec.commandLine();
        if (runs < 1 || peerRuns < 0 || !Double.isFinite(warmUp)) {
            throw new ParameterException(line, "--runs must be at least 1, --r-runs at least 0, and --warm-up finite");
        }
        try {
            if (recoveryRuns > 0) {
                new RecoveryStudy().print(names, recoveryRuns, line.getOut());
                return 0;
            }
            if (!studies.isEmpty()) {
                Studies all = new Studies(Sam.create(), line.getOut(), line.getErr(), cases(Studies.STOCKS), journal);
                new TreeSet<>(studies).forEach(all::run);
                return 0;
            }
            return measure(line.getOut()) == 0 ? 0 : 1;
        } catch (BenchFailure | InputException e) {
            line.getErr().println("Error: " + e.getMessage());
            return 2;
        }
    }

    private static Path root() {
        return Path.of(System.getProperty("sam.root", "")).toAbsolutePath();
    }

    private static Path shared() {
        String named = System.getenv("SAM_SHARED");
        return named == null ? root().resolveSibling("shared") : Path.of(named);
    }

    private List<ReferenceCase> cases(List<String> standard) {
        return (names.isEmpty() ? standard : names)
                .stream().map(name -> ReferenceCase.find(shared(), name)).toList();
    }

    private int measure(PrintWriter out) {
        if (weightStudy) {
            return new WeightStudy(Sam.create()).run(shared().resolve("stock-weights"), out);
        }
        List<ReferenceCase> cases = only.equals(Set.of(Part.EQSIM)) ? List.of() : cases(STANDARD_CASES);
        Measurements measurements = new Measurements(
                out,
                cases,
                new WarmFits(runs, warmUp),
                new Launcher(root().resolve("sam")),
                (reference, task) ->
                        peerRuns == 0 ? Peer.Timing.NONE : new Peer(shared()).time(reference, task, peerRuns),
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
                case MODELS -> measurements.models(cases(MODEL_CASES));
                case THREADS -> measurements.threads(cases(List.of("north-sea-cod", "blue-whiting")));
                case YEARS -> measurements.years();
                case ENGINE -> EngineTimes.print(out, runs);
                case RESIDUALS -> measurements.residuals(cases(STUDY_CASES));
                case RETRO -> measurements.retro(cases(STUDY_CASES));
                case FORECAST -> measurements.forecast(cases(STUDY_CASES));
                case PAGE -> measurements.page(cases(List.of("arctic-cod")));
                case CROSS -> measurements.crossValidation(cases(STUDY_CASES));
                case JOINT -> new JointTimes(cases(JointTimes.STOCKS), new WarmFits(runs, warmUp)).print(out);
                case EQSIM ->
                    new EqsimTimes(eqsimRuns, peerRuns > 0)
                            .print(
                                    out,
                                    shared().resolve("acceptance/eqsim"),
                                    only.size() == 1 && !names.isEmpty() ? names : List.of("saithe-at-blim"));
                case SAMPLE ->
                    cases(List.of("north-sea-cod")).forEach(each -> SampleTimes.print(each, 100 * runs, out));
                case MSE -> measurements.mse(cases(STUDY_CASES), new MseTimes(20 * runs));
            }
        }
        return measurements.failures();
    }
}
