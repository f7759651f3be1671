package sam.forecast.internal.ices;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import sam.api.InputException;
import sam.api.Range;
import sam.api.result.Fit;
import sam.api.settings.AgreedPoint;
import sam.api.settings.IcesKeys;
import sam.api.settings.ReferencePointSettings;
import sam.api.settings.Setting;
import sam.api.settings.Settings;
import sam.core.FittedModel;
import sam.core.projection.RandomStreams;
import sam.forecast.internal.refpoints.Averaging;

/**
 * One stock, and the choices that its ICES points rest on.
 *
 * @param settings the stock's own, or those of a test of sensitivity
 * @param ices the values of {@link IcesKeys} among them
 */
record Study(Fit fit, ReferencePointSettings settings, Settings ices, Averaging averaging, Range recruitmentYears) {
    private static final int FEWEST_PAIRS = 8;

    static Study of(Fit fit, ReferencePointSettings settings) {
        Settings ices = settings.ices().orElse(IcesKeys.TABLE.defaults());
        Averaging averaging = Averaging.of(FittedModel.of(fit).nameOf(fit), fit, settings);
        Range years = fit.stock().years();
        int first = years.first() + fit.stock().ages().first();
        int last = Math.min(years.last(), fit.stock().catchYears().last());
        Optional<Range> given = ices.get(IcesKeys.RECRUITMENT_YEARS);
        if (given.filter(own -> own.first() < first || own.last() > years.last())
                .isPresent()) {
            throw mistake("recruitmentYears " + given.get() + " must lie within " + first + "-" + years.last()
                    + ", the years whose recruits were spawned by an SSB that the model estimates");
        }
        int pairs = given.map(Range::size).orElse(Math.max(0, last - first + 1));
        if (pairs < FEWEST_PAIRS) {
            throw mistake(given.map(own -> "recruitmentYears " + own + " gives").orElse("the model has")
                    + " too few stock-recruit pairs to fit a curve to: " + pairs + ", where at least " + FEWEST_PAIRS
                    + " are needed");
        }
        return new Study(fit, settings, ices, averaging, given.orElseGet(() -> new Range(first, last)));
    }

    static InputException mistake(String cause) {
        return InputException.at("referencePoints.ices", cause);
    }

    List<Pair> pairs() {
        return Pair.of(
                recruitmentYears,
                fit.numbers(),
                fit.summary().stream().map(year -> year.ssb().value()).toList());
    }

    /** NaN if it is not given. */
    double given(AgreedPoint point) {
        return settings.given(point).orElse(Double.NaN);
    }

    <T> T get(Setting<T> setting) {
        return ices.get(setting);
    }

    RandomGenerator random(String purpose, int run) {
        return new RandomStreams(get(IcesKeys.SEED)).stream("ices " + purpose, run);
    }
}
