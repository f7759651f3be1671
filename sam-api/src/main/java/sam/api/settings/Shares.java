package sam.api.settings;

/** The share of a mixture that has heavy tails. */
final class Shares {
    private Shares() {}

    static double check(double share) {
        if (!(share >= 0 && share <= 1)) {
            throw new IllegalArgumentException("the share of heavy tails must be between 0 and 1, not " + share);
        }
        return share;
    }
}
