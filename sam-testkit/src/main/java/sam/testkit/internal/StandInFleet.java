package sam.testkit.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import sam.api.data.Fleet;
import sam.api.distribution.Correlation;
import sam.api.distribution.MultivariateNormal;
import sam.api.observation.ObservationModel;
import sam.api.plugin.Scale;
import sam.autodiff.Var;

/** Stands in for a fleet and for one of its years, as an observation model sees them. */
public final class StandInFleet implements ObservationModel.Context {
    public static final double SAMPLE_SIZE = 60;
    public static final double SD = 0.25;

    private final Fleet fleet;
    private final Function<Unknown, Var> values;
    private final List<Unknown> unknowns = new ArrayList<>();

    /** Takes each parameter's value on its working scale. */
    public StandInFleet(Fleet fleet, Function<Unknown, Var> values) {
        this.fleet = fleet;
        this.values = values;
    }

    /** The parameters that were declared. */
    public List<Unknown> unknowns() {
        return List.copyOf(unknowns);
    }

    /** A year with these predictions, and this correlation between neighbouring ages. */
    public ObservationModel.Year year(int year, List<Var> logPredictions, double correlation) {
        int size = logPredictions.size();
        return new Predicted(
                year,
                fleet.ages().toList().subList(0, size),
                logPredictions,
                new MultivariateNormal(
                        logPredictions,
                        Collections.nCopies(size, Var.of(SD)),
                        Correlation.ar1(size, Var.of(correlation))),
                SAMPLE_SIZE);
    }

    @Override
    public Fleet fleet() {
        return fleet;
    }

    @Override
    public double heavyTails() {
        return 0;
    }

    @Override
    public boolean isMeanUnbiased() {
        return false;
    }

    @Override
    public Var parameter(String name, Scale scale, double start) {
        Unknown unknown = new Unknown(Unknown.Kind.PARAMETER, name, scale, scale.toWorking(start));
        unknowns.add(unknown);
        return scale.toNatural(values.apply(unknown));
    }

    private record Predicted(
            int year, List<Integer> ages, List<Var> logPredictions, MultivariateNormal errors, double sampleSize)
            implements ObservationModel.Year {}
}
