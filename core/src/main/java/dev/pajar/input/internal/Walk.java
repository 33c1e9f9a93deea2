package dev.pajar.input.internal;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.pajar.input.Omission;
import dev.pajar.input.SystemNames;
import dev.pajar.internal.documents.Stamp;
import java.io.ByteArrayOutputStream;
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
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Lists the files under a directory one at a time: depth first, and in the byte order of their
 * names. Like {@code grep -r} it follows no link that it meets, so it ends.
 */
public final class Walk {
  /**
   * A regular file, its name as a document, its length and time when it was found, the name of the
   * input that it is or lies under, and how it is read as part of that.
   */
  public record File(
      String name, Path path, long size, long modified, String input, Reading reading)
      implements Inputs.Entry {}

  static final Set<String> VERSION_CONTROL =
      Set.of(".git", ".hg", ".svn", ".bzr", ".jj", ".pijul", "_darcs", "CVS");

  private record Directory(String prefix, Iterator<Path> entries, GitIgnore ignored) {}

  private final String input;
  private final Reading reading;
  private final @Nullable Path output;
  private final @Nullable Object outputKey;
  private final Deque<Directory> open = new ArrayDeque<>();

  /** Makes a walk that has nothing to list until it is {@linkplain #start started}. */
  Walk(String input, Reading reading) throws IOException {
    this.input = input;
    this.reading = reading;
    Path given = reading.output();
    this.output = given != null && Files.isRegularFile(given) ? given : null;
    this.outputKey =
        this.output == null
            ? null
            : Files.readAttributes(this.output, BasicFileAttributes.class).fileKey();
  }

  /** Starts at a directory. */
  void start(Path directory) throws IOException {
    GitIgnore inherited = GitIgnore.NONE;
    try {
      inherited = reading.gitignore() ? GitIgnore.above(directory) : inherited;
    } finally {
      enter(input, directory, inherited);
    }
  }

  /** Returns the next file, or null from the end on. After a failure it goes on with the next. */
  @Nullable File next() throws IOException {
    while (!open.isEmpty()) {
      Directory directory = open.element();
      if (!directory.entries().hasNext()) {
        open.pop();
        continue;
      }
      Path entry = directory.entries().next();
      String last = lastName(entry);
      String name = directory.prefix().concat(last);
      BasicFileAttributes attributes = attributes(directory, name, last, entry);
      if (attributes == null || isRejected(directory, name, last, attributes.isDirectory())) {
        reading.omissions().omitted(Omission.GLOB, name);
        continue;
      }
      Omission omission = omission(name, last, entry, attributes);
      if (omission != null) {
        reading.omissions().omitted(omission, name);
      } else if (attributes.isDirectory()) {
        GitIgnore ignored = directory.ignored();
        enter(name, entry, reading.gitignore() ? ignored.child(last) : ignored);
      } else {
        return new File(name, entry, attributes.size(), Stamp.timeOf(attributes), input, reading);
      }
    }
    return null;
  }

  /** Returns null for an entry that cannot be looked at, but is rejected whatever it is. */
  private @Nullable BasicFileAttributes attributes(
      Directory directory, String name, String last, Path entry) throws IOException {
    try {
      return Files.readAttributes(entry, BasicFileAttributes.class, NOFOLLOW_LINKS);
    } catch (IOException e) {
      if (isRejected(directory, name, last, /* isDirectory= */ false)
          && isRejected(directory, name, last, /* isDirectory= */ true)) {
        return null;
      }
      throw e;
    }
  }

  private boolean isRejected(Directory directory, String name, String last, boolean isDirectory) {
    return reading.globs().excludes(name, isDirectory)
        || (directory.ignored().ignores(last, isDirectory)
            && !reading.globs().isKeptByRule(name, isDirectory));
  }

  private @Nullable Omission omission(
      String name, String last, Path entry, BasicFileAttributes attributes) throws IOException {
    if (attributes.isDirectory()) {
      return VERSION_CONTROL.contains(last) ? Omission.VERSION_CONTROL : null;
    }
    if (!attributes.isRegularFile()) {
      return attributes.isSymbolicLink() ? Omission.LINK : Omission.SPECIAL_FILE;
    }
    if (output != null
        && (outputKey == null
            ? Files.isSameFile(entry, output)
            : outputKey.equals(attributes.fileKey()))) {
      return Omission.OUTPUT;
    }
    if (!reading.opens(name)) {
      return Omission.GLOB;
    }
    return last.startsWith(".pajar-") && last.endsWith(".tmp") ? Omission.UNFINISHED_OUTPUT : null;
  }

  /** Returns the last element of a path, as it is in the name of a document. */
  static String lastName(Path path) {
    return SystemNames.documentName(fileName(path));
  }

  /** Returns the last element of a path. Where the JVM lost bytes of it, its URI has them. */
  private static String fileName(Path path) {
    String name = String.valueOf(path.getFileName());
    if (name.indexOf('\uFFFD') < 0) {
      return name;
    }
    String uri = path.toUri().getRawPath().replaceFirst("/$", "");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int at = uri.lastIndexOf('/') + 1;
    while (at < uri.length()) {
      boolean escaped = uri.charAt(at) == '%';
      bytes.write(escaped ? HexFormat.fromHexDigits(uri, at + 1, at + 3) : uri.charAt(at));
      at += escaped ? 3 : 1;
    }
    return SystemNames.decode(bytes.toByteArray());
  }

  /** Lists a directory. If its rules cannot be read, that is thrown, and the walk may go on. */
  private void enter(String name, Path directory, GitIgnore inherited) throws IOException {
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> listing = Files.newDirectoryStream(directory)) {
      for (Path entry : listing) {
        entries.add(entry);
      }
    } catch (DirectoryIteratorException e) {
      throw new IOException(name + ": cannot be listed; check it, or leave it out", e);
    }
    Collections.sort(entries);
    int end = name.length();
    while (end > 0 && name.charAt(end - 1) == '/') {
      end--;
    }
    String prefix = name.isEmpty() ? "" : name.substring(0, end) + "/";
    GitIgnore ignored = inherited;
    try {
      ignored = reading.gitignore() ? inherited.withFilesOf(directory) : inherited;
    } finally {
      open.push(new Directory(prefix, entries.iterator(), ignored));
    }
  }
}
