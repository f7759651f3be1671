package sam.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A Spark master and two workers of one core each, on loopback, and the programs that use them. */
final class Standalone {
    static final Path JAR = Path.of("target/sam-spark.jar").toAbsolutePath();
    static final Path SPARK_JARS = Path.of("home/target/jars").toAbsolutePath();
    static final Path SAM_JARS = Path.of("target/classes/lib").toAbsolutePath();

    private static final String LOOPBACK = "127.0.0.1";
    private static final String LIGHT = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

    /**
     * One machine of the cluster.
     *
     * @param signals the folder through which the probe in its executors is steered
     */
    record Worker(Child child, Path work, Path signals) {}

    private final Path folder;
    private final Path home;
    private final List<Child> children = new CopyOnWriteArrayList<>();
    private final List<Worker> workers = new ArrayList<>();
    private String url = "";

    Standalone(Path folder) {
        this.folder = folder;
        home = folder.resolve("spark");
        // For a test run that is itself cut short.
        Runtime.getRuntime()
                .addShutdownHook(new Thread(
                        () -> children.forEach(child -> child.family().forEach(ProcessHandle::destroyForcibly))));
    }

    void start() throws Exception {
        install();
        Child master = daemon("master.Master", Map.of());
        Pattern started = Pattern.compile("Starting Spark master at (spark://\\S+)");
        master.await("the master starts", () -> started.matcher(master.output()).find());
        Matcher found = started.matcher(master.output());
        url = found.results().findFirst().orElseThrow().group(1);
        for (String name : List.of("first", "second")) {
            Path work = Files.createDirectories(folder.resolve(name + "/work"));
            Path signals = Files.createDirectories(folder.resolve(name + "/signals"));
            Child child = daemon(
                    "worker.Worker",
                    Map.of("SAM_TEST_SIGNALS", signals.toString()),
                    "--cores",
                    "1",
                    "--memory",
                    "1g",
                    "--work-dir",
                    work.toString(),
                    url);
            workers.add(new Worker(child, work, signals));
        }
        for (Worker worker : workers) {
            worker.child()
                    .await("a worker registers", () -> worker.child().output().contains("Successfully registered"));
        }
    }

    String url() {
        return url;
    }

    List<Worker> workers() {
        return workers;
    }

    /** The ordinary program, which has no Spark on its class path. */
    Child sam(List<String> arguments) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return run(List.of(java, "-XX:+UseSerialGC", "-cp", SAM_JARS + "/*", "sam.cli.Main"), arguments, Map.of());
    }

    Child submit(String master, List<String> arguments, Map<String, String> more) throws IOException {
        return run(
                List.of(home.resolve("bin/spark-submit").toString(), "--master", master, JAR.toString()),
                arguments,
                more);
    }

    /** The addresses on which any of these processes listens, as Linux writes them. */
    Set<String> listening() throws IOException {
        Set<String> sockets = new HashSet<>();
        for (ProcessHandle process : children.stream()
                .flatMap(child -> child.family().stream())
                .filter(ProcessHandle::isAlive)
                .toList()) {
            try (Stream<Path> files = Files.list(Path.of("/proc/" + process.pid() + "/fd"))) {
                files.forEach(file -> sockets.add(target(file)));
            }
        }
        Set<String> addresses = new TreeSet<>();
        for (Path table : List.of(Path.of("/proc/net/tcp"), Path.of("/proc/net/tcp6"))) {
            for (String line : Files.exists(table) ? Files.readAllLines(table) : List.<String>of()) {
                String[] fields = line.trim().split("\\s+");
                if (fields[3].equals("0A") && sockets.contains("socket:[" + fields[9] + "]")) {
                    addresses.add(fields[1]);
                }
            }
        }
        return addresses;
    }

    void stop() throws Exception {
        for (Child child : children) {
            child.kill();
        }
    }

    private static String target(Path link) {
        try {
            return Files.readSymbolicLink(link).toString();
        } catch (IOException closedMeanwhile) {
            return "";
        }
    }

    private Child daemon(String type, Map<String, String> more, String... arguments) throws IOException {
        return run(
                List.of(
                        home.resolve("bin/spark-class").toString(),
                        "org.apache.spark.deploy." + type,
                        "--host",
                        LOOPBACK,
                        "--port",
                        "0",
                        "--webui-port",
                        "0"),
                List.of(arguments),
                more);
    }

    private Child run(List<String> program, List<String> arguments, Map<String, String> more) throws IOException {
        Map<String, String> environment = new HashMap<>(Map.of(
                "JAVA_HOME",
                System.getProperty("java.home"),
                "SPARK_HOME",
                home.toString(),
                "SPARK_SCALA_VERSION",
                "2.13",
                "SPARK_LOCAL_IP",
                LOOPBACK,
                "SPARK_LOCAL_HOSTNAME",
                LOOPBACK,
                "SPARK_LOCAL_DIRS",
                folder.resolve("local").toString(),
                "SPARK_DAEMON_JAVA_OPTS",
                LIGHT,
                "SAM_SPARK_JAR",
                JAR.toString()));
        environment.putAll(more);
        Child child = Child.start(
                Stream.concat(program.stream(), arguments.stream()).toList(), environment, folder, "process");
        children.add(child);
        return child;
    }

    private void install() throws IOException {
        Path bin = Files.createDirectories(home.resolve("bin"));
        Files.createSymbolicLink(home.resolve("jars"), SPARK_JARS);
        try (InputStream script = Standalone.class.getResourceAsStream("/spark-class")) {
            Files.copy(script, bin.resolve("spark-class"));
        }
        Files.writeString(
                bin.resolve("spark-submit"),
                "#!/bin/sh\nexec \"$SPARK_HOME/bin/spark-class\" org.apache.spark.deploy.SparkSubmit \"$@\"\n");
        for (String script : List.of("spark-class", "spark-submit")) {
            assertThat(bin.resolve(script).toFile().setExecutable(true)).isTrue();
        }
        Files.writeString(Files.createDirectories(home.resolve("conf")).resolve("spark-defaults.conf"), """
                spark.driver.host %1$s
                spark.driver.bindAddress %1$s
                spark.ui.enabled false
                spark.master.rest.enabled false
                spark.executor.memory 512m
                spark.driver.extraJavaOptions %2$s
                spark.executor.extraJavaOptions %2$s
                """.formatted(
                        LOOPBACK, LIGHT));
    }
}
