package sam.core;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** How far each observation and each state lies from its prediction. The framework implements this, and may add to it. */
public interface Innovations {
    /**
     * One cell of the data.
     *
     * @param stock empty for a sum over stocks
     * @param fleet its number in the stock's data, or the sum's, from 1
     */
    record Observation(Optional<String> stock, int fleet, int year, int age, boolean isMissing) {}

    /**
     * One standardised step of a state.
     *
     * @param stock empty for a state that belongs to no single stock
     */
    record Step(Optional<String> stock, int year, String state, double value) {}

    /** By year, stock, fleet and age. The sums follow each year's last stock. */
    List<Observation> observations();

    /**
     * The residuals of a run of the observations, each given all before it (Thygesen et al. 2017). One is infinite if it
     * rests on a missing cell, and NaN if the states have no mode. Several threads can each take a run.
     *
     * @param to exclusive
     * @param random for the residuals of counts
     */
    double[] oneStepAhead(int from, int to, RandomGenerator random);

    /** The steps of the states in one joint draw, by year. */
    List<Step> steps(RandomGenerator random);
}
