package dev.pajar.cli;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Lists the files under a directory: depth first, and each directory in the byte order of its
 * names. Like {@code grep -r} it follows no link that it meets, so it ends.
 */
final class Walk {
  private Walk() {}

  /** Adds an input, or the files under it, to {@code files}, and says what it leaves out. */
  static void expand(Input input, List<Input> files, Streams streams) throws IOException {
    if (input.kind() != Input.Kind.DIRECTORY) {
      files.add(input);
      return;
    }
    int end = input.name().length();
    while (end > 0 && input.name().charAt(end - 1) == '/') {
      end--;
    }
    String prefix = input.name().substring(0, end) + "/";
    for (Path entry : sortedEntries(input.path())) {
      String name = prefix + SystemText.fileName(entry);
      BasicFileAttributes attributes =
          Files.readAttributes(entry, BasicFileAttributes.class, NOFOLLOW_LINKS);
      if (attributes.isRegularFile() || attributes.isDirectory()) {
        expand(Input.of(name, entry, attributes), files, streams);
      } else {
        String what = attributes.isSymbolicLink() ? "a symbolic link" : "not a regular file";
        streams.tell(name + ": skipped, " + what + "; name it as an argument to read it");
      }
    }
  }

  private static List<Path> sortedEntries(Path directory) throws IOException {
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> listing = Files.newDirectoryStream(directory)) {
      listing.forEach(entries::add);
    } catch (DirectoryIteratorException e) {
      throw new IOException(directory + ": cannot be listed; check it, or leave it out", e);
    }
    Collections.sort(entries);
    return entries;
  }
}
