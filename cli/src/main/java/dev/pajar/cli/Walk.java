package dev.pajar.cli;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Lists inputs one at a time, each directory as the files under it: depth first, and in the byte
 * order of their names. Like {@code grep -r} it follows no link that it meets, so it ends.
 */
final class Walk {
  static final String INDEX_SUFFIX = ".pajar";

  private record Directory(String prefix, Iterator<Path> entries) {}

  private final Iterator<Input> roots;
  private final boolean notesIndexes;
  private final Consumer<String> notes;
  private final Deque<Directory> open = new ArrayDeque<>();

  /** Gives {@code notes} a line for each entry left out, and if asked for each index. */
  Walk(List<Input> roots, boolean notesIndexes, Consumer<String> notes) {
    this.roots = roots.iterator();
    this.notesIndexes = notesIndexes;
    this.notes = notes;
  }

  /** Returns the next input that is not a directory, or null from the end on. */
  @Nullable Input next() throws IOException {
    while (!open.isEmpty() || roots.hasNext()) {
      Input input = open.isEmpty() ? roots.next() : nextEntry(open.element());
      if (input != null) {
        if (input.kind() != Input.Kind.DIRECTORY) {
          return input;
        }
        open.push(list(input));
      }
    }
    return null;
  }

  /** Returns all the inputs that are left, once each is known to be readable. */
  List<Input> toList() throws IOException {
    List<Input> inputs = new ArrayList<>();
    for (Input input = next(); input != null; input = next()) {
      if (input.kind() == Input.Kind.FILE) {
        input.checkReadable();
      }
      inputs.add(input);
    }
    return inputs;
  }

  private @Nullable Input nextEntry(Directory directory) throws IOException {
    if (!directory.entries().hasNext()) {
      open.pop();
      return null;
    }
    Path entry = directory.entries().next();
    String name = directory.prefix().concat(SystemText.fileName(entry));
    BasicFileAttributes attributes =
        Files.readAttributes(entry, BasicFileAttributes.class, NOFOLLOW_LINKS);
    if (!attributes.isRegularFile() && !attributes.isDirectory()) {
      String what = attributes.isSymbolicLink() ? "a symbolic link" : "not a regular file";
      notes.accept(name + ": skipped, " + what + "; name it as an argument to read it");
      return null;
    }
    Input input = Input.of(name, entry, attributes);
    // Without a word, a directory of indexes would seem to hold no match.
    if (notesIndexes && name.endsWith(INDEX_SUFFIX) && input.isIndex()) {
      notes.accept(
          name + ": an index, scanned as plain bytes; name it as an argument to search it");
    }
    return input;
  }

  private static Directory list(Input directory) throws IOException {
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> listing = Files.newDirectoryStream(directory.path())) {
      for (Path entry : listing) {
        entries.add(entry);
      }
    } catch (DirectoryIteratorException e) {
      throw new IOException(directory.name() + ": cannot be listed; check it, or leave it out", e);
    }
    Collections.sort(entries);
    int end = directory.name().length();
    while (end > 0 && directory.name().charAt(end - 1) == '/') {
      end--;
    }
    return new Directory(directory.name().substring(0, end) + "/", entries.iterator());
  }
}
