package sam.core.smoothing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sam.api.AgeSet;
import sam.api.InputException;
import sam.api.Matrix;
import sam.api.data.Fleet;
import sam.api.plugin.Description;
import sam.api.plugin.Option;
import sam.api.smoothing.AgeSmoother;
import sam.api.smoothing.Basis;
import sam.core.internal.Citations;

/** One value for each group of ages. A group that holds none of the ages is left out. */
public final class GroupsSmoother implements AgeSmoother<GroupsSmoother.Options> {
    /** The groups. */
    public record Options(
            @Option("The ages of each group, such as [1, 2-6]. An aggregated index takes a single group")
            List<AgeSet> ages,

            @Option("A label for each group; groups with one label share a value, across fleets too; '' for none")
            List<String> shared,

            @Option("The fixed value at ages in no group; without it, every age must be in one") @Nullable
            Double others) {
        public Options {
            ages = List.copyOf(ages);
            shared = List.copyOf(shared);
            AgeSet.requireDisjoint(ages);
            if (!shared.isEmpty() && shared.size() != ages.size()) {
                throw new IllegalArgumentException("shared needs one label for each of " + ages.size() + " groups");
            }
        }

        /** Groups that share nothing. */
        public static Options of(String... groups) {
            return new Options(Arrays.stream(groups).map(AgeSet::parse).toList(), List.of(), null);
        }
    }

    @Override
    public Description<Options> describe() {
        return new Description<>("groups", "One value for each group of ages", Citations.NIELSEN_BERG, Options.of());
    }

    @Override
    public Basis basis(Options options, Context context) {
        List<Integer> ages = context.ages();
        if (ages.contains(Fleet.NO_AGE)) {
            // An index has one value. Its label holds only if there is no doubt which group is meant.
            Basis single = indicators(List.of(new AgeSet(ages)), ages);
            return options.shared().size() == 1 ? single.withShared(options.shared()) : single;
        }
        List<AgeSet> groups = new ArrayList<>();
        List<String> labels = new ArrayList<>();
        for (int g = 0; g < options.ages().size(); g++) {
            List<Integer> members =
                    ages.stream().filter(options.ages().get(g)::contains).toList();
            if (!members.isEmpty()) {
                groups.add(new AgeSet(members));
                labels.add(options.shared().isEmpty() ? "" : options.shared().get(g));
            }
        }
        List<Double> offset =
                ages.stream().map(age -> offset(age, options, context)).toList();
        return indicators(groups, ages).withShared(labels).withOffset(offset);
    }

    /** A column for each group, named after its ages. */
    static Basis indicators(List<AgeSet> groups, List<Integer> ages) {
        Matrix design =
                Matrix.of(ages.size(), groups.size(), (i, j) -> groups.get(j).contains(ages.get(i)) ? 1 : 0);
        return Basis.of(design)
                .withNames(groups.stream()
                        .map(group -> group.contains(Fleet.NO_AGE) ? "" : group.toString())
                        .toList());
    }

    private static double offset(int age, Options options, Context context) {
        if (options.ages().stream().anyMatch(group -> group.contains(age))) {
            return 0;
        }
        if (options.others() == null) {
            throw new InputException("age " + age + " is in none of the groups " + options.ages());
        }
        return FixedSmoother.working(options.others(), context);
    }
}
