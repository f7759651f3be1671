package sam.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import sam.api.InputException;

/** {@code --spark}, which hands the whole command to {@code spark-submit}. There {@link Batches} finds the cluster. */
final class SparkOption {
    private static final String NAME = "--spark";

    /** Tells sam-spark this program's class path, so that driver and workers run the very same code. */
    private static final String CALLER = "SAM_SPARK_CALLER";

    private static final String JAR = "sam-spark.jar";

    /** The kinds that spark-submit knows. It answers any other with a stack trace. */
    private static final Pattern MASTERS = Pattern.compile("(spark|k8s)://.+|yarn|local.*");

    @Option(
            names = NAME,
            paramLabel = "MASTER",
            order = 9,
            description =
                    "Run the refits on Apache Spark, such as spark://host:7077. Needs SPARK_HOME and sam-spark.jar.")
    @Nullable
    String master;

    /** Runs the command under Spark and gives its exit status; empty if this process is the one to run it. */
    OptionalInt handOver(List<String> arguments) {
        if (master == null) {
            return OptionalInt.empty();
        }
        if (Batches.cluster().isPresent()) {
            if (System.getenv(CALLER) == null) {
                throw new InputException(
                        "under spark-submit, leave out " + NAME + " and give spark-submit its --master");
            }
            return OptionalInt.empty();
        }
        ProcessBuilder submit = new ProcessBuilder(
                        command(master, arguments, System.getenv(), System.getProperty("sam.root")))
                .redirectOutput(ProcessBuilder.Redirect.INHERIT)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        submit.environment().put(CALLER, System.getProperty("java.class.path"));
        try {
            // Its standard input stays open, and it ends if that closes.
            return OptionalInt.of(submit.start().waitFor());
        } catch (IOException e) {
            throw new InputException("spark-submit cannot be started: " + e.getMessage(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return OptionalInt.of(ExitStatus.FAILURE);
        }
    }

    /** Refuses with all that is missing at once. */
    static List<String> command(
            String master, List<String> arguments, Map<String, String> environment, @Nullable String root) {
        if (!MASTERS.matcher(master).matches()) {
            throw new InputException(NAME
                    + " needs a master, such as spark://host:7077, yarn, k8s://URL or local[4], not '" + master + "'");
        }
        List<String> missing = new ArrayList<>();
        String home = environment.getOrDefault("SPARK_HOME", "");
        Optional<Path> submit = (home.isEmpty()
                        ? Stream.of(environment.getOrDefault("PATH", "").split(File.pathSeparator))
                                .filter(folder -> !folder.isEmpty())
                                .map(Path::of)
                        : Stream.of(Path.of(home, "bin")))
                .map(folder -> folder.resolve("spark-submit"))
                .filter(Files::isExecutable)
                .findFirst();
        if (submit.isEmpty()) {
            missing.add((home.isEmpty()
                            ? "Spark was not found"
                            : "SPARK_HOME is " + home + ", which has no bin/spark-submit")
                    + ". Install Spark 4, and set SPARK_HOME to its folder.");
        }
        String named = environment.getOrDefault("SAM_SPARK_JAR", "");
        Optional<Path> jar = (named.isEmpty()
                        ? Stream.ofNullable(root).map(folder -> Path.of(folder, "sam-spark", "target", JAR))
                        : Stream.of(Path.of(named)))
                .filter(Files::isRegularFile)
                .findFirst();
        if (jar.isEmpty()) {
            missing.add(
                    (named.isEmpty() ? JAR + " was not found" : "SAM_SPARK_JAR is " + named + ", which is not a file")
                            + ". In SAM's sources, build it with 'mvn -Pspark -Dquick -DskipTests package'. Outside them, set"
                            + " SAM_SPARK_JAR to a copy of sam-spark/target/" + JAR + ".");
        }
        if (!missing.isEmpty()) {
            throw new InputException(NAME + " needs what is not part of this program; see docs/spark.md.\n"
                    + String.join("\n", missing) + "\nWithout " + NAME + ", the command runs on this machine's cores.");
        }
        List<String> command = new ArrayList<>(List.of(
                submit.orElseThrow().toAbsolutePath().toString(),
                "--master",
                master,
                "--deploy-mode",
                "client",
                "--name",
                "sam " + arguments.get(0),
                jar.orElseThrow().toAbsolutePath().toUri().toString()));
        command.addAll(arguments);
        return command;
    }
}
