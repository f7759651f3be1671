package sam.forecast.refpoints;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import sam.api.InputException;
import sam.api.result.Fit;
import sam.api.result.ResultTable;
import sam.api.settings.ReferencePointSettings;
import sam.forecast.internal.ices.Adopted;
import sam.forecast.internal.ices.IcesAnalysis;

/**
 * One stock's ICES reference points, by the EqSim procedure.
 *
 * @param values the target F or the biomass of each point that exists, by a name such as {@code Fp05}
 * @param tables as the command writes them
 * @param warnings what may make the points wrong
 */
public record IcesPoints(Map<String, Double> values, List<ResultTable> tables, List<String> warnings) {
    public IcesPoints {
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
        tables = List.copyOf(tables);
        warnings = List.copyOf(warnings);
    }

    /**
     * Estimates the points as the fit's own settings ask. Their seed gives the same results on any number of threads.
     *
     * @throws InputException if the fit did not converge, or has too few stock-recruit pairs
     */
    public static IcesPoints of(Fit fit, int threads) {
        return of(fit, fit.assessment().settings().referencePoints(), threads);
    }

    /**
     * The fit's settings, with the points that they do not give taken from the procedure, as a forecast takes them. They are
     * unchanged unless they have {@code ices} and a Blim.
     *
     * @param remarks is told which points were taken, and any warnings
     */
    public static ReferencePointSettings completed(Fit fit, int threads, Consumer<String> remarks) {
        ReferencePointSettings settings = fit.assessment().settings().referencePoints();
        Adopted adopted = Adopted.of(fit, settings, threads);
        adopted.note().ifPresent(remarks);
        adopted.warnings().forEach(remarks);
        return settings.completed(adopted.values());
    }

    /** Estimates them with other settings. If they have no {@code ices}, its defaults hold. */
    public static IcesPoints of(Fit fit, ReferencePointSettings settings, int threads) {
        IcesAnalysis analysis = new IcesAnalysis(fit, settings, threads);
        return new IcesPoints(analysis.values(), analysis.tables(), analysis.warnings());
    }
}
