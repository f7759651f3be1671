package sam.multistock.result;

import sam.api.result.Estimate;

/** The correlation between two stocks' errors in log N. */
public record StockCorrelation(String stock, int age, String otherStock, int otherAge, Estimate estimate) {}
