package sam.api.result;

import sam.api.Assessment;

/**
 * Simulated data, with the truth behind them.
 *
 * @param assessment ready to fit. It holds the years, ages and fleets that the model used, and what was missing stays so
 */
public record Simulation(Assessment assessment, Draw truth) {}
