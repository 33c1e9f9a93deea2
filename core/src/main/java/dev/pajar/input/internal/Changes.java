package dev.pajar.input.internal;

import dev.pajar.input.Input;
import dev.pajar.internal.collection.Revision;
import dev.pajar.internal.collection.Segment;
import dev.pajar.internal.collection.Settings;
import dev.pajar.internal.documents.Entries;
import dev.pajar.internal.documents.Stamp;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Compares the files under some inputs with the stamps that a collection has of them. */
final class Changes {
  /** The files that are new or have changed, in the order of their names. */
  final SortedMap<String, Walk.File> files = new TreeMap<>(Entries::compare);

  /** Those of their names that the collection has already. */
  final Set<String> replaced = new HashSet<>();

  final Set<String> vanished = new HashSet<>();

  private final Map<String, Stamp> known = new HashMap<>();
  private final Set<String> unchanged = new HashSet<>();
  private final SortedMap<String, Path> inputs;
  private final Reading reading;
  final boolean readsAll;
  private int failures;

  /** The known names, once an input is found missing. */
  private @Nullable NavigableSet<String> sortedNames;

  /**
   * Lists the inputs that the revision remembers. With {@code readsAll}, every file counts as
   * changed.
   */
  Changes(Revision revision, Path root, Reading options, boolean readsAll) throws IOException {
    this.readsAll = readsAll;
    Consumer<IOException> errors = options.errors();
    reading =
        errors == null
            ? options
            : options.onError(
                failure -> {
                  failures++;
                  errors.accept(failure);
                });
    revision.segments().forEach(segment -> addStamps(revision, segment));
    List<String> incomplete = new ArrayList<>();
    inputs = Settings.inputs(revision.settings());
    for (Map.Entry<String, Path> input : inputs.entrySet()) {
      String name = input.getKey();
      Path path = input.getValue();
      int before = failures;
      if (!Files.notExists(path)) {
        list(name, path, root);
      } else if (hasFilesUnder(name)) {
        // It may be on a disk that is not mounted.
        reading.fail(
            new NoSuchFileException(
                name, null, "is missing, so its documents are kept; restore it, or delete them"));
      }
      if (failures > before) {
        incomplete.add(name);
      }
    }
    for (Map.Entry<String, Stamp> entry : known.entrySet()) {
      String name = entry.getKey();
      if (files.containsKey(name)) {
        replaced.add(name);
      } else if (entry.getValue().isOfFile() && !unchanged.contains(name)) {
        boolean isOutOfReach =
            incomplete.stream()
                .anyMatch(
                    input -> (name.equals(input) || isUnder(name, input)) && !isGone(name, input));
        if (isOutOfReach && readsAll) {
          throw new FileSystemException(
              name,
              null,
              "cannot be read with the new options; restore it, or delete its documents");
        }
        if (!isOutOfReach) {
          vanished.add(name);
        }
      }
    }
  }

  private static boolean isUnder(String name, String input) {
    return name.startsWith(Settings.folderOf(input));
  }

  private boolean hasFilesUnder(String input) {
    if (sortedNames == null) {
      sortedNames = new TreeSet<>(known.keySet());
    }
    String first = sortedNames.ceiling(Settings.folderOf(input));
    return first != null && isUnder(first, input);
  }

  /** Returns whether a file is known to have left an input that is still there. */
  private boolean isGone(String name, String input) {
    Path file = Settings.fileOf(name, inputs);
    return file != null
        && Files.notExists(file)
        && Files.exists(Objects.requireNonNull(inputs.get(input)));
  }

  private void addStamps(Revision revision, Segment segment) {
    Entries entries = segment.corpus().entries();
    for (int entry = 0; entries != null && entry < entries.size(); entry++) {
      if (!revision.hasDeletions(segment)
          || revision.isLive(segment, entries.first(entry), entries.first(entry + 1))) {
        known.put(entries.key(entry), entries.stamp(entry));
      }
    }
  }

  private void list(String name, Path path, Path root) throws IOException {
    Path own = placeOf(root, path);
    Inputs listing = new Inputs(List.of(Input.of(name, path)), reading);
    for (Inputs.Entry entry = next(listing); entry != null; entry = next(listing)) {
      if (!(entry instanceof Walk.File file)) {
        reading.fail(
            new FileSystemException(
                name, null, "is no longer a file or a directory; restore it, or remove it"));
      } else if (own == null || !file.path().startsWith(own)) {
        if (isUnchanged(file)) {
          unchanged.add(file.name());
        } else {
          files.put(file.name(), file);
        }
      }
    }
  }

  /** Returns where the collection itself lies under an input, or null if it does not. */
  private static @Nullable Path placeOf(Path root, Path input) throws IOException {
    if (!Files.isDirectory(input)) {
      return null;
    }
    Path real = input.toRealPath();
    return root.toRealPath().startsWith(real)
        ? input.resolve(real.relativize(root.toRealPath()))
        : null;
  }

  private Inputs.@Nullable Entry next(Inputs listing) throws IOException {
    while (true) {
      try {
        return listing.next();
      } catch (IOException e) {
        reading.fail(e);
      }
    }
  }

  private boolean isUnchanged(Walk.File file) {
    Stamp stamp = known.get(file.name());
    try {
      return !readsAll && stamp != null && stamp.holds(file.path(), file.size(), file.modified());
    } catch (IOException unreadable) {
      // Reading it will report that.
      return false;
    }
  }
}
