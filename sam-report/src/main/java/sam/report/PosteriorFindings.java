package sam.report;

import static sam.report.Wording.fixed;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import sam.report.Verdict.Finding;
import sam.report.Verdict.Level;
import sam.report.Verdict.Topic;

/** What a posterior's chains, and the check by importance sampling, say of a result. */
record PosteriorFindings(StoredResult result) {
    /** Above this, weights cannot correct the draws (Vehtari et al. 2024). */
    private static final double MOST_K = 0.7;

    List<Finding> all() {
        Stream<Finding> starts = result.files().keySet().stream()
                .filter(file -> file.endsWith("-start.csv"))
                .flatMap(file -> result.rows(file).stream())
                .map(row -> new Finding(Topic.POSTERIOR, Level.NOTE, row.text("note")));
        return Stream.concat(Stream.of(chains(), approximation()).flatMap(Optional::stream), starts)
                .toList();
    }

    private Optional<Finding> chains() {
        List<Row> checks = result.rows("posterior-checks.csv");
        if (checks.isEmpty()) {
            return Optional.empty();
        }
        List<String> failed = checks.stream()
                .filter(row -> !row.is("passed", "true"))
                .map(row -> row.text("note"))
                .toList();
        List<String> details = checks.stream()
                .map(row -> Wording.capital(row.text("note")) + ".")
                .toList();
        return Optional.of(
                failed.isEmpty()
                        ? new Finding(Topic.POSTERIOR, Level.PASSED, "The posterior's chains converged.", details)
                        : new Finding(
                                Topic.POSTERIOR,
                                Level.FAILED,
                                "The posterior's chains did not converge, and their draws must not be used: "
                                        + String.join("; ", failed) + "."));
    }

    private Optional<Finding> approximation() {
        List<Row> rows = result.rows("laplace-check.csv");
        if (rows.size() < 2) {
            return Optional.empty();
        }
        boolean sound = rows.stream().allMatch(row -> row.number("pareto_k") <= MOST_K);
        String shapes = "Pareto k is " + shape(rows.get(0)) + " for the states, and " + shape(rows.get(1))
                + " with the parameters";
        return Optional.of(new Finding(
                Topic.APPROXIMATION,
                sound ? Level.PASSED : Level.NOTE,
                sound
                        ? "Importance sampling finds nothing that the normal approximation misses: " + shapes + "."
                        : "Importance sampling cannot confirm the normal approximation: " + shapes + ". Above " + MOST_K
                                + ", only the posterior of 'sam sample' shows how far the limits are off."));
    }

    private static String shape(Row row) {
        double k = row.number("pareto_k");
        return Double.isFinite(k) ? fixed(k, 2) : k < 0 ? "as low as can be" : "infinite";
    }
}
