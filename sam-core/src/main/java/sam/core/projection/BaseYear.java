package sam.core.projection;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sam.api.Range;
import sam.api.data.Fleet;
import sam.api.settings.ForecastKeys;
import sam.api.settings.ForecastSettings;
import sam.autodiff.Columns;
import sam.autodiff.Var;
import sam.core.internal.declare.LatentProcess;
import sam.core.internal.joint.StatedModel;
import sam.core.internal.model.StockModel;

/** The fitted states that one stock's projection starts from, with a value for each future. */
final class BaseYear {
    private final RestatedModel restated;
    private final StockModel model;
    private final int year;
    private final Future future;
    private final Map<Integer, double[]> pool = new HashMap<>();
    private final List<double[]> logNumbers = new ArrayList<>();
    private final List<double[]> logSsb = new ArrayList<>();
    private final List<double[]> remembered = new ArrayList<>();
    private final Map<String, List<double[]>> fishingStates = new LinkedHashMap<>();
    private final Map<Integer, double[]> survivalErrors = new HashMap<>();
    private final List<RestatedModel.Latent> laterLatents = new ArrayList<>();

    /** By fleet name and age: the draws of log F, until {@link #settle} leaves what the states do not give. */
    private final Map<String, Map<Integer, double[]>> fishingShifts = new HashMap<>();

    /** Asks for the states, which must be filled before this is settled. */
    BaseYear(RestatedModel restated, String stock, Future future, StateDraws draws) {
        this.restated = restated;
        model = restated.stated().stock(stock);
        this.future = future;
        year = future.years().first();
        Range ages = model.stock().ages();
        for (int age : ages) {
            logNumbers.add(draws.ask(
                    "N at age " + age + " in " + year,
                    all -> all.year(stock, year).logNumbers(age)));
        }
        model.stock().catchFleets().forEach(fleet -> askFishing(stock, fleet, draws));
        for (int age : ages) {
            if (age < ages.last() && model.year(year).survivalError(age).isPresent()) {
                survivalErrors.put(
                        age + 1,
                        draws.ask(
                                "survival in " + year,
                                all -> all.year(stock, year).survivalError(age).orElseThrow()));
            }
        }
        for (int lag = ages.first(); future.logRecruits().isEmpty() && lag > 0; lag--) {
            int spawned = Math.max(model.stock().years().first(), year - lag);
            logSsb.add(draws.ask(
                    "SSB in " + spawned, all -> all.year(stock, spawned).ssb().log()));
        }
        if (future.logRecruits().isEmpty() && model.processes().remembered(year).isPresent()) {
            remembered.add(draws.ask(
                    "the error of recruitment in " + year,
                    all -> all.stock(stock).processes().remembered(year).orElseThrow()));
        }
        IntStream.range(0, model.processes().latentProcesses().size())
                .forEach(i -> askLatents(
                        all -> all.stock(stock).processes().latentProcesses().get(i), draws));
        future.assumed().recruitmentYears().ifPresent(years -> years.forEach(past -> askRecruits(stock, past, draws)));
    }

    /** They are asked for last, so that drawing them changes no other draw. */
    private void askRecruits(String stock, int past, StateDraws draws) {
        Function<StatedModel, Var> recruits =
                all -> all.year(stock, past).logNumbers(model.stock().ages().first());
        pool.put(
                past,
                future.assumed().get(ForecastKeys.DRAWS_POOL)
                        ? draws.ask(Integer.MAX_VALUE, "the recruitment of " + past, recruits)
                        : new double[] {restated.start(recruits.apply(restated.stated()))});
    }

    /** The log recruits of one of the recruitmentYears, for each future or for all. */
    double[] pooled(int past) {
        return Objects.requireNonNull(pool.get(past));
    }

    /** The log numbers at an age as the future assumes them. */
    private double[] assumedLogNumbers(int age) {
        ForecastSettings assumed = future.assumed();
        double shift = Math.log(assumed.get(ForecastKeys.SCALE_NUMBERS).getOrDefault(age, 1.0))
                - Math.log1p(assumed.get(ForecastKeys.RHO_SSB).orElse(0.0));
        Optional<double[]> given = future.givenLogRecruits(year)
                .filter(logs -> age == model.stock().ages().first());
        return DoubleStream.of(logNumbers(age))
                .map(log -> given.isPresent() ? given.get()[0] : log + shift)
                .toArray();
    }

    private void askFishing(String stock, Fleet fleet, StateDraws draws) {
        String name = "the F of " + fleet.name() + " in " + year;
        Function<StatedModel, List<Var>> states =
                all -> all.stock(stock).processes().fishingStates(fleet, year);
        List<Var> own = states.apply(restated.stated());
        fishingStates.put(
                fleet.name(),
                IntStream.range(0, own.size())
                        .mapToObj(j -> draws.ask(name, all -> states.apply(all).get(j)))
                        .toList());
        if (draws.isRandom() && restated.stated().assessment().isJoint()) {
            Map<Integer, double[]> logF = new HashMap<>();
            for (int age : model.processes().logF(fleet, year, own).keySet()) {
                logF.put(
                        age,
                        draws.ask(
                                name,
                                all -> Objects.requireNonNull(all.stock(stock)
                                        .processes()
                                        .logF(fleet, year, states.apply(all))
                                        .get(age))));
            }
            fishingShifts.put(fleet.name(), logF);
        }
    }

    /** Those that only later years use are not the fit's to give, though it has estimated them. */
    private void askLatents(Function<StatedModel, LatentProcess> process, StateDraws draws) {
        LatentProcess own = process.apply(restated.stated());
        List<RestatedModel.Latent> latents = new ArrayList<>(restated.latents(own));
        Range years = model.stock().years();
        if (!latents.isEmpty() && year < years.last()) {
            BiFunction<Integer, Integer, Set<RestatedModel.Latent>> used =
                    (first, last) -> IntStream.rangeClosed(first, last)
                            .boxed()
                            .flatMap(each -> LatentSeries.used(restated, own, each).stream())
                            .collect(Collectors.toSet());
            Set<RestatedModel.Latent> later = new HashSet<>(used.apply(year + 1, years.last()));
            later.removeAll(used.apply(years.first() + 1, year));
            latents.stream().filter(later::contains).forEach(laterLatents::add);
            latents.removeAll(later);
        }
        if (!latents.isEmpty()) {
            draws.ask(latents, all -> process.apply(all).parameters());
        }
    }

    /**
     * Works out what follows from the draws. A follower's F also depends on the parameters of its ratio, which trade off
     * against the stocks' numbers. Each future keeps what parameters add to its log F in the base year, so that the
     * stocks' catches still make their sum.
     */
    void settle() {
        laterLatents.forEach(restated::redraw);
        Columns columns = restated.columns();
        for (Fleet fleet :
                fishingShifts.isEmpty() ? List.<Fleet>of() : model.stock().catchFleets()) {
            Map<Integer, Var> fromStates = model.processes()
                    .logF(
                            fleet,
                            year,
                            fishingStates(fleet).stream().map(columns::of).toList());
            fishingShifts
                    .getOrDefault(fleet.name(), new HashMap<>())
                    .replaceAll((age, logF) ->
                            columns.evaluate(columns.of(logF).minus(Objects.requireNonNull(fromStates.get(age)))));
        }
    }

    /** The states that the first {@link AnnualStep} inherits. */
    double[][] states() {
        return Stream.of(
                        model.stock().ages().toList().stream()
                                .map(this::assumedLogNumbers)
                                .toList(),
                        logSsb,
                        remembered,
                        fishingStates.values().stream().flatMap(List::stream).toList())
                .flatMap(List::stream)
                .toArray(double[][]::new);
    }

    double[] logNumbers(int age) {
        return logNumbers.get(age - model.stock().ages().first());
    }

    /** That of those that reach an age at the end of the year, where the fit has it as part of the year's mortality. */
    Optional<double[]> survivalError(int age) {
        return Optional.ofNullable(survivalErrors.get(age));
    }

    /** What is added to a fleet's log F in every year, by age. */
    Map<Integer, double[]> fishingShifts(Fleet fleet) {
        return fishingShifts.getOrDefault(fleet.name(), Map.of());
    }

    private List<double[]> fishingStates(Fleet fleet) {
        return Objects.requireNonNull(fishingStates.get(fleet.name()));
    }
}
