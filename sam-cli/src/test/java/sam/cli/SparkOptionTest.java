package sam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sam.api.InputException;

class SparkOptionTest {
    private static final List<String> JITTER = List.of("jitter", "my stock", "--spark", "local[2]");

    @TempDir
    Path scratch;

    @Test
    void withoutSparkTheMessageSaysWhatToDo() {
        assertThatThrownBy(() -> SparkOption.command("local[2]", JITTER, Map.of(), scratch.toString()))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("set SPARK_HOME", "mvn -Pspark", "SAM_SPARK_JAR", "Without --spark");
    }

    @Test
    void aVariableThatLeadsNowhereIsNamed() {
        Map<String, String> environment = Map.of("SPARK_HOME", scratch.toString(), "SAM_SPARK_JAR", "gone.jar");

        assertThatThrownBy(() -> SparkOption.command("local[2]", JITTER, environment, null))
                .hasMessageContainingAll(scratch + ", which has no bin/spark-submit", "gone.jar, which is not a file");
    }

    @Test
    void whatIsNoMasterIsRefused() {
        for (String master : List.of("", " ", "host:7077", "http://host:8080", "spark://", "--conf")) {
            assertThatThrownBy(() -> SparkOption.command(master, JITTER, Map.of(), null))
                    .hasMessageContainingAll("needs a master", "'" + master + "'");
        }
    }

    @Test
    void sparkIsFoundOnThePathAndTheJarInTheSources() throws IOException {
        Path submit = Files.createFile(scratch.resolve("spark-submit"));
        assertThat(submit.toFile().setExecutable(true)).isTrue();
        Path jar = Files.createFile(
                Files.createDirectories(scratch.resolve("sam-spark/target")).resolve("sam-spark.jar"));

        assertThat(SparkOption.command("local[2]", JITTER, Map.of("PATH", scratch.toString()), scratch.toString()))
                .startsWith(submit.toString(), "--master", "local[2]")
                .endsWith(jar.toUri().toString(), "jitter", "my stock", "--spark", "local[2]");
    }
}
