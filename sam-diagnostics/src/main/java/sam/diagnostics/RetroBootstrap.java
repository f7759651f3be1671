package sam.diagnostics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import sam.api.result.Estimate;
import sam.diagnostics.internal.Statistics;

/** How Mohn's rho is spread when the fitted model is true. Each run's peels share their data, as the real ones do. */
public final class RetroBootstrap {
    private final Retro retro;
    private final List<Outcome> runs;

    RetroBootstrap(Retro retro, List<Outcome> runs) {
        this.retro = retro;
        this.runs = runs;
    }

    /** Why each run failed; empty for one whose fit and peels all converged. Only those count. */
    public List<Optional<String>> failures() {
        return runs.stream().map(Outcome::failure).toList();
    }

    /** For each run, the warnings that the fit to its whole data has and the real fit has not. */
    public List<List<String>> warnings() {
        return runs.stream().map(Outcome::warnings).toList();
    }

    /** The rho of one run, from 0; NaN if it failed. */
    public double rho(int run, Quantity quantity, Retro.Convention convention) {
        Outcome outcome = runs.get(run);
        return outcome.converged() ? outcome.values().get(Retro.place(quantity, convention)) : Double.NaN;
    }

    /** The median of the runs' rho, with its 2.5% and 97.5% points. */
    public Estimate expected(Quantity quantity, Retro.Convention convention) {
        return Statistics.spread(sample(quantity, convention));
    }

    /** Twice the share of the runs that lie beyond the real rho on its side, counting the real one among them. */
    public double pValue(Quantity quantity, Retro.Convention convention) {
        double[] sample = sample(quantity, convention);
        double real = retro.rho(quantity, convention).rho().value();
        long beyond = Math.min(
                Arrays.stream(sample).filter(rho -> rho <= real).count(),
                Arrays.stream(sample).filter(rho -> rho >= real).count());
        return sample.length == 0 || Double.isNaN(real)
                ? Double.NaN
                : Math.min(1, 2.0 * (beyond + 1) / (sample.length + 1));
    }

    private double[] sample(Quantity quantity, Retro.Convention convention) {
        return IntStream.range(0, runs.size())
                .filter(run -> runs.get(run).converged())
                .mapToDouble(run -> rho(run, quantity, convention))
                .toArray();
    }
}
