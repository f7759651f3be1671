package sam.bench.recovery;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import sam.api.Assessment;
import sam.api.Matrix;
import sam.api.settings.Choice;
import sam.api.settings.FleetKeys;
import sam.api.settings.ModelKeys;
import sam.api.settings.ParameterRule;
import sam.api.settings.Prior;
import sam.api.settings.Setting;

/**
 * One row of the recovery study.
 *
 * @param change turns the plain model into this one
 * @param truth draws the true values of the new parameters, by name
 */
record RecoveryCase(
        String name, UnaryOperator<Assessment> change, Function<RandomGenerator, Map<String, Double>> truth) {
    private static final String Q_DRIFT = "catchability-drift.Spring.";
    private static final String M_SCALE = "natural-mortality-scale.1-5";
    private static final String CONCENTRATION = "concentration.Spring";
    private static final String TOTAL_SD = "total-sd.Spring";
    private static final Matrix MISREAD =
            Matrix.of(5, 5, (i, j) -> i == j ? (i % 4 == 0 ? 0.9 : 0.8) : Math.abs(i - j) == 1 ? 0.1 : 0);
    private static final Prior M_PRIOR = new Prior(1, 0.2);
    private static final Optional<Choice> AR1 = Optional.of(Choice.of("ar1"));

    static final List<RecoveryCase> ALL = List.of(
            new RecoveryCase("plain", UnaryOperator.identity(), Map.of()),
            new RecoveryCase(
                    "logistic",
                    survey(FleetKeys.CATCHABILITY, Choice.of("logistic")),
                    Map.of(
                            "catchability.Spring.asymptote",
                            0.05,
                            "catchability.Spring.a50",
                            2.0,
                            "catchability.Spring.width",
                            0.6)),
            new RecoveryCase(
                    "gaussian-process",
                    survey(FleetKeys.CATCHABILITY, Choice.of("gaussian-process")),
                    RecoveryCase::gaussianProcess),
            new RecoveryCase(
                    "q-walk",
                    survey(FleetKeys.CATCHABILITY_DRIFT, Optional.of(Choice.of("random-walk"))),
                    Map.of(Q_DRIFT + "sd", 0.15)),
            new RecoveryCase(
                    "q-ar1",
                    survey(FleetKeys.CATCHABILITY_DRIFT, AR1),
                    Map.of(Q_DRIFT + "sd", 0.3, Q_DRIFT + "correlation", 0.6)),
            new RecoveryCase(
                    "q-age-year-ar1",
                    survey(FleetKeys.CATCHABILITY_DRIFT, Optional.of(Choice.of("age-year-ar1"))),
                    Map.of(Q_DRIFT + "sd", 0.35, Q_DRIFT + "age-correlation", 0.6, Q_DRIFT + "year-correlation", 0.6)),
            new RecoveryCase(
                    "m-scale",
                    model(ModelKeys.NATURAL_MORTALITY_SCALE, Optional.of(Choice.of("constant"))),
                    Map.of(M_SCALE, 1.3)),
            new RecoveryCase(
                    "m-prior",
                    own -> model(ModelKeys.NATURAL_MORTALITY_SCALE, Optional.of(Choice.of("constant")))
                            .andThen(model(ModelKeys.PARAMETERS, List.of(ParameterRule.prior(M_SCALE, M_PRIOR))))
                            .apply(own),
                    random -> Map.of(M_SCALE, draw(M_PRIOR, random))),
            new RecoveryCase(
                    "m-drift",
                    model(ModelKeys.NATURAL_MORTALITY_DRIFT, AR1),
                    Map.of("natural-mortality-drift.sd", 0.4, "natural-mortality-drift.correlation", 0.6)),
            new RecoveryCase(
                    "recruitment-ar1",
                    model(ModelKeys.RECRUITMENT_ERRORS, AR1),
                    Map.of("recruitment-errors.correlation", 0.5)),
            new RecoveryCase(
                    "sd-drift",
                    survey(FleetKeys.SD_DRIFT, AR1),
                    Map.of("observation-sd-drift.Spring.sd", 0.5, "observation-sd-drift.Spring.correlation", 0.6)),
            new RecoveryCase(
                    "student-t",
                    survey(FleetKeys.DISTRIBUTION, Choice.of("student-t")),
                    Map.of("observation-sd.Spring.1-5", 0.2)),
            new RecoveryCase(
                    "dirichlet",
                    survey(FleetKeys.DISTRIBUTION, Choice.of("dirichlet")),
                    Map.of(CONCENTRATION, 100.0, TOTAL_SD, 0.2)),
            new RecoveryCase("multinomial", sampled("multinomial"), Map.of(TOTAL_SD, 0.2)),
            new RecoveryCase(
                    "dirichlet-multinomial",
                    sampled("dirichlet-multinomial"),
                    Map.of(CONCENTRATION, 50.0, TOTAL_SD, 0.2)),
            new RecoveryCase(
                    "detection-limit",
                    survey(FleetKeys.DETECTION_LIMIT, Optional.of(400.0)),
                    Map.of("observation-sd.Spring.1-5", 0.2)),
            new RecoveryCase("ageing-error", survey(FleetKeys.AGEING_ERROR, Optional.of(MISREAD)), Map.of()));

    /** With the same truth in every run. */
    RecoveryCase(String name, UnaryOperator<Assessment> change, Map<String, Double> truth) {
        this(name, change, random -> truth);
    }

    @Override
    public String toString() {
        return name;
    }

    private static <T> UnaryOperator<Assessment> model(Setting<T> key, T value) {
        return own -> new Assessment(
                own.stock(), own.settings().toBuilder().set(key, value).build());
    }

    private static <T> UnaryOperator<Assessment> survey(Setting<T> key, T value) {
        return own -> new Assessment(
                own.stock(),
                own.settings().toBuilder()
                        .fleet(
                                SmallStock.SURVEY,
                                own.settings().fleet(SmallStock.SURVEY).toBuilder()
                                        .set(key, value)
                                        .build())
                        .build());
    }

    private static UnaryOperator<Assessment> sampled(String distribution) {
        Map<Integer, Double> sizes =
                SmallStock.YEARS.toList().stream().collect(Collectors.toMap(year -> year, year -> 200.0));
        return own -> survey(FleetKeys.DISTRIBUTION, Choice.of(distribution))
                .andThen(survey(FleetKeys.SAMPLE_SIZES, sizes))
                .apply(own);
    }

    /** Limits that rest on a prior cover as they should only if the truth comes from it. */
    private static double draw(Prior prior, RandomGenerator random) {
        return prior.centre() * Math.exp(prior.sd() * random.nextGaussian());
    }

    private static Map<String, Double> gaussianProcess(RandomGenerator random) {
        Map<String, Double> truth = new HashMap<>(Map.of(
                "catchability.Spring.level",
                0.05,
                "catchability.Spring.sd",
                0.7,
                "catchability.Spring.length",
                draw(new Prior(SmallStock.AGES.size() - 1, 1), random)));
        SmallStock.AGES.forEach(age -> truth.put("catchability.Spring.z" + age, random.nextGaussian()));
        return truth;
    }
}
