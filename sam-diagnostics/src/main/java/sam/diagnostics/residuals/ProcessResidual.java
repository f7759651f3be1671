package sam.diagnostics.residuals;

/**
 * One standardised step of a state, in one joint draw of all states.
 *
 * @param state such as {@code "N at age 3"}
 */
public record ProcessResidual(int year, String state, double value) {}
