package sam.multistock.result;

import sam.api.result.Estimate;

/**
 * One value of a curve that belongs to no single stock, such as a ratio of F.
 *
 * @param at an age or, for {@code fishing-ratio-by-year}, a year
 */
public record CurveValue(String name, int at, Estimate estimate) {}
