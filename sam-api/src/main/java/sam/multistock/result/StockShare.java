package sam.multistock.result;

import sam.api.result.Estimate;

/** One stock's share of the total SSB. */
public record StockShare(String stock, int year, Estimate share) {}
