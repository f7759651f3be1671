package sam.core.recruitment;

import java.util.ArrayList;
import java.util.List;
import sam.api.plugin.Description;
import sam.api.plugin.Option;
import sam.api.plugin.Scale;
import sam.api.recruitment.Recruitment;
import sam.autodiff.Var;
import sam.core.internal.Citations;

/** One level of recruitment for each period. */
public final class ConstantRecruitment implements Recruitment<ConstantRecruitment.Options> {
    /** The periods. */
    public record Options(
            @Option("The last year of each period but the final one, ascending")
            List<Double> breaks) {
        public Options {
            breaks = List.copyOf(breaks);
            if (!breaks.equals(breaks.stream().distinct().sorted().toList())) {
                throw new IllegalArgumentException("the breaks must be in ascending order");
            }
        }
    }

    @Override
    public Description<Options> describe() {
        return new Description<>(
                "constant", "One level of recruitment for each period", Citations.NIELSEN_BERG, new Options(List.of()));
    }

    @Override
    public Curve define(Options options, Context context) {
        List<Var> levels = new ArrayList<>();
        for (int period = 1; period <= options.breaks().size() + 1; period++) {
            String name = options.breaks().isEmpty() ? "level" : "level" + period;
            levels.add(context.parameter(name, Scale.POSITIVE, context.typicalRecruits()));
        }
        return spawning -> {
            long period = options.breaks().stream()
                    .filter(last -> spawning.year() > last)
                    .count();
            return levels.get((int) period).log();
        };
    }
}
