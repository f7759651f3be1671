package sam.testkit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import sam.api.Range;
import sam.api.plugin.Component;
import sam.api.plugin.ExtensionPoint;
import sam.api.recruitment.Recruitment;
import sam.api.result.AgeParameter;
import sam.api.result.Fit;
import sam.api.result.Simulation;
import sam.api.settings.ModelSettings;
import sam.autodiff.Var;
import sam.testkit.internal.Futures;
import sam.testkit.internal.Parents;
import sam.testkit.internal.SimulatedStock;
import sam.testkit.internal.Simulator;
import sam.testkit.internal.StandInModel;

/**
 * The contract of a {@link Recruitment} model. Its context gives 100,000 as both typical recruitment and typical SSB, and
 * the simulated stock starts at a fiftieth of that.
 *
 * @param <O> the model's options record
 */
public abstract class RecruitmentContract<O extends Record> extends FormulaContract<O> {
    protected RecruitmentContract() {
        super(ExtensionPoint.RECRUITMENT, Simulator.CATCH, "recruitment.");
    }

    @Override
    protected abstract Recruitment<O> component();

    /** Simulated and forecast recruits stray from the curve as the fitted law says, with any latent states of its own. */
    @Test
    public void forecastsAndSimulatesWithItsFittedLaw() {
        withFutures((futures, fitted) -> {
            Random random = new Random(seed());
            Fit fit = futures.fit();
            int age = Simulator.AGES.first();
            double sd = Objects.requireNonNull(
                            byAge(fit, "recruitment-sd", AgeParameter.NO_FLEET).get(age))
                    .value();
            Recruitment.Curve centre = component().define(options(), fitted.apply(() -> 0));
            List<double[]> law = Stream.generate(() -> {
                        Recruitment.Curve curve = component().define(options(), fitted.apply(random::nextGaussian));
                        return path(Futures.PREDICTED, year -> {
                            Parents parents = new Parents(
                                    year,
                                    Var.of(fit.year(year - 1).ssb().value()),
                                    Var.of(Math.log(fit.numbers().get(year - 1, age))));
                            return curve.logRecruits(parents)
                                            .minus(centre.logRecruits(parents))
                                            .value()
                                    + sd * random.nextGaussian();
                        });
                    })
                    .limit(Futures.PATHS)
                    .toList();
            List<double[]> simulated = futures.simulations(30).stream()
                    .map(Simulation::truth)
                    .map(run -> departures(
                            centre,
                            Futures.PREDICTED,
                            year -> run.numbers().get(year, age),
                            year -> run.ssb().get(year - Simulator.YEARS.first())))
                    .toList();
            Map<Integer, double[][]> ahead = new HashMap<>();
            futures.forecast(Futures.PATHS, 0)
                    .forEach(year -> ahead.put(
                            year.year(),
                            year.values(List.of(
                                    year.state().numbers(age), year.state().ssb()))));
            Range years = new Range(Simulator.YEARS.last() + 1, Collections.max(ahead.keySet()));
            List<double[]> forecast = IntStream.range(0, Futures.PATHS)
                    .mapToObj(i -> departures(
                            centre,
                            years,
                            year -> Objects.requireNonNull(ahead.get(year))[0][i],
                            year -> Objects.requireNonNull(ahead.get(year))[1][i]))
                    .toList();
            Futures.assertSameSpread("log recruitment about its curve", law, simulated, forecast);
        });
    }

    private static double[] departures(
            Recruitment.Curve centre, Range years, IntToDoubleFunction recruits, IntToDoubleFunction ssb) {
        return path(
                years,
                year -> Math.log(recruits.applyAsDouble(year))
                        - centre.logRecruits(new Parents(
                                        year,
                                        Var.of(ssb.applyAsDouble(year - 1)),
                                        Var.of(Math.log(recruits.applyAsDouble(year - 1)))))
                                .value());
    }

    @Override
    final List<Var> formula(Component<O> component, StandInModel model) {
        Recruitment.Curve curve = ((Recruitment<O>) component).define(options(), model);
        Var ssb = model.state("log SSB", Math.log(Simulator.SSB)).exp();
        Var previous = model.state("previous log recruits", Math.log(Simulator.RECRUITS));
        List<Var> values = new ArrayList<>();
        for (int year = Simulator.YEARS.first() + 1; year <= Simulator.YEARS.last(); year++) {
            for (double share : new double[] {0.05, 0.9, 5}) {
                values.add(curve.logRecruits(new Parents(year, ssb.times(share), previous)));
            }
        }
        return values;
    }

    @Override
    final Simulator simulate(Simulator simulator, StandInModel model) {
        return simulator.recruitment(component().define(options(), model));
    }

    @Override
    final ModelSettings.Builder settings(ModelSettings.Builder settings) {
        return settings.recruitment(choice());
    }

    @Override
    final int owner(SimulatedStock simulated) {
        return AgeParameter.NO_FLEET;
    }
}
