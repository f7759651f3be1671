package sam.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A program that was run to its end.
 *
 * @param seconds the wall time from start to exit
 * @param megabytes the peak resident memory; NaN without GNU time
 */
record ProcessRun(int status, double seconds, double megabytes, String output, String errors) {
    private static final Path GNU_TIME = Path.of("/usr/bin/time");
    private static final boolean HAS_GNU_TIME = Files.isExecutable(GNU_TIME)
            && run(List.of(GNU_TIME.toString(), "--version"), Map.of(), false).status() == 0;

    static ProcessRun of(List<String> command, Map<String, String> environment) {
        return run(command, environment, HAS_GNU_TIME);
    }

    ProcessRun requireSuccess(String program) {
        if (status != 0) {
            throw new BenchFailure(program + " exited with status " + status + ": " + errors.strip());
        }
        return this;
    }

    private static ProcessRun run(List<String> command, Map<String, String> environment, boolean withMemory) {
        try (Scratch scratch = Scratch.create()) {
            Path output = scratch.folder().resolve("output");
            Path errors = scratch.folder().resolve("errors");
            Path memory = scratch.folder().resolve("memory");
            List<String> words = new ArrayList<>(command);
            if (withMemory) {
                words.addAll(0, List.of(GNU_TIME.toString(), "--quiet", "--format=%M", "--output=" + memory));
            }
            ProcessBuilder builder =
                    new ProcessBuilder(words).redirectOutput(output.toFile()).redirectError(errors.toFile());
            builder.environment().putAll(environment);
            long start = System.nanoTime();
            Process process = builder.start();
            process.getOutputStream().close();
            int status = process.waitFor();
            double seconds = (System.nanoTime() - start) / 1e9;
            double megabytes = withMemory ? Double.parseDouble(text(memory)) / 1024 : Double.NaN;
            return new ProcessRun(status, seconds, megabytes, text(output), text(errors));
        } catch (IOException e) {
            throw new BenchFailure(command.get(0) + " cannot be run", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new BenchFailure("interrupted", e);
        }
    }

    private static String text(Path file) throws IOException {
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    }
}
