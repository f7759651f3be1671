package sam.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import sam.api.Assessment;
import sam.api.result.Fit;
import sam.api.result.Forecast;
import sam.api.result.ForecastYear;
import sam.api.settings.ForecastSettings;
import sam.api.settings.ModelSettings;
import sam.api.settings.ReferencePointSettings;
import sam.api.settings.Target;
import sam.api.settings.YearTargets;
import sam.core.Sam;
import sam.forecast.Forecasts;
import sam.io.ModelFiles;
import sam.io.ResultFolder;

/** Times the forecast of {@code peer/time.R}: the base year at its F, then three years at 80% of the last catch. */
record ForecastTimes(WarmFits timer, Launcher launcher) {
    static final int DRAWS = 1000;
    static final int MANY_DRAWS = 100_000;
    static final int HEAP_MEGABYTES = 512;

    /** The median seconds of a forecast of a fit in this JVM, and the seconds of a whole process with many draws in a small heap. */
    record Timing(double warm, double process) {}

    Timing time(ReferenceCase reference) {
        Sam sam = Sam.create().withThreads(1);
        Assessment assessment = ModelFiles.read(reference.model(), sam.catalogue());
        Fit fit = sam.fit(assessment);
        reference.requireOptimum(fit.objective());
        YearTargets quota = YearTargets.of(
                Target.Kind.CATCH,
                0.8 * fit.year(fit.stock().catchYears().last()).totalCatch().value());
        ForecastSettings.Builder settings = ForecastSettings.builder()
                .scenario("quota", List.of(YearTargets.of(Target.Kind.F_SCALE, 1), quota, quota, quota));
        ForecastSettings few = settings.simulations(DRAWS).build();
        double warm = timer.median(() -> once(fit, few));

        ModelSettings many = assessment.settings().toBuilder()
                .forecast(settings.simulations(MANY_DRAWS).build())
                .build();
        try (Scratch scratch = Scratch.create()) {
            Path folder = scratch.folder().resolve("results");
            ResultFolder.write(sam.refit(fit, new Assessment(assessment.stock(), many)), sam.catalogue(), folder);
            return new Timing(warm, launcher.forecast(folder, HEAP_MEGABYTES).seconds());
        } catch (IOException e) {
            throw new BenchFailure("a temporary folder cannot be used", e);
        }
    }

    private static void once(Fit fit, ForecastSettings settings) {
        Forecast forecast = Forecasts.of(fit, settings, ReferencePointSettings.DEFAULT);
        if (!forecast.scenarios().values().stream().flatMap(List::stream).allMatch(ForecastYear::reachable)) {
            throw new BenchFailure("the forecast does not meet its catch targets");
        }
    }
}
