package sam.io.internal.result;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Replaces the result in a folder, and leaves the folder's other entries alone.
 *
 * <p>The new result is written in full to a hidden folder. Then the earlier one is moved aside, its
 * {@link Manifest} first, and the new one moved in, its manifest last. So two results never mix, and a folder with a
 * manifest is whole.
 * Until that last move, {@link #tidy} brings back the earlier result, after an error or in a later process.
 */
final class Replacement {
    /** The hidden folder. */
    static final String WORK = ".sam-writing";

    /** Without its settings, a {@code data} folder would be read as a stock with the default model. */
    private static final Comparator<String> INWARDS = Comparator.comparing(Manifest::isOne)
            .thenComparing(name -> name.equals("data"))
            .thenComparing(Comparator.naturalOrder());

    /** One rename. */
    record Move(Path from, Path to) {
        void run() throws IOException {
            Files.move(from, to);
        }

        Move reversed() {
            return new Move(to, from);
        }
    }

    private final Path folder;
    private final Path work;
    private final Path fresh;
    private final Path earlier;
    /** Lists the new result's entries, from before the first move until the moves are complete or undone. */
    private final Path plan;

    Replacement(Path folder) {
        this.folder = folder;
        this.work = folder.resolve(WORK);
        this.fresh = work.resolve("new");
        this.earlier = work.resolve("earlier");
        this.plan = work.resolve("plan-1");
    }

    /** Makes the empty folder into which the new result is written. */
    Path begin() throws IOException {
        Files.createDirectories(earlier);
        return Files.createDirectory(fresh);
    }

    /** Puts the new result on the disk, and gives the moves that put it in the place of those with these records. */
    List<Move> moves(List<Manifest> replaced) throws IOException {
        List<String> incoming = entries(fresh);
        List<String> outgoing = new ArrayList<>(EarlierResult.entries(folder, replaced.get(0), incoming));
        for (Manifest companion : replaced.subList(1, replaced.size())) {
            outgoing.addAll(EarlierResult.entries(folder, companion, List.of()));
        }
        Path draft = Files.write(work.resolve("draft"), incoming);
        for (Path file : Checksums.files(work)) {
            try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
                channel.force(false);
            }
        }
        Files.move(draft, plan);
        List<Move> moves = new ArrayList<>();
        inwards(earlier, outgoing).forEach(move -> moves.add(0, move.reversed()));
        moves.addAll(inwards(fresh, incoming));
        return moves;
    }

    /** The moves that undo an unfinished replacement, wherever it or its undoing stopped. */
    List<Move> undoing() throws IOException {
        List<Move> moves = new ArrayList<>();
        if (Files.isDirectory(work, LinkOption.NOFOLLOW_LINKS)
                && Files.exists(plan)
                && Arrays.stream(Manifest.values()).anyMatch(each -> Files.exists(fresh.resolve(each.fileName())))) {
            List<String> arrived = new ArrayList<>(entries(folder));
            arrived.retainAll(Files.readAllLines(plan));
            arrived.removeAll(entries(fresh));
            inwards(fresh, arrived).forEach(move -> moves.add(0, move.reversed()));
            moves.addAll(inwards(earlier, entries(earlier)));
        }
        return moves;
    }

    /** Undoes an unfinished replacement, and removes the hidden folder. */
    void tidy() throws IOException {
        for (Move move : undoing()) {
            move.run();
        }
        if (Files.isDirectory(work, LinkOption.NOFOLLOW_LINKS)) {
            Files.deleteIfExists(plan);
            delete(work);
        }
    }

    static List<String> entries(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.map(path -> String.valueOf(path.getFileName()))
                    .sorted()
                    .toList();
        }
    }

    private List<Move> inwards(Path from, List<String> names) {
        return names.stream()
                .sorted(INWARDS)
                .map(name -> new Move(from.resolve(name), folder.resolve(name)))
                .toList();
    }

    static void delete(Path path) throws IOException {
        if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            for (String name : entries(path)) {
                delete(path.resolve(name));
            }
        }
        Files.delete(path);
    }
}
