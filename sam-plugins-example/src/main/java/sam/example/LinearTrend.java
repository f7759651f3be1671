package sam.example;

import sam.api.Range;
import sam.api.plugin.Description;
import sam.api.plugin.NoOptions;
import sam.api.plugin.Scale;
import sam.api.recruitment.Recruitment;
import sam.autodiff.Var;

/** log R = log level + trend (year - the middle year), whatever the SSB. */
public final class LinearTrend implements Recruitment<NoOptions> {
    @Override
    public Description<NoOptions> describe() {
        return Description.of(
                "linear-trend", "Log recruitment follows a straight line in time", "Extends Nielsen and Berg (2014)");
    }

    @Override
    public Curve define(NoOptions options, Context context) {
        Var level = context.parameter("level", Scale.POSITIVE, context.typicalRecruits());
        Var trend = context.parameter("trend", Scale.REAL, 0);
        Range years = context.stock().years();
        double middle = (years.first() + years.last()) / 2.0;
        return spawning -> level.log().plus(trend.times(spawning.year() - middle));
    }
}
