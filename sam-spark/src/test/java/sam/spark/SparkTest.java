package sam.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sam.spark.Standalone.Worker;

/** The packaged jar on a real cluster. The tests share it, and the one that kills a worker has to follow those that need two. */
@EnabledOnOs(OS.LINUX)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class SparkTest {
    /** The time that a first fit took, and the checksums of the files that show it. */
    private static final Pattern TIME =
            Pattern.compile("\"seconds\": ?[0-9.E-]+|[\"/](report.html|fit.json)\": ?\"[0-9a-f]+\"");

    private static final int JOBS = 9;
    private static final String MODEL =
            """
            data: '%s'
            fbar: 3-6
            years: 2010-2024
            catchability: {type: tilt, power: p0.3}
            observationVariance: {sd: constant}
            """.formatted(Path.of("").toAbsolutePath().resolveSibling("examples/glimmerfish/data"));
    /** The rule throws in its second year at an F of 0, and the results then name its jar. */
    private static final String EVALUATION = """
            referencePoints: {given: {Blim: 20000}}
            mse:
              years: 3
              replicates: 3
              implementation: {sd: 0.1}
              rules:
                outside: {type: probe, grid: {f: [0.2, 0.4, 0]}}
            """;

    /** More jobs than the driver sends out at once, and cheap ones, since the rule needs no assessment. */
    private static final String MANY = """
            referencePoints: {given: {Blim: 20000}}
            mse: {years: 2, replicates: 530, rules: {survey: {type: index, survey: Spring}}}
            """;

    @TempDir
    static Path folder;

    private static Standalone cluster;
    private static Child threads;
    private static Worker first;
    private static Worker second;

    @BeforeAll
    static void start() throws Exception {
        cluster = new Standalone(folder);
        Plugins.build(folder.resolve("plugins"), folder, "Probe", "Tilt");
        Files.writeString(folder.resolve("model.yaml"), MODEL);
        Files.writeString(folder.resolve("mse.yaml"), MODEL + EVALUATION);
        Files.writeString(folder.resolve("many.yaml"), MODEL + MANY);
        cluster.start();
        first = cluster.workers().get(0);
        second = cluster.workers().get(1);
        threads = cluster.sam(mse("threads"));
    }

    @AfterAll
    static void stop() throws Exception {
        cluster.stop();
    }

    @Test
    @Order(1)
    void sparkSubmitGivesTheBytesOfLocalThreadsWithSamApartFromSpark() throws Exception {
        Child driver = holdBoth(() -> cluster.submit(cluster.url(), mse("submitted"), Map.of()));

        for (Worker worker : List.of(first, second)) {
            Properties seen = report(worker);
            assertThat(Stream.of("plugin", "sam", "guava").map(seen::getProperty))
                    .allMatch(jar -> Path.of(jar).startsWith(worker.work()));
            assertThat(seen.getProperty("spark")).isEqualTo("false");
            assertThat(seen.getProperty("logger")).startsWith("ch.qos.logback");
            String jackson = "jackson-databind-" + seen.getProperty("jackson") + ".jar";
            assertThat(Standalone.SAM_JARS.resolve(jackson)).exists();
            assertThat(Standalone.SPARK_JARS.resolve(jackson)).doesNotExist();
        }
        assertThat(cluster.listening())
                .hasSizeGreaterThanOrEqualTo(8)
                .allMatch(address -> address.matches("(0{16}FFFF0000)?0100007F:.*"));
        release(first);
        release(second);

        assertThat(driver.ends(0)).doesNotContain("SLF4J", "INFO");
        assertSameAsThreads("submitted");
    }

    @Test
    @Order(2)
    void aKilledDriverHasLostOnlyTheJobThatWasRunning() throws Exception {
        Child sam = holdBoth(() -> cluster.sam(onSpark(mse("resumed"))));
        release(second);
        sam.await("all other jobs are on record", () -> recorded("resumed") == JOBS - 1);

        List<ProcessHandle> started = sam.family();
        sam.process().destroyForcibly();
        Child.awaitEnd(started);
        Child.awaitEnd(ProcessHandle.of(Long.parseLong(report(first).getProperty("pid"))).stream()
                .toList());
        release(first);

        assertThat(started).hasSizeGreaterThan(1);
        assertThat(cluster.sam(mse("resumed")).ends(0)).contains("resuming, with " + (JOBS - 1) + " of " + JOBS);
        assertSameAsThreads("resumed");
    }

    @Test
    @Order(3)
    void aWorkerThatIsKilledMidwayChangesNoByte() throws Exception {
        long before = tasksOn(second);
        Child sam = holdBoth(() -> cluster.sam(onSpark(mse("survived"))));
        release(second);
        sam.await("other jobs finish", () -> recorded("survived") >= 2);

        // It is inside the rule of an unfinished replicate, and is never released.
        assertThat(first.child().family())
                .extracting(ProcessHandle::pid)
                .contains(Long.valueOf(report(first).getProperty("pid")));
        first.child().kill();

        assertThat(sam.ends(0)).contains("Spark: Lost executor").doesNotContain("\tat ");
        assertThat(tasksOn(second) - before)
                .as("the other worker's jobs, with the one that was cut short")
                .isEqualTo(JOBS);
        assertSameAsThreads("survived");
    }

    @ParameterizedTest
    @Order(4)
    @ValueSource(
            strings = {
                "jitter model.yaml --runs 3",
                "selftest model.yaml --runs 3",
                "validate model.yaml --scheme forward --years 2023-2024",
                "select model.yaml --folds 2 --smoothers tilt --variances by-age",
                "mse many.yaml"
            })
    void eachCommandGivesTheBytesOfLocalThreads(String command) throws Exception {
        String name = command.split(" ")[0];
        long before = tasksOn(second);
        Child local = cluster.sam(arguments(command, name + "-threads"));

        cluster.sam(onSpark(arguments(command, name + "-spark"))).ends(0);

        local.ends(0);
        assertThat(tasksOn(second)).isGreaterThan(before);
        assertSameResults(name + "-spark", name + "-threads");
    }

    @Test
    @Order(5)
    void aJobThatCannotRunOnAnyWorkerStopsTheCommandWithItsCause() throws Exception {
        Path signals = Files.createDirectories(folder.resolve("broken-signals"));
        Files.createFile(signals.resolve("break"));

        String output = cluster.submit("local[1]", mse("broken"), Map.of("SAM_TEST_SIGNALS", signals.toString()))
                .ends(1);

        assertThat(output)
                .containsPattern("Error: Replicates failed on Spark: .*the disk is gone")
                .doesNotContain("\tat ");
    }

    @Test
    @Order(6)
    void aMasterThatCannotBeReachedIsNamedAtOnce() throws Exception {
        // A port that is held, so that it is nobody else's, and on which nothing listens.
        try (Socket held = new Socket()) {
            held.bind(new InetSocketAddress("127.0.0.1", 0));
            String master = "spark://127.0.0.1:" + held.getLocalPort();

            String output = cluster.sam(arguments("jitter model.yaml --spark " + master, "unreached"))
                    .ends(1);

            assertThat(output)
                    .contains("Error: Spark could not start: the master " + master + " cannot be reached")
                    .doesNotContain("\tat ", "Exception");
        }
    }

    private static List<String> mse(String out) {
        return arguments("mse mse.yaml", out);
    }

    private static List<String> arguments(String command, String out) {
        return List.of((command + " --plugins plugins --seed 3 --out " + out).split(" "));
    }

    private static List<String> onSpark(List<String> arguments) {
        return Stream.concat(arguments.stream(), Stream.of("--spark", cluster.url()))
                .toList();
    }

    /** Starts an evaluation, and returns once each worker is waiting inside a replicate. */
    private static Child holdBoth(Callable<Child> start) throws Exception {
        for (Worker worker : cluster.workers()) {
            Files.deleteIfExists(worker.signals().resolve("held"));
            Files.writeString(worker.signals().resolve("hold"), "");
        }
        Child driver = start.call();
        for (Worker worker : cluster.workers()) {
            driver.await(
                    "each worker has a replicate",
                    () -> Files.exists(worker.signals().resolve("held")));
        }
        return driver;
    }

    private static void release(Worker worker) throws IOException {
        Files.delete(worker.signals().resolve("hold"));
    }

    private static Properties report(Worker worker) throws IOException {
        Properties seen = new Properties();
        try (Reader in = Files.newBufferedReader(worker.signals().resolve("held"))) {
            seen.load(in);
        }
        return seen;
    }

    private static long recorded(String out) throws IOException {
        Path journal = folder.resolve(out).resolve(".sam-journal");
        return Files.exists(journal)
                ? lines(journal, "").filter(line -> !line.isEmpty()).count()
                : 0;
    }

    private static long tasksOn(Worker worker) throws IOException {
        return lines(worker.work(), "stderr")
                .filter(line -> line.contains("Finished task"))
                .count();
    }

    private static Stream<String> lines(Path under, String nameEnd) throws IOException {
        return contents(under, nameEnd).values().stream().flatMap(String::lines);
    }

    /** Each byte as one character. */
    private static Map<String, String> contents(Path under, String nameEnd) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(under)) {
            for (Path file : files.filter(
                            each -> Files.isRegularFile(each) && each.toString().endsWith(nameEnd))
                    .toList()) {
                contents.put(under.relativize(file).toString(), Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return contents;
    }

    private static void assertSameAsThreads(String out) throws Exception {
        assertThat(threads.ends(0)).contains("my Probe.jar", "a fault of the rule");
        assertSameResults(out, "threads");
    }

    private static void assertSameResults(String out, String expected) throws IOException {
        Map<String, String> found = contents(folder.resolve(out), "");
        Map<String, String> wanted = contents(folder.resolve(expected), "");
        Stream.of(found, wanted)
                .forEach(files ->
                        files.replaceAll((name, text) -> TIME.matcher(text).replaceAll("")));
        assertThat(found.keySet()).isEqualTo(wanted.keySet()).anyMatch(name -> name.endsWith(".csv"));
        assertThat(wanted.keySet().stream().filter(name -> !wanted.get(name).equals(found.get(name))))
                .as("the files that differ")
                .isEmpty();
    }
}
