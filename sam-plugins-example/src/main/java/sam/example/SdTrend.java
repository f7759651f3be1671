package sam.example;

import sam.api.Range;
import sam.api.observation.ObservationVariance;
import sam.api.plugin.Description;
import sam.api.plugin.NoOptions;
import sam.api.plugin.Scale;
import sam.api.smoothing.AgeCurve;
import sam.autodiff.Var;

/** sd = sd(age) exp(trend (year - the fleet's middle year)), for sampling that gets better or worse. */
public final class SdTrend implements ObservationVariance<NoOptions> {
    @Override
    public Description<NoOptions> describe() {
        return Description.of(
                "sd-trend", "The sd by age changes by one factor each year", "Extends Nielsen and Berg (2014)");
    }

    @Override
    public Spread define(NoOptions options, Context context) {
        AgeCurve sd = context.byAge(Context.SD, context.sd(), context.ages(), Scale.POSITIVE, 0.4);
        Var trend = context.parameter("trend", Scale.REAL, 0);
        Range years = context.fleet().years();
        double middle = (years.first() + years.last()) / 2.0;
        return observation -> sd.at(observation.age())
                .times(trend.times(observation.year() - middle).exp());
    }
}
