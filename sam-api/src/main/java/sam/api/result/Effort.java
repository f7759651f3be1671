package sam.api.result;

/** What a fit cost: how many gradients of the objective, how many sparse factorisations, and the time. */
public record Effort(int gradients, int factorisations, double seconds) {}
