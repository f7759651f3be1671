package sam.bench.recovery;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sam.api.Assessment;
import sam.api.AssessmentModel;
import sam.api.InputException;
import sam.api.Spelling;
import sam.api.numeric.Quantiles;
import sam.api.result.Draw;
import sam.api.result.Estimate;
import sam.api.result.Fit;
import sam.api.result.ParameterEstimate;
import sam.api.result.Simulation;
import sam.api.result.YearSummary;
import sam.api.settings.ParameterRule;
import sam.core.Sam;
import sam.diagnostics.Batch;
import sam.diagnostics.residuals.Residuals;

/** Simulates a small stock many times under each case, fits the true model from its default starts, and compares. */
public final class RecoveryStudy {
    static final String SSB = "SSB";
    static final String FBAR = "Fbar";

    /** The residuals of earlier years rest on the wide priors of the first states. */
    private static final int FIRST_PREDICTED = SmallStock.YEARS.first() + 2;

    /** They cost several fits, and each run has hundreds. */
    private static final int RESIDUALS_EVERY = 5;

    private final Sam sam = Sam.create().withThreads(1);

    /**
     * One estimate beside its truth.
     *
     * @param error on the working scale
     * @param sd the standard error there; NaN if it has none
     * @param covered whether it has limits, and they hold the truth
     */
    record Trial(String quantity, double error, double sd, boolean covered) {
        Trial(String quantity, Estimate estimate, double truth, double error, double sd) {
            this(quantity, error, sd, estimate.low() <= truth && truth <= estimate.high());
        }

        static Trial ofPositive(String quantity, Estimate estimate, double truth) {
            return new Trial(
                    quantity,
                    estimate,
                    truth,
                    Math.log(estimate.value() / truth),
                    Math.log(estimate.high() / estimate.value()) / 2);
        }
    }

    /** What the fits of one case gave, of those that converged. */
    record Result(int converged, List<Trial> trials, List<Double> residuals) {
        /** The median error, since an sd that runs to zero has no finite one. */
        double bias(String quantity) {
            return Quantiles.median(of(quantity)
                    .mapToDouble(Trial::error)
                    .filter(error -> !Double.isNaN(error))
                    .toArray());
        }

        double coverage(String quantity) {
            return of(quantity)
                    .mapToInt(trial -> trial.covered() ? 1 : 0)
                    .average()
                    .orElse(Double.NaN);
        }

        double residualMean() {
            return residuals.stream().mapToDouble(each -> each).average().orElse(Double.NaN);
        }

        double residualSd() {
            double mean = residualMean();
            return Math.sqrt(residuals.stream()
                    .mapToDouble(each -> (each - mean) * (each - mean))
                    .average()
                    .orElse(Double.NaN));
        }

        private Stream<Trial> of(String quantity) {
            return trials.stream().filter(trial -> trial.quantity().equals(quantity));
        }
    }

    /** Prints a row for each of the named cases, or for all if none is named. */
    public void print(List<String> names, int runs, PrintWriter out) {
        List<String> known = RecoveryCase.ALL.stream().map(RecoveryCase::name).toList();
        for (String name : names) {
            if (!known.contains(name)) {
                throw new InputException(Spelling.unknown("case", name, known));
            }
        }
        out.println("| case | converged | SSB | Fbar | new parameters | residuals |\n|---|---|---|---|---|---|");
        for (RecoveryCase each : RecoveryCase.ALL) {
            if (names.isEmpty() || names.contains(each.name())) {
                Result result = run(each, runs);
                String parameters = result.trials().stream()
                        .map(Trial::quantity)
                        .distinct()
                        .filter(name -> !name.equals(SSB) && !name.equals(FBAR))
                        .map(name -> name.replaceAll("\\.[\\d-]+$|\\." + SmallStock.SURVEY, "")
                                        .replaceFirst(".*\\.", "")
                                + " " + cell(result, name))
                        .collect(Collectors.joining("; "));
                out.printf(
                        Locale.ROOT,
                        "| %s | %d | %s | %s | %s | %+.2f, %.2f |%n",
                        each.name(),
                        result.converged(),
                        cell(result, SSB),
                        cell(result, FBAR),
                        parameters,
                        result.residualMean(),
                        result.residualSd());
                out.flush();
            }
        }
    }

    private static String cell(Result result, String quantity) {
        return result.converged() == 0
                ? ""
                : String.format(Locale.ROOT, "%+.2f, %.1f%%", result.bias(quantity), 100 * result.coverage(quantity));
    }

    Result run(RecoveryCase chosen, int runs) {
        Assessment model = chosen.change().apply(SmallStock.assessment());
        int converged = 0;
        List<Trial> trials = new ArrayList<>();
        List<Double> residuals = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
            RandomGenerator random = Batch.random(1, run);
            Map<String, Double> truth = chosen.truth().apply(random);
            Simulation simulated = sam.simulate(at(model, truth), random);
            Assessment data = simulated.assessment();
            Fit fit = sam.fit(new Assessment(
                    data.stock(),
                    data.settings().toBuilder()
                            .parameterRules(model.settings().parameterRules())
                            .build()));
            if (fit.converged()) {
                converged++;
                trials.addAll(compare(fit, simulated.truth(), truth));
            }
            if (fit.converged() && run % RESIDUALS_EVERY == 0) {
                Residuals.of(fit, Batch.of(sam), run).observations().stream()
                        .filter(each -> each.year() >= FIRST_PREDICTED && Double.isFinite(each.value()))
                        .forEach(each -> residuals.add(each.value()));
            }
        }
        return new Result(converged, trials, residuals);
    }

    /** The model with its parameters started at the truth, where a simulation takes them. */
    private Assessment at(Assessment model, Map<String, Double> truth) {
        Map<String, Double> all = new HashMap<>(SmallStock.TRUTH);
        all.putAll(truth);
        List<ParameterRule> rules = all.entrySet().stream()
                .map(each -> ParameterRule.start(each.getKey(), each.getValue()))
                .toList();
        Assessment started = sam.withRulesThatApply(AssessmentModel.of(new Assessment(
                        model.stock(),
                        model.settings().toBuilder().parameterRules(rules).build())))
                .stocks()
                .values()
                .iterator()
                .next();
        if (!started.settings().parameterRules().stream()
                .map(ParameterRule::name)
                .toList()
                .containsAll(truth.keySet())) {
            throw new IllegalArgumentException("the model lacks some of " + truth.keySet());
        }
        return started;
    }

    /** SSB and Fbar in every year, and the case's own parameters. */
    private static List<Trial> compare(Fit fit, Draw states, Map<String, Double> parameters) {
        List<Trial> trials = new ArrayList<>();
        for (YearSummary year : fit.summary()) {
            double ssb = states.ssb().get(year.year() - SmallStock.YEARS.first());
            double fbar = SmallStock.FBAR.toList().stream()
                    .mapToDouble(age -> states.fishingMortality().get(year.year(), age))
                    .average()
                    .orElseThrow();
            trials.add(Trial.ofPositive(SSB, year.ssb(), ssb));
            trials.add(Trial.ofPositive(FBAR, year.fbar(), fbar));
        }
        for (ParameterEstimate each : fit.parameters()) {
            Double truth = parameters.get(each.name());
            if (truth != null && each.status() != ParameterEstimate.Status.LATENT) {
                trials.add(new Trial(
                        each.name(),
                        each.estimate(),
                        truth,
                        each.working() - each.scale().toWorking(truth),
                        each.workingSd()));
            }
        }
        return trials;
    }
}
