package sam.bench;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import sam.api.Range;
import sam.api.data.Fishery;
import sam.api.data.Stock;
import sam.api.data.Table;
import sam.api.result.Fit;
import sam.api.settings.IcesKeys;
import sam.api.settings.ReferencePointKeys;
import sam.api.settings.ReferencePointSettings;
import sam.api.settings.Settings;
import sam.core.Sam;
import sam.forecast.refpoints.IcesPoints;
import sam.io.ModelFiles;

/**
 * Times the ICES points beside the R package msy. Each program makes the same number of runs of three simulations, on 41
 * values of F. The stock has one catch fleet, and tables for its biology.
 */
record EqsimTimes(int runs, boolean withPeer) {
    private static final List<String> POINTS =
            List.of("Fmsy.uncapped", "FmsyLower.uncapped", "FmsyUpper.uncapped", "Fp05", "Flim");
    private static final Map<String, String> CURVES = Map.of(
            IcesKeys.SEGMENTED,
            "Segreg",
            IcesKeys.SEGMENTED_AT_BLIM,
            "AtBlim",
            "ricker",
            "Ricker",
            "beverton-holt",
            "Bevholt");
    private static final int REPEATS = 7;

    void print(PrintWriter out, Path cases, List<String> names) {
        List<FigureTable.Column> columns = new ArrayList<>(
                List.of(FigureTable.Column.seconds("CPU, first"), FigureTable.Column.seconds("CPU, warm")));
        POINTS.forEach(point -> columns.add(new FigureTable.Column(point, 3, false)));
        columns.add(FigureTable.Column.ratio("EqSim / warm"));
        FigureTable table = new FigureTable(out, "ICES reference points, " + runs + " runs", columns);
        for (String name : names) {
            Sam sam = Sam.create().withThreads(1);
            Fit fit = sam.fit(ModelFiles.read(cases.resolve(name).resolve("model.yaml"), sam.catalogue()));
            ReferencePointSettings given = fit.assessment().settings().referencePoints();
            Settings ices = given.ices()
                    .orElseThrow(() -> new BenchFailure(name + " has no referencePoints.ices"))
                    .with(IcesKeys.RUNS, runs)
                    .with(IcesKeys.MAX_RUNS, runs);
            ReferencePointSettings settings =
                    new ReferencePointSettings(given.values().with(ReferencePointKeys.ICES, Optional.of(ices)));
            double[] seconds = new double[REPEATS];
            Map<String, Double> found = Map.of();
            for (int i = 0; i < REPEATS; i++) {
                double start = cpuSeconds();
                found = IcesPoints.of(fit, settings, 1).values();
                seconds[i] = cpuSeconds() - start;
            }
            double warm = Statistics.median(Arrays.stream(seconds).skip(1));
            double[] peer = withPeer ? peer(fit, settings, ices, found) : new double[] {Double.NaN};
            table.add(name, row(seconds[0], warm, values(found, POINTS), peer[0] / warm));
            if (withPeer) {
                table.add(
                        "  EqSim", row(peer[0], Double.NaN, Arrays.stream(peer).skip(1), Double.NaN));
            }
        }
    }

    private static DoubleStream values(Map<String, Double> found, List<String> names) {
        return names.stream().mapToDouble(name -> found.getOrDefault(name, Double.NaN));
    }

    private static double[] row(double first, double warm, DoubleStream points, double ratio) {
        return Stream.of(DoubleStream.of(first, warm), points, DoubleStream.of(ratio))
                .flatMapToDouble(part -> part)
                .toArray();
    }

    /** Of all threads, the compiler's and the collector's too. */
    private static double cpuSeconds() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos() / 1e9;
    }

    /** EqSim's CPU seconds, and then its points. Its grids end where ours do. */
    private double[] peer(Fit fit, ReferencePointSettings settings, Settings ices, Map<String, Double> found) {
        try (Scratch scratch = Scratch.create();
                InputStream script = Objects.requireNonNull(EqsimTimes.class.getResourceAsStream("eqsim.R"))) {
            Path cells = Files.writeString(scratch.folder().resolve("cells.csv"), cells(fit, settings.landings()));
            String head = String.join(
                    "\n",
                    "file <- commandArgs(TRUE)[1]",
                    "runs <- " + runs,
                    "fbar <- " + vector(Optional.of(fit.fbarAges())),
                    "recruits <- " + vector(ices.get(IcesKeys.RECRUITMENT_YEARS)),
                    "biology <- " + vector(settings.averageYears()),
                    "selectivity <- " + vector(settings.selectivityYears()),
                    "blim <- " + found.get("Blim"),
                    "trigger <- " + found.get("MSYBtrigger"),
                    "autocorrelation <- " + (ices.get(IcesKeys.AUTOCORRELATION) ? "TRUE" : "FALSE"),
                    "advice <- "
                            + vector(Stream.of(ices.get(IcesKeys.ADVICE_SD), ices.get(IcesKeys.ADVICE_CORRELATION))),
                    "ends <- 1.6 * "
                            + vector(values(found, POINTS.subList(2, 5)).boxed()),
                    "curves <- "
                            + vector(ices.get(IcesKeys.CURVES).stream()
                                    .map(curve -> '"' + CURVES.get(curve.name()) + '"')),
                    new String(script.readAllBytes(), StandardCharsets.UTF_8));
            Path program = Files.writeString(scratch.folder().resolve("eqsim.R"), head);
            String output = ProcessRun.of(List.of("Rscript", program.toString(), cells.toString()), Peer.ONE_THREAD)
                    .requireSuccess("Rscript")
                    .output()
                    .strip();
            return Arrays.stream(output.substring(output.lastIndexOf('\n') + 1)
                            .strip()
                            .split(" "))
                    .mapToDouble(word -> word.equals("NA") ? Double.NaN : Double.parseDouble(word))
                    .toArray();
        } catch (IOException e) {
            throw new BenchFailure("a temporary folder cannot be used", e);
        }
    }

    private static String vector(Optional<Range> given) {
        Range years = given.orElseThrow(() -> new BenchFailure("the case must give all its years"));
        return vector(Stream.of(years.first(), years.last()));
    }

    private static String vector(Stream<?> values) {
        return values.map(String::valueOf).collect(Collectors.joining(", ", "c(", ")"));
    }

    private static String cells(Fit fit, boolean landings) {
        Stock stock = fit.stock();
        Fishery fishery = stock.catchFleets().get(0).fishery();
        List<Table> tables = List.of(
                fit.numbers(),
                fit.fishingMortality(),
                stock.biology().naturalMortality(),
                stock.biology().maturity(),
                stock.biology().stockWeight(),
                fishery.catchWeight(),
                landings ? fishery.landedFraction() : Table.filled(stock.years(), stock.ages(), 1),
                landings ? fishery.landingWeight() : fishery.catchWeight(),
                fishery.fBeforeSpawning(),
                stock.biology().mBeforeSpawning());
        StringBuilder text = new StringBuilder("year,age,n,f,m,mat,sw,cw,lf,lw,pf,pm");
        for (int year : stock.years()) {
            for (int age : stock.ages()) {
                text.append('\n').append(year).append(',').append(age);
                tables.forEach(table -> text.append(',').append(table.get(year, age)));
            }
        }
        return text.append('\n').toString();
    }
}
