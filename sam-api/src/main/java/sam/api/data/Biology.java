package sam.api.data;

/**
 * What is known about the fish. Each table covers the stock's years and ages, and may reach further.
 *
 * @param mBeforeSpawning the fraction of natural mortality that comes before spawning
 */
public record Biology(Table naturalMortality, Table stockWeight, Table maturity, Table mBeforeSpawning) {}
