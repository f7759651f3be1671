package sam.api.settings;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/**
 * What the ICES catch scenario table needs, besides the agreed reference points.
 *
 * @param interim from the base year to the year before the advice year
 * @param managementPlan whether the advice is given for Fmsy and both ends of its range, and not for Fmsy alone
 * @param tac the TAC of the year before the advice year
 * @param tacIsLandings whether that TAC limits the landings, and not the whole catch
 * @param previousAdvice the catch that was advised for the year before the advice year
 * @param rows the advice year's targets of further rows, by name
 */
public record CatchTableSettings(
        List<YearTargets> interim,
        boolean managementPlan,
        OptionalDouble tac,
        boolean tacIsLandings,
        OptionalDouble previousAdvice,
        Map<String, YearTargets> rows) {
    public CatchTableSettings {
        interim = List.copyOf(interim);
        rows = Collections.unmodifiableMap(new LinkedHashMap<>(rows));
        if (interim.isEmpty()) {
            throw new IllegalArgumentException("interim needs at least the base year, as in [{fScale: 1}]");
        }
        if (!DoubleStream.concat(tac.stream(), previousAdvice.stream())
                .allMatch(each -> each >= 0 && Double.isFinite(each))) {
            throw new IllegalArgumentException("the TAC and the previous advice must be zero or more");
        }
    }
}
