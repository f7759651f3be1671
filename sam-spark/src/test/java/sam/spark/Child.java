package sam.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A process that a test started, with its output in a file. */
record Child(Process process, Path log) {
    /** Only a bound on a hang; a busy machine may take many times as long as an idle one. */
    private static final Duration PATIENCE = Duration.ofMinutes(6);

    static Child start(List<String> command, Map<String, String> environment, Path folder, String name)
            throws IOException {
        Path log = Files.createTempFile(folder, name, ".log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        // The user's own Spark settings could lead to a real cluster.
        builder.environment().keySet().removeIf(key -> key.matches("(SPARK|SAM_SPARK|HADOOP|YARN)_.*|MASTER"));
        builder.environment().putAll(environment);
        return new Child(builder.start(), log);
    }

    String output() throws IOException {
        return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
    }

    /** Waits for the end, and gives the output. */
    String ends(int status) throws Exception {
        assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
                .as(output())
                .isTrue();
        assertThat(process.exitValue()).as(output()).isEqualTo(status);
        return output();
    }

    /** Waits for something that must happen while this process lives. */
    void await(String what, Callable<Boolean> condition) throws Exception {
        Instant limit = Instant.now().plus(PATIENCE);
        while (!condition.call()) {
            if (!process.isAlive() || Instant.now().isAfter(limit)) {
                throw new AssertionError("it did not happen that " + what + ":\n" + output());
            }
            Thread.sleep(50);
        }
    }

    List<ProcessHandle> family() {
        return Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .toList();
    }

    /** Kills it and all that it started, as the loss of a machine would. */
    void kill() throws Exception {
        List<ProcessHandle> family = family();
        family.forEach(ProcessHandle::destroyForcibly);
        awaitEnd(family);
    }

    static void awaitEnd(List<ProcessHandle> processes) throws Exception {
        Instant limit = Instant.now().plus(PATIENCE);
        while (processes.stream().anyMatch(Child::runs)) {
            assertThat(Instant.now()).as("the end of %s", processes).isBefore(limit);
            Thread.sleep(50);
        }
    }

    /** An orphan that has ended counts as alive until it is reaped, which in a container may be never. */
    private static boolean runs(ProcessHandle process) {
        return process.isAlive() && process.info().command().isPresent();
    }
}
