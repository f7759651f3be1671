package sam.core.internal.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import sam.api.InputException;
import sam.api.distribution.Normal;
import sam.api.plugin.Catalogue;
import sam.api.plugin.ExtensionPoint;
import sam.api.plugin.Scale;
import sam.api.recruitment.Recruitment;
import sam.api.recruitment.RecruitmentErrors;
import sam.api.settings.ModelKeys;
import sam.api.settings.ModelSettings;
import sam.autodiff.Var;
import sam.core.internal.declare.Owner;
import sam.core.internal.declare.Plugin;
import sam.core.internal.declare.Scope;
import sam.core.internal.law.NormalLaw;
import sam.core.internal.law.Realiser;
import sam.core.internal.law.Site;

/** The process of the youngest age. */
final class Recruiting {
    static final String SD = "recruitment-sd";

    private static final double START_SD = 0.6;

    private final ModelSettings settings;
    private final Realiser realiser;
    private final RoughStock rough;
    private final Coupling coupling;
    private final int age;
    private final Plugin plugin;
    private final Recruitment.Curve curve;
    private final IntFunction<Var> covariates;
    private final Var sd;
    private final Optional<RecruitmentErrors.Law> memory;
    private final Map<Integer, Var> errors = new HashMap<>();

    /** Declares the parameters. */
    Recruiting(
            ModelSettings settings,
            Catalogue catalogue,
            Realiser realiser,
            Scope scope,
            RoughStock rough,
            Coupling coupling) {
        this.coupling = coupling;
        this.settings = settings;
        this.realiser = realiser;
        this.rough = rough;
        age = scope.stock().ages().first();
        Plugin chosen = new Plugin(catalogue, ExtensionPoint.RECRUITMENT, settings.recruitment());
        RoughScope context = new RoughScope(scope, rough, chosen);
        plugin = chosen;
        curve = chosen.call(() -> define((Recruitment<?>) chosen.component(), chosen, context));
        context.process().setFormula(year -> List.of(curve(year, () -> Var.of(rough.typicalSsb()), Var.ZERO)));
        covariates = context.covariates(settings.recruitmentCovariates());
        sd = scope.byAge(SD, settings.recruitmentSd(), List.of(age), Scale.POSITIVE, START_SD)
                .at(age);
        memory = settings.get(ModelKeys.RECRUITMENT_ERRORS)
                .map(choice -> ErrorScope.define(
                        scope, realiser, new Plugin(catalogue, ExtensionPoint.RECRUITMENT_ERRORS, choice)));
    }

    Var sd() {
        return sd;
    }

    Var covariates(int year) {
        return covariates.apply(year);
    }

    /** States the last year's recruits, whose other states must be there. */
    void state(List<YearState> years) {
        int index = years.size() - 1;
        YearState now = years.get(index);
        Recruitment.Spawning parents = Recruitment.Spawning.of(
                now.year(),
                () -> ssb(years.get(Math.max(0, index - age))),
                years.get(index - 1).logNumbers(age));
        Site site = Population.site(now.year(), age, rough.logNumbers(now.year(), age));
        List<Var> recruits = realiser.states(List.of(site), self -> {
            // Fish that recruit at age 0 can count in the SSB that spawns them.
            now.setLogNumbers(age, self.get(0));
            Var expected =
                    plugin.finite(realiser, () -> "log recruitment in " + now.year(), () -> curve.logRecruits(parents));
            Var centre = expected.plus(covariates(now.year()));
            if (memory.isPresent()) {
                errors.put(now.year(), self.get(0).minus(centre).minus(shift(now)));
            }
            return coupling.law(now.year(), age, self.get(0), law(now, centre, error(now.year() - 1)));
        });
        now.setLogNumbers(age, recruits.get(0));
    }

    /** Whether an error depends on the one before it. */
    boolean remembers() {
        return memory.isPresent();
    }

    /** The error of one of the model's years, if the next depends on it. The first year has none. */
    Optional<Var> error(int year) {
        return Optional.ofNullable(errors.get(year));
    }

    /** The law of a year's error, given any before it. */
    Normal errorLaw(YearState year, Optional<Var> previous) {
        Var own = sd.times(year.drifts().recruitmentSd().at(year.year(), age));
        return memory.map(law -> previous.map(error -> law.next(own, error)).orElseGet(() -> law.first(own)))
                .orElseGet(() -> new Normal(Var.ZERO, own));
    }

    /** What makes the curve the chosen centre of recruitment in the long run. */
    Var shift(YearState year) {
        return Survival.shift(
                settings.recruitmentCentre(), errorLaw(year, Optional.empty()).sd());
    }

    /** What the curve gives in a year that is no part of the model's own. */
    Var curve(int year, Supplier<Var> ssb, Var previousLogRecruits) {
        return plugin.call(() -> curve.logRecruits(Recruitment.Spawning.of(year, ssb, previousLogRecruits)));
    }

    /** The law of log recruits, given what the curve and the covariates give. */
    NormalLaw law(YearState year, Var expected, Optional<Var> previousError) {
        Normal error = errorLaw(year, previousError);
        return NormalLaw.of(
                expected.plus(shift(year)).plus(error.mean()),
                error.sd(),
                settings.processHeavyTails().getOrDefault(age, 0.0));
    }

    private static Var ssb(YearState spawners) {
        Var ssb = spawners.ssb();
        if (ssb.isConstant() && ssb.value() == 0) {
            throw new InputException("no fish are mature in " + spawners.year());
        }
        return ssb;
    }

    private static <O extends Record> Recruitment.Curve define(
            Recruitment<O> model, Plugin plugin, RoughScope context) {
        return model.define(plugin.options(model), context);
    }

    private static final class ErrorScope extends Scope {
        private ErrorScope(Scope model, Plugin plugin) {
            super(model, "recruitment-errors", Owner.POPULATION, plugin);
        }

        /** The component's law, checked. */
        static RecruitmentErrors.Law define(Scope model, Realiser realiser, Plugin plugin) {
            ErrorScope context = new ErrorScope(model, plugin);
            RecruitmentErrors.Law law =
                    plugin.call(() -> context.define((RecruitmentErrors<?>) plugin.component(), plugin));
            UnaryOperator<Normal> checked = normal -> new Normal(
                    plugin.finite(realiser, () -> "an error's mean", normal::mean),
                    plugin.positive(realiser, () -> "an error's sd", normal::sd));
            return new RecruitmentErrors.Law() {
                @Override
                public Normal first(Var sd) {
                    return checked.apply(plugin.call(() -> law.first(sd)));
                }

                @Override
                public Normal next(Var sd, Var previous) {
                    return checked.apply(plugin.call(() -> law.next(sd, previous)));
                }
            };
        }

        private <O extends Record> RecruitmentErrors.Law define(RecruitmentErrors<O> errors, Plugin plugin) {
            return errors.define(plugin.options(errors), this);
        }
    }

    private static final class RoughScope extends Scope implements Recruitment.Context {
        private final RoughStock rough;

        RoughScope(Scope model, RoughStock rough, Plugin plugin) {
            super(model, "recruitment", Owner.POPULATION, plugin);
            this.rough = rough;
        }

        @Override
        public double typicalRecruits() {
            return rough.typicalRecruits();
        }

        @Override
        public double typicalSsb() {
            return rough.typicalSsb();
        }
    }
}
