package sam.report;

import java.util.List;

/**
 * What a result says about the stock, and how far it can be trusted. The report's page opens with it.
 *
 * @param status SSB, Fbar and the advised catch; empty unless the result is of one fit that converged
 * @param findings convergence first, and then the others from the worst to the least important
 */
public record Verdict(List<Status> status, List<Finding> findings) {
    /** How a check came out, from the worst to the least important. */
    public enum Level {
        FAILED,
        CHECK,
        PASSED,
        NOTE
    }

    /** What a finding is about. Later releases may add to these. */
    public enum Topic {
        CONVERGENCE,
        RETROSPECTIVE,
        RESIDUALS,
        LEAVE_OUT,
        JITTER,
        SELF_TEST,
        REFERENCE_POINTS,
        COMPARISON,
        VALIDATION,
        HARVEST_RULES,
        WARNING,
        NOT_RUN,
        POSTERIOR,
        APPROXIMATION
    }

    /** What a figure of the status is. */
    public enum Quantity {
        ESTIMATED_SSB,
        PROJECTED_SSB,
        FBAR,
        ADVISED_CATCH
    }

    /**
     * One figure of the stock's status.
     *
     * @param value in the units of the data
     * @param text a sentence with its limits, and its place among the given reference points
     */
    public record Status(Quantity quantity, int year, double value, String text) {}

    /**
     * The outcome of one check.
     *
     * @param details further sentences, which a page folds away under the text
     */
    public record Finding(Topic topic, Level level, String text, List<String> details) {
        public Finding {
            details = List.copyOf(details);
        }

        Finding(Topic topic, Level level, String text) {
            this(topic, level, text, List.of());
        }
    }

    public Verdict {
        status = List.copyOf(status);
        findings = List.copyOf(findings);
    }
}
