package sam.testkit.internal;

import sam.api.observation.ObservationVariance;
import sam.autodiff.Var;

/** An observation whose sd is asked for. */
public record Sample(int year, int age, Var logPrediction, boolean isWeighted)
        implements ObservationVariance.Observation {}
