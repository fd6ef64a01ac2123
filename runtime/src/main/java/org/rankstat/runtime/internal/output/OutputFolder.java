package org.rankstat.runtime.internal.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.rankstat.api.InputException;
import org.rankstat.runtime.results.Output;
import org.rankstat.runtime.results.RunResults;

/**
 * The user's folder for results. A run writes into a hidden scratch folder inside it, and the files
 * are renamed into place only when all are complete.
 */
public final class OutputFolder implements AutoCloseable {
  private static final Path OWN = Path.of(".rankstat");
  private static final Path LIST = OWN.resolve("files");

  private final Path folder;
  private final Path scratch;
  private final Path replaced;
  private final FileChannel lock;
  private final Thread onShutdown = new Thread(this::discard, "rankstat-cleanup");
  private boolean discarded;

  private record Move(Path from, Path to) {}

  private OutputFolder(Path folder, FileChannel lock) {
    this.folder = folder;
    this.lock = lock;
    scratch = folder.resolve(OWN).resolve("new");
    replaced = folder.resolve(OWN).resolve("old");
  }

  /** Makes the folder if need be, and claims it, so that a run fails before its work if it must. */
  public static OutputFolder open(Path folder) {
    try {
      Path own = Files.createDirectories(folder.resolve(OWN));
      FileChannel lock =
          FileChannel.open(
              own.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      try {
        OutputFolder opened = new OutputFolder(folder, lock);
        opened.claim();
        return opened;
      } catch (IOException | RuntimeException e) {
        lock.close();
        throw e;
      }
    } catch (IOException e) {
      throw cannotWrite(folder, e);
    }
  }

  private void claim() throws IOException {
    if (isBusy()) {
      throw new InputException(
          "Another run is writing to " + folder + ". Wait for it, or choose another folder.");
    }
    delete(scratch); // left by a run that was killed
    Files.createDirectory(scratch);
    Runtime.getRuntime().addShutdownHook(onShutdown);
  }

  private boolean isBusy() {
    try {
      return lock.tryLock() == null;
    } catch (OverlappingFileLockException inThisProcess) {
      return true;
    } catch (IOException fileSystemHasNoLocks) {
      return false;
    }
  }

  /** Has an output write into the scratch folder. */
  public void fill(Output output, RunResults results) {
    try {
      output.write(results, scratch);
    } catch (IOException e) {
      throw cannotWrite(folder, e);
    }
  }

  /** Moves all the new files into place, or none. A shutdown waits for it. */
  public synchronized void publish(List<Path> inputs) {
    if (discarded || Thread.currentThread().isInterrupted()) {
      throw new CancellationException("The run was interrupted.");
    }
    try (Stream<Path> written = Files.walk(scratch)) {
      List<Path> names =
          new ArrayList<>(
              written.filter(Files::isRegularFile).map(scratch::relativize).sorted().toList());
      List<Path> outgoing = WrittenFiles.stale(folder.resolve(LIST), folder, names);
      WrittenFiles.write(scratch.resolve(LIST), scratch, names);
      names.add(LIST);
      outgoing.addAll(names);
      for (Path name : outgoing) {
        checkReplaceable(folder.resolve(name), inputs);
      }
      delete(replaced);
      swap(outgoing, names);
      delete(replaced);
    } catch (IOException e) {
      throw cannotWrite(folder, e);
    }
  }

  private static void checkReplaceable(Path file, List<Path> inputs) throws IOException {
    if (Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)) {
      throw new InputException(
          "Cannot write " + file + ": it is a folder. Move it, or choose another output folder.");
    }
    for (Path input : inputs) {
      if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
        throw new InputException(
            "The results would replace the input " + input + ". Choose another output folder.");
      }
    }
  }

  private void swap(List<Path> outgoing, List<Path> incoming) throws IOException {
    Deque<Move> done = new ArrayDeque<>();
    try {
      for (Path name : outgoing) {
        if (Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
          done.push(move(folder.resolve(name), replaced.resolve(name)));
        }
        if (incoming.contains(name)) {
          done.push(move(scratch.resolve(name), folder.resolve(name)));
        }
      }
    } catch (IOException e) {
      for (Move move : done) {
        move(move.to(), move.from());
      }
      delete(replaced);
      throw e;
    }
  }

  private static Move move(Path from, Path to) throws IOException {
    Path parent = to.resolveSibling("");
    if (!Files.isDirectory(parent)) {
      Files.createDirectories(parent);
    }
    Files.move(from, to);
    return new Move(from, to);
  }

  private synchronized void discard() {
    discarded = true;
    try (lock) {
      delete(scratch);
    } catch (IOException | UncheckedIOException stillBeingWritten) {
      // The next run removes it.
    }
  }

  @Override
  public void close() {
    discard();
    try {
      Runtime.getRuntime().removeShutdownHook(onShutdown);
    } catch (IllegalStateException shuttingDown) {
      // The hook has nothing left to do.
    }
  }

  private static void delete(Path tree) throws IOException {
    if (Files.exists(tree, LinkOption.NOFOLLOW_LINKS)) {
      try (Stream<Path> paths = Files.walk(tree)) {
        for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }

  private static InputException cannotWrite(Path folder, IOException cause) {
    String reason = cause.getMessage();
    if (cause instanceof FileAlreadyExistsException) {
      reason += " is a file, where a folder is needed";
    } else if (cause instanceof AccessDeniedException) {
      reason = "no permission for " + reason;
    }
    return new InputException(
        "Cannot write the results to "
            + folder
            + ": "
            + reason
            + ". Put that right, or choose another output folder.",
        cause);
  }
}
