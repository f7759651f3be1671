package sam.report;

import static sam.report.Wording.count;
import static sam.report.Wording.fixed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sam.report.Verdict.Finding;
import sam.report.Verdict.Level;
import sam.report.Verdict.Topic;

/** Judges the diagnostics of one fit. */
record DiagnosticFindings(StoredResult result, Labels labels) {
    /** A residual test fails below this p. */
    static final double UNLIKELY = 0.01;

    private static final double UNLIKELY_RHO = 0.05;
    private static final double SAME_OPTIMUM = 0.001;
    private static final int ENOUGH_RUNS = 20;
    private static final String QUANTITY = "quantity";
    private static final List<String> JUDGED = List.of("ssb", "fbar");

    /** The usual ranges of rho (Hurtado-Ferro et al. 2015). */
    private static final RhoRange LONG_LIVED = new RhoRange(-0.15, 0.2);

    private static final RhoRange SHORT_LIVED = new RhoRange(-0.22, 0.3);

    private record RhoRange(double low, double high) {
        boolean excludes(double rho) {
            return rho < low || rho > high;
        }

        String text() {
            return fixed(low, 2) + " to " + fixed(high, 2);
        }
    }

    List<Finding> all() {
        return Stream.of(retrospective(), residuals(), leaveOut(), jitter(), selfTest())
                .flatMap(List::stream)
                .toList();
    }

    /** As in ICES's record, F is compared in the last year with catches, and the others in the last year. */
    private List<Finding> retrospective() {
        return Stream.of("ssb", "fbar", "recruitment")
                .flatMap(quantity -> result.rows(quantity.equals("fbar") ? "mohn-catch-year.csv" : "mohn.csv").stream()
                        .filter(row -> row.is(QUANTITY, quantity) && row.has("rho")))
                .map(this::rho)
                .toList();
    }

    private Finding rho(Row row) {
        double rho = row.number("rho");
        double p = row.number("bootstrap_p");
        boolean judged = JUDGED.contains(row.text(QUANTITY));
        boolean outside = judged && LONG_LIVED.excludes(rho);
        boolean systematic = row.number("low") > 0 || row.number("high") < 0;
        IntSummaryStatistics years = Arrays.stream(row.text("years").split(" "))
                .mapToInt(Integer::parseInt)
                .summaryStatistics();
        String text = "Mohn's rho for " + labels.quantity(row.text(QUANTITY)) + " is " + fixed(rho, 3) + " over "
                + count(years.getCount(), "peel") + " ("
                + Wording.range(Integer.toString(years.getMin()), Integer.toString(years.getMax())) + ")";
        if (judged) {
            text += (outside ? ", outside" : ", within") + " the range for long-lived stocks, " + LONG_LIVED.text();
        }
        if (outside) {
            text += (SHORT_LIVED.excludes(rho) ? ", and outside" : ", but within") + " that for short-lived ones, "
                    + SHORT_LIVED.text();
        }
        text += row.has("low")
                ? ". Its limits, " + fixed(row.number("low"), 3) + " to " + fixed(row.number("high"), 3)
                        + (systematic ? ", exclude zero." : ", include zero.")
                : ". It has no limits.";
        if (Double.isFinite(p)) {
            text += " Against simulated data, p is " + fixed(p, 3) + ".";
        }
        Level otherwise = judged ? Level.PASSED : Level.NOTE;
        return new Finding(
                Topic.RETROSPECTIVE, outside || systematic || p < UNLIKELY_RHO ? Level.CHECK : otherwise, text);
    }

    private List<Finding> residuals() {
        List<Row> tests = result.rows("residual-tests.csv").stream()
                .filter(row -> row.has("p"))
                .toList();
        List<Row> bad = tests.stream().filter(row -> row.number("p") < UNLIKELY).toList();
        String outcome = " of " + tests.size() + " residual tests failed at p < " + UNLIKELY;
        if (bad.isEmpty()) {
            return tests.isEmpty()
                    ? List.of()
                    : List.of(new Finding(Topic.RESIDUALS, Level.PASSED, "None" + outcome + "."));
        }
        String named = Row.groups(bad, row -> row.text("fleet_name")).entrySet().stream()
                .map(fleet -> fleet.getValue().stream()
                        .map(row -> row.text("test").replace('-', ' '))
                        .collect(Collectors.joining(", ", fleet.getKey() + " (", ")")))
                .collect(Collectors.joining("; "));
        return List.of(new Finding(Topic.RESIDUALS, Level.CHECK, bad.size() + outcome + ": " + named + "."));
    }

    private List<Finding> leaveOut() {
        Map<String, List<Row>> fits = Row.groups(result.rows("leaveout.csv"), labels::leftOut);
        List<Finding> findings = new ArrayList<>();
        fits.forEach((fleet, years) -> {
            List<String> shifts = JUDGED.stream()
                    .flatMap(quantity -> shift(years, quantity).stream())
                    .toList();
            if (!shifts.isEmpty()) {
                String text = "Without " + fleet + ", " + Wording.listed(shifts) + ", outside the full fit's band.";
                findings.add(new Finding(Topic.LEAVE_OUT, Level.CHECK, text));
            }
        });
        if (findings.isEmpty() && !fits.isEmpty()) {
            String text = "In " + count(fits.size(), "fit")
                    + " without one survey, the last SSB and Fbar stay within the full fit's band.";
            findings.add(new Finding(Topic.LEAVE_OUT, Level.PASSED, text));
        }
        return findings;
    }

    /** Empty unless a refit's last SSB, or its last Fbar with catches, leaves the full fit's band. */
    private Optional<String> shift(List<Row> refit, String quantity) {
        return last(refit, quantity)
                .flatMap(row -> result.rows("summary.csv").stream()
                        .filter(full -> full.year() == row.year())
                        .filter(full -> row.number(quantity) < full.number(quantity + "_low")
                                || row.number(quantity) > full.number(quantity + "_high"))
                        .map(full -> changed(quantity, row, row.number(quantity) / full.number(quantity) - 1))
                        .findFirst());
    }

    private List<Finding> jitter() {
        List<Row> runs =
                result.rows("jitter.csv").stream().filter(Row::converged).toList();
        if (runs.isEmpty()) {
            return List.of();
        }
        double best =
                runs.stream().mapToDouble(row -> row.number("objective")).min().orElseThrow();
        double gain = result.number("objective") - best;
        int optima = Row.groups(runs, row -> row.text("optimum")).size();
        String found =
                count(runs.size(), "jittered start") + " reached " + (optima == 1 ? "one optimum" : optima + " optima");
        List<Row> rivals = result.rows("jitter-rivals.csv");
        if (!rivals.isEmpty()) {
            Row most = Collections.max(
                    rivals, Comparator.comparingDouble(row -> Math.abs(Math.log(row.number("ssb_ratio")))));
            return List.of(new Finding(
                    Topic.JITTER,
                    Level.CHECK,
                    found + ", and the fit has " + count(rivals.size(), "rival") + ". At the objective "
                            + fixed(most.number("objective"), 2) + ", against the fit's "
                            + fixed(result.number("objective"), 2) + ", "
                            + (most.is("stock", "") ? "SSB" : "the SSB of " + most.text("stock")) + " is "
                            + Wording.brief(most.number("ssb_ratio")) + " times the fit's in " + most.year()
                            + ", and " + fixed(most.number("last_ssb_ratio"), 2) + " times in the last year."));
        }
        // The command's own warning tells of a better optimum.
        if (result.failed() || gain > SAME_OPTIMUM) {
            return List.of(new Finding(
                    Topic.JITTER, Level.NOTE, found + "; the best has the objective " + fixed(best, 2) + "."));
        }
        Level level = optima == 1 && gain > -SAME_OPTIMUM ? Level.PASSED : Level.NOTE;
        return List.of(new Finding(Topic.JITTER, level, found + ", and none improves on the fit."));
    }

    private List<Finding> selfTest() {
        long runs =
                result.rows("selftest-runs.csv").stream().filter(Row::converged).count();
        Map<String, List<Row>> byQuantity = Row.groups(result.rows("selftest.csv"), row -> row.text(QUANTITY));
        List<Row> last = JUDGED.stream()
                .flatMap(quantity -> last(byQuantity.getOrDefault(quantity, List.of()), quantity).stream())
                .filter(row -> row.has("bias"))
                .toList();
        if (last.isEmpty()) {
            return List.of();
        }
        List<String> biases = last.stream()
                .map(row -> changed(row.text(QUANTITY), row, Math.expm1(row.number("bias"))))
                .toList();
        String text =
                "On average over " + count(runs, "self-test fit") + ", " + Wording.listed(biases) + " than the truth. ";
        if (runs < ENOUGH_RUNS) {
            return List.of(new Finding(Topic.SELF_TEST, Level.NOTE, text + "These are too few to judge by."));
        }
        return List.of(
                last.stream().anyMatch(row -> Math.abs(row.number("bias")) > 2 * row.number("bias_se"))
                        ? new Finding(Topic.SELF_TEST, Level.CHECK, text + "That is more than two standard errors.")
                        : new Finding(Topic.SELF_TEST, Level.PASSED, text + "That is within two standard errors."));
    }

    /** The last row; for Fbar, the last with catches. */
    private Optional<Row> last(List<Row> years, String quantity) {
        int end = quantity.equals("fbar") ? labels.lastCatchYear().orElse(Integer.MAX_VALUE) : Integer.MAX_VALUE;
        return years.stream().filter(row -> row.year() <= end).reduce((earlier, later) -> later);
    }

    private String changed(String quantity, Row row, double share) {
        return labels.quantity(quantity) + " in " + row.year() + " is " + Wording.change(share);
    }
}
