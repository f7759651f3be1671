package sam.api.settings;

import static sam.api.settings.Types.RANGE;
import static sam.api.settings.Types.against;
import static sam.api.settings.Types.placed;
import static sam.api.settings.Types.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import sam.api.Range;
import sam.api.data.Fleet;

/**
 * Years and ages that have an estimated factor: an entry of {@code catchScaling} or {@code extraSd}.
 *
 * @param shared a label, or empty for a factor of its own
 */
record Block(Range years, Range ages, String shared, String place) {
    private static final SettingTable TABLE = new SettingTable("block of years and ages");

    private static final Setting<Range> YEARS = TABLE.required(
                    "years",
                    against(
                            RANGE,
                            (years, scope) ->
                                    scope.someYears(years, observedYears(scope), "the years of " + whose(scope))),
                    "Its years")
            .absence("each entry needs its years, as in {years: 1993-1995}");
    private static final Setting<Optional<Range>> AGES = TABLE.optional(
                    "ages",
                    against(
                            RANGE,
                            (ages, scope) -> scope.someAges(ages, observedAges(scope), "the ages of " + whose(scope))),
                    "Its ages")
            .absence("all");
    private static final Setting<String> SHARED = TABLE.add(
            "shared", text("a label"), "", "A label; the entries that have it share one factor, across fleets too");

    private static final ValueType<List<Block>> LIST = new ValueType.ListOf<>(
            placed(TABLE, Block::read, Block::write),
            (block, earlier) -> block.part(earlier.years, earlier.ages)
                    .map(part -> "these years and ages overlap those at " + earlier.place),
            false);

    static final ValueType<List<CatchScale>> CATCH_SCALES = placed(
            LIST,
            (blocks, at) -> blocks.stream()
                    .map(each -> new CatchScale(each.years, each.ages, each.shared, each.place))
                    .toList(),
            (scales, scope) -> Optional.of(observed(
                    scales.stream().map(each -> new Block(each.years(), each.ages(), each.shared(), "")), scope)));

    static final ValueType<List<ExtraSd>> EXTRA_SDS = placed(
            LIST,
            (blocks, at) -> blocks.stream()
                    .map(each -> new ExtraSd(each.years, each.ages, each.shared, each.place))
                    .toList(),
            (extras, scope) -> Optional.of(disjoint(
                    observed(
                            extras.stream().map(each -> new Block(each.years(), each.ages(), each.shared(), "")),
                            scope),
                    whose(scope))));

    private static String whose(Scope scope) {
        return scope.owner().map(Fleet::name).orElse("the catches");
    }

    private static Range observedYears(Scope scope) {
        return scope.owner().map(Fleet::years).orElseGet(scope.stock()::catchYears);
    }

    private static Range observedAges(Scope scope) {
        return scope.owner().map(Fleet::ages).orElseGet(scope.stock()::ages);
    }

    private static Block read(Settings values, ValueType.Reading<Block> at) {
        Range all = observedAges(at.scope());
        Range ages =
                values.get(AGES).or(() -> all.intersection(at.scope().ages())).orElse(all);
        return new Block(values.get(YEARS), ages, values.get(SHARED), at.place());
    }

    /** Nothing if the model keeps none of the block. */
    private Optional<Settings> write(Scope scope) {
        return part(scope.years(), scope.ages())
                .map(kept -> TABLE.defaults()
                        .with(YEARS, years)
                        .with(AGES, Optional.of(ages))
                        .with(SHARED, shared));
    }

    private static List<Block> observed(Stream<Block> blocks, Scope scope) {
        return blocks.flatMap(block -> block.part(observedYears(scope), observedAges(scope)).stream())
                .toList();
    }

    /** The part of this block that lies in these years and ages. */
    private Optional<Block> part(Range allYears, Range allAges) {
        return years.intersection(allYears)
                .flatMap(
                        inYears -> ages.intersection(allAges).map(inAges -> new Block(inYears, inAges, shared, place)));
    }

    /**
     * Blocks that do not overlap and mean the same as these, where the first that holds a cell applies to it. The pieces
     * of one block share a label.
     */
    private static List<Block> disjoint(List<Block> blocks, String labelStart) {
        List<Block> result = new ArrayList<>();
        for (int i = 0; i < blocks.size(); i++) {
            Block block = blocks.get(i);
            List<Block> pieces = List.of(block);
            for (Block earlier : blocks.subList(0, i)) {
                pieces = pieces.stream()
                        .flatMap(piece -> piece.without(earlier).stream())
                        .toList();
            }
            String label = block.shared.isEmpty() && pieces.size() > 1 ? labelStart + "-" + (i + 1) : block.shared;
            pieces.forEach(piece -> result.add(new Block(piece.years, piece.ages, label, piece.place)));
        }
        return result;
    }

    private List<Block> without(Block other) {
        return part(other.years, other.ages)
                .map(hole -> Stream.concat(
                                beside(years, hole.years).map(rest -> new Block(rest, ages, shared, place)),
                                beside(ages, hole.ages).map(rest -> new Block(hole.years, rest, shared, place)))
                        .toList())
                .orElse(List.of(this));
    }

    private static Stream<Range> beside(Range all, Range hole) {
        return Stream.concat(
                all.first() < hole.first() ? Stream.of(new Range(all.first(), hole.first() - 1)) : Stream.empty(),
                hole.last() < all.last() ? Stream.of(new Range(hole.last() + 1, all.last())) : Stream.empty());
    }
}
