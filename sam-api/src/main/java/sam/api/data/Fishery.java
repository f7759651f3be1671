package sam.api.data;

/**
 * What is known about one catch fleet's catches, besides their numbers. Each table covers the stock's ages.
 *
 * @param catchWeight covers the stock's catch years, as do the next three
 * @param fBeforeSpawning the fraction of this fleet's F that comes before spawning, for all of the stock's years
 */
public record Fishery(
        Table catchWeight, Table landingWeight, Table discardWeight, Table landedFraction, Table fBeforeSpawning) {}
