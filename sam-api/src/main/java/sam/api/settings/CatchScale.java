package sam.api.settings;

import sam.api.Range;

/**
 * An estimated factor by which the true catch exceeds the reported one, in some years and ages of all catch fleets.
 *
 * @param shared a label; scales with the same one share a factor. Empty for a factor of its own
 * @param place where the setting was written, for messages; may be empty
 */
public record CatchScale(Range years, Range ages, String shared, String place) {}
