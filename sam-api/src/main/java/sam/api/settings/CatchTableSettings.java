package sam.api.settings;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** What the ICES catch scenario table needs, besides the agreed reference points. {@link CatchTableKeys} gives the meaning and the default of each value. */
public record CatchTableSettings(Settings values) {
    public CatchTableSettings {
        CatchTableKeys.TABLE.check(values);
    }

    public CatchTableSettings(
            List<YearTargets> interim,
            boolean managementPlan,
            OptionalDouble tac,
            boolean tacIsLandings,
            OptionalDouble previousAdvice,
            Map<String, YearTargets> rows) {
        this(CatchTableKeys.TABLE
                .defaults()
                .with(CatchTableKeys.INTERIM, interim)
                .with(CatchTableKeys.MANAGEMENT_PLAN, managementPlan)
                .with(CatchTableKeys.TAC, Types.boxed(tac))
                .with(CatchTableKeys.TAC_IS_LANDINGS, tacIsLandings)
                .with(CatchTableKeys.PREVIOUS_ADVICE, Types.boxed(previousAdvice))
                .with(CatchTableKeys.ROWS, rows));
    }

    public List<YearTargets> interim() {
        return values.get(CatchTableKeys.INTERIM);
    }

    public boolean managementPlan() {
        return values.get(CatchTableKeys.MANAGEMENT_PLAN);
    }

    public OptionalDouble tac() {
        return Types.unboxed(values.get(CatchTableKeys.TAC));
    }

    public boolean tacIsLandings() {
        return values.get(CatchTableKeys.TAC_IS_LANDINGS);
    }

    public OptionalDouble previousAdvice() {
        return Types.unboxed(values.get(CatchTableKeys.PREVIOUS_ADVICE));
    }

    public Map<String, YearTargets> rows() {
        return values.get(CatchTableKeys.ROWS);
    }
}
