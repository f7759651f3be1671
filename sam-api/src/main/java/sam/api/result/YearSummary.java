package sam.api.result;

/**
 * The stock in one year.
 *
 * @param totalCatch the predicted catch in weight; {@link Estimate#NONE} in a year without catch weights
 */
public record YearSummary(
        int year, Estimate recruitment, Estimate ssb, Estimate fbar, Estimate totalCatch, Estimate tsb) {}
