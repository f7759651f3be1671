package sam.predvar;

import java.util.List;
import org.jspecify.annotations.Nullable;
import sam.api.AgeSet;
import sam.api.data.Fleet;
import sam.api.observation.ObservationVariance;
import sam.api.plugin.Description;
import sam.api.plugin.Option;
import sam.api.plugin.Scale;
import sam.api.settings.Choice;
import sam.api.settings.Smoothing;
import sam.api.smoothing.AgeCurve;
import sam.autodiff.Var;

/**
 * An observation with prediction mu has variance alpha mu^beta, so its log has variance log(1 + alpha mu^(beta - 2)).
 *
 * <p>Where the link does not apply, the value of alpha's curve is a plain sd of the log observation, as in SAM: at the
 * other ages, for weighted observations, and for aggregated indices.
 */
public final class PredictionLink implements ObservationVariance<PredictionLink.Options> {
    static final String ALPHA = "link-alpha";
    static final String BETA = "link-beta";

    private static final double START_CV = 0.4;
    private static final double START_BETA = 2;

    /** How the link varies by age. */
    public record Options(
            @Option("How alpha varies by age; by default as the fleet's sd would") @Nullable
            Smoothing alpha,

            @Option("How beta, which is above 1, varies by age")
            Smoothing beta,

            @Option("The ages under the link, all by default; at the others, alpha's curve is a plain sd") @Nullable
            AgeSet ages) {}

    @Override
    public Description<Options> describe() {
        return new Description<>(
                "prediction-link",
                "The variance is alpha mu^beta, for the prediction mu",
                "Breivik, Nielsen and Berg (2021), ICES Journal of Marine Science 78: 3650-3657",
                new Options(null, Choice.of("constant"), null));
    }

    @Override
    public List<String> sdQuantities() {
        return List.of(Context.SD, ALPHA);
    }

    @Override
    public Spread define(Options options, Context context) {
        Smoothing smoothing = options.alpha() == null ? context.sd() : options.alpha();
        AgeSet chosen = options.ages();
        List<Integer> linked = context.ages().stream()
                .filter(age -> age != Fleet.NO_AGE && (chosen == null || chosen.contains(age)))
                .toList();
        List<Integer> plain =
                context.ages().stream().filter(age -> !linked.contains(age)).toList();
        if (linked.isEmpty()) {
            AgeCurve sd = context.byAge(Context.SD, smoothing, plain, Scale.POSITIVE, START_CV);
            return observation -> sd.at(observation.age());
        }

        // Where it leaves the model as it is, the plain ages are declared apart, so that they are reported as sds.
        boolean apart = !plain.isEmpty() && Separation.keepsTheModel(smoothing, linked, plain, context);
        AgeCurve alpha =
                context.byAge(ALPHA, smoothing, apart ? linked : context.ages(), Scale.POSITIVE, START_CV * START_CV);
        AgeCurve sd = apart ? context.byAge(Context.SD, smoothing, plain, Scale.POSITIVE, START_CV) : alpha;
        AgeCurve beta = context.byAge(BETA, options.beta(), linked, Scale.ABOVE_ONE, START_BETA);
        return observation -> {
            int age = observation.age();
            if (!linked.contains(age)) {
                return sd.at(age);
            }
            if (observation.isWeighted()) {
                return alpha.at(age);
            }
            Var logSquaredCv = alpha.at(age).log().plus(beta.at(age).minus(2).times(observation.logPrediction()));
            return logSquaredCv.softplus().sqrt();
        };
    }
}
