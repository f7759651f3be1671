package sam.api.result;

/** The bias-corrected means of one year's quantities, by the epsilon method. NaN stands for what does not exist. */
public record YearMeans(int year, double recruitment, double ssb, double fbar, double totalCatch, double tsb) {}
