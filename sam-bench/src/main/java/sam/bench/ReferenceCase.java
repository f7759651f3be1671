package sam.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A folder with a model.yaml, and the peer's results in {@code expected}. */
record ReferenceCase(String name, Path folder) {
    private static final double OBJECTIVE_TOLERANCE = 1e-3;

    /** Finds {@code GROUP/CASE}, or a case of the group {@code fit} by its name alone. */
    static ReferenceCase find(Path shared, String name) {
        Path folder = shared.resolve("reference").resolve(name.contains("/") ? name : "fit/" + name);
        ReferenceCase found = new ReferenceCase(name, folder);
        for (Path file : List.of(found.model(), found.expected())) {
            if (!Files.isRegularFile(file)) {
                throw new BenchFailure("'" + name + "' is not a reference case for a fit: there is no " + file);
            }
        }
        return found;
    }

    Path model() {
        return folder.resolve("model.yaml");
    }

    /**
     * Whether the R script can time the case. That needs a model.yaml of just {@code data} and {@code config}, and an
     * optimum that R reaches from its default start.
     */
    boolean isForPeer() {
        try {
            Path record = folder.resolve("peer.json");
            if (Files.isRegularFile(record)
                    && !new ObjectMapper()
                            .readTree(record.toFile())
                            .path("reachedFromDefaultStart")
                            .asBoolean(true)) {
                return false;
            }
            return Files.readAllLines(model()).stream()
                    .map(line -> line.replaceFirst(":.*", ""))
                    .sorted()
                    .toList()
                    .equals(List.of("config", "data"));
        } catch (IOException e) {
            throw new BenchFailure(folder + " cannot be read", e);
        }
    }

    /** Refuses a fit that ended anywhere but at the peer's optimum, since its time would mean nothing. */
    void requireOptimum(double objective) {
        JsonNode expected;
        try {
            expected = new ObjectMapper().readTree(expected().toFile());
        } catch (IOException e) {
            throw new BenchFailure(expected() + " cannot be read", e);
        }
        boolean isBound = expected.has("objectiveAtMost");
        double target = expected.path(isBound ? "objectiveAtMost" : "objective").asDouble(Double.NaN);
        double excess = isBound ? objective - target : Math.abs(objective - target);
        if (Double.isNaN(excess) || excess > OBJECTIVE_TOLERANCE) {
            throw new BenchFailure("the objective is " + objective + ", but the reference has " + target);
        }
    }

    private Path expected() {
        return folder.resolve("expected/fit.json");
    }
}
