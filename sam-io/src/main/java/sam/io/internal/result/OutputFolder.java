package sam.io.internal.result;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import sam.api.InputException;

/** A folder that takes results: from one writer at a time, whole or not at all. */
public final class OutputFolder {
    private static final String LOCK = ".sam-lock";
    private static final int SECONDS_TO_FINISH = 30;
    /** File locks keep processes apart, but not threads. */
    private static final Object THREADS = new Object();

    /** Something that is done to the files of a folder. */
    public interface Action {
        void apply(Path folder) throws IOException;
    }

    private final Path folder;
    private final Manifest manifest;
    private final List<String> wanted;

    /** A folder for a result with this manifest and these other entries. */
    public OutputFolder(Path folder, Manifest manifest, List<String> wanted) {
        this.manifest = manifest;
        this.folder = folder;
        this.wanted =
                Stream.concat(wanted.stream(), Stream.of(manifest.fileName())).toList();
    }

    /** Refuses a folder that cannot take the result. It changes nothing, except to repair an interrupted write. */
    public void check() {
        Path existing = folder.toAbsolutePath();
        while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing)) {
            throw InputException.at(
                    folder.toString(), "the results cannot be written, since " + existing + " is not a folder");
        }
        try {
            if (!Files.isWritable(existing)) {
                throw new AccessDeniedException(existing.toString());
            }
            if (Files.exists(folder.resolve(LOCK)) || Files.exists(folder.resolve(Replacement.WORK))) {
                locked(here -> EarlierResult.entries(here, manifest, wanted));
            } else if (Files.isDirectory(folder)) {
                checkUnlocked();
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Waits for a write that is under way, or puts the earlier result back after one that was cut short. */
    public void repair() {
        if (Files.exists(folder.resolve(Replacement.WORK)) && Files.isWritable(folder)) {
            try {
                locked(here -> {});
            } catch (IOException e) {
                throw failure(e);
            }
        }
    }

    /**
     * Replaces the folder's result by the one that the action writes into an empty folder. A fit and simulations share a
     * folder only if they are of the same fit, so the one also replaces the other.
     *
     * @return the earlier files that nothing has taken the place of
     */
    public List<String> replace(Action result) {
        return replace(result, manifest.companions());
    }

    /** Draws the page of the folder's result again. */
    public void redraw() {
        replace(empty -> manifest.redraw(folder, empty), List.of());
    }

    private List<String> replace(Action result, List<Manifest> companions) {
        check();
        Set<String> removed = new TreeSet<>();
        try {
            Files.createDirectories(folder);
            locked(here -> {
                Replacement replacement = new Replacement(here);
                try {
                    Path fresh = replacement.begin();
                    result.apply(fresh);
                    List<Manifest> replaced = replacedBy(Basis.of(StoredRecord.read(fresh, manifest)), companions);
                    replaced.forEach(each -> removed.addAll(filesOf(each)));
                    for (Replacement.Move move : replacement.moves(replaced)) {
                        move.run();
                    }
                    removed.removeAll(filesOf(manifest));
                } finally {
                    replacement.tidy();
                }
            });
        } catch (IOException e) {
            throw new InputException(
                    failure(e).getMessage()
                            + (manifest.isIn(folder) && !Files.exists(folder.resolve(Replacement.WORK))
                                    ? ". The earlier result is unchanged"
                                    : ""),
                    e);
        }
        return List.copyOf(removed);
    }

    private List<Manifest> replacedBy(Basis basis, List<Manifest> companions) {
        Stream<Manifest> ofOtherFits = companions.stream().filter(each -> {
            StoredRecord record = StoredRecord.read(folder, each);
            return !record.files().isEmpty() && !basis.agrees(Basis.of(record));
        });
        return Stream.concat(Stream.of(manifest), ofOtherFits).toList();
    }

    /** A record, and those of its files that are in the folder. */
    private List<String> filesOf(Manifest record) {
        return Stream.concat(Stream.of(record.fileName()), StoredRecord.read(folder, record).files().keySet().stream())
                .filter(name -> Additions.isWithin(name) && new File(folder.toString(), name).exists())
                .toList();
    }

    /** Leaves no lock file in a folder that may be refused. */
    private void checkUnlocked() throws IOException {
        try {
            EarlierResult.entries(folder, manifest, wanted);
        } catch (InputException | IOException e) {
            if (!Files.exists(folder.resolve(LOCK))) {
                throw e;
            }
            // Another writer has begun meanwhile, and what was seen was its unfinished work.
            locked(here -> EarlierResult.entries(here, manifest, wanted));
        }
    }

    private void locked(Action action) throws IOException {
        synchronized (THREADS) {
            try (FileChannel lock = FileChannel.open(
                    folder.resolve(LOCK),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.WRITE,
                    LinkOption.NOFOLLOW_LINKS)) {
                awaitTurn(lock);
                delayingExit(action);
            }
        }
    }

    private static void awaitTurn(FileChannel lock) throws IOException {
        try {
            lock.lock();
        } catch (IOException e) {
            // Some network file systems have no locks, and must still take results. An interrupt closes the channel.
            if (!lock.isOpen()) {
                throw e;
            }
        }
    }

    /** Repairs the folder and acts on it. Ctrl-C and a request to terminate take effect afterwards. */
    private void delayingExit(Action action) throws IOException {
        CountDownLatch done = new CountDownLatch(1);
        Thread hook = new Thread(() -> await(done), "finish writing results");
        unlessExiting(() -> Runtime.getRuntime().addShutdownHook(hook));
        try {
            new Replacement(folder).tidy();
            action.apply(folder);
        } finally {
            done.countDown();
            unlessExiting(() -> Runtime.getRuntime().removeShutdownHook(hook));
        }
    }

    private static void await(CountDownLatch done) {
        try {
            done.await(SECONDS_TO_FINISH, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static void unlessExiting(Runnable hookChange) {
        try {
            hookChange.run();
        } catch (IllegalStateException e) {
            // The JVM is already exiting, and its hooks are fixed. The next run repairs what is cut short.
        }
    }

    private InputException failure(IOException e) {
        String cause = Objects.requireNonNullElse(e.getMessage(), e.getClass().getSimpleName());
        if (e instanceof AccessDeniedException) {
            cause = "there is no permission for " + cause;
        } else if (e instanceof FileAlreadyExistsException) {
            cause = cause + " is in the way";
        }
        return new InputException(folder + ": the results cannot be written: " + cause, e);
    }
}
