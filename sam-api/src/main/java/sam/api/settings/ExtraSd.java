package sam.api.settings;

import sam.api.Range;

/**
 * An estimated factor on the sd of some of one fleet's observations.
 *
 * @param shared a label; factors with the same one are one parameter, across fleets too. Empty for one of its own
 * @param place where the setting was written, for messages; may be empty
 */
public record ExtraSd(Range years, Range ages, String shared, String place) {}
