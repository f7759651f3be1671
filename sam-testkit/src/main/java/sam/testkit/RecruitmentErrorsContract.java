package sam.testkit;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import sam.api.distribution.Normal;
import sam.api.plugin.Component;
import sam.api.plugin.ExtensionPoint;
import sam.api.recruitment.RecruitmentErrors;
import sam.api.result.AgeParameter;
import sam.api.settings.ModelKeys;
import sam.api.settings.ModelSettings;
import sam.autodiff.Var;
import sam.testkit.internal.Futures;
import sam.testkit.internal.SimulatedStock;
import sam.testkit.internal.Simulator;
import sam.testkit.internal.StandInModel;

/**
 * The contract of a model of {@link RecruitmentErrors}. It is tried about a constant level.
 *
 * @param <O> the model's options record
 */
public abstract class RecruitmentErrorsContract<O extends Record> extends FormulaContract<O> {
    protected RecruitmentErrorsContract() {
        super(ExtensionPoint.RECRUITMENT_ERRORS, Simulator.CATCH, "recruitment-errors.");
    }

    @Override
    protected abstract RecruitmentErrors<O> component();

    /** Simulated and forecast recruits move as the fitted law says. */
    @Test
    public void forecastsAndSimulatesWithItsFittedLaw() {
        withFutures((futures, fitted) -> {
            Random random = new Random(seed());
            int age = Simulator.AGES.first();
            Var sd = Var.of(Objects.requireNonNull(byAge(futures.fit(), "recruitment-sd", AgeParameter.NO_FLEET)
                            .get(age))
                    .value());
            RecruitmentErrors.Law law = component().define(options(), fitted.apply(random::nextGaussian));
            Function<Normal, Var> draw =
                    normal -> normal.mean().plus(normal.sd().times(random.nextGaussian()));
            List<double[]> ahead = futures.forecast(Futures.PATHS, 0).stream()
                    .map(year -> year.values(year.state().logNumbers(age)))
                    .toList();
            Futures.assertSameSpread(
                    "log recruitment",
                    Stream.generate(() -> Stream.iterate(
                                            draw.apply(law.first(sd)), error -> draw.apply(law.next(sd, error)))
                                    .limit(Futures.PREDICTED.size())
                                    .mapToDouble(Var::value)
                                    .toArray())
                            .limit(Futures.PATHS)
                            .toList(),
                    futures.simulations(30).stream()
                            .map(run -> path(
                                    Futures.PREDICTED,
                                    year -> Math.log(run.truth().numbers().get(year, age))))
                            .toList(),
                    IntStream.range(0, Futures.PATHS)
                            .mapToObj(i ->
                                    ahead.stream().mapToDouble(year -> year[i]).toArray())
                            .toList());
        });
    }

    @Override
    final List<Var> formula(Component<O> component, StandInModel model) {
        RecruitmentErrors.Law law = ((RecruitmentErrors<O>) component).define(options(), model);
        Var sd = model.state("log sd", -1).exp();
        Var previous = model.state("previous error", 0.3);
        // The log of an sd is finite only if the sd is positive.
        return Stream.of(law.first(sd), law.next(sd, previous), law.next(sd, previous.negate()))
                .flatMap(normal -> Stream.of(normal.mean(), normal.sd().log()))
                .toList();
    }

    @Override
    final Simulator simulate(Simulator simulator, StandInModel model) {
        return simulator.recruitmentErrors(component().define(options(), model));
    }

    @Override
    final ModelSettings.Builder settings(ModelSettings.Builder settings) {
        return settings.set(ModelKeys.RECRUITMENT_ERRORS, Optional.of(choice()));
    }

    @Override
    final int owner(SimulatedStock simulated) {
        return AgeParameter.NO_FLEET;
    }
}
