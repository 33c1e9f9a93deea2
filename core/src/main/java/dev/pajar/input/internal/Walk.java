package dev.pajar.input.internal;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.pajar.input.Omission;
import dev.pajar.input.SystemNames;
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
  /** A regular file, its name as a document, and its length when it was found. */
  public record File(String name, Path path, long size) implements Inputs.Entry {}

  static final Set<String> VERSION_CONTROL =
      Set.of(".git", ".hg", ".svn", ".bzr", ".jj", ".pijul", "_darcs", "CVS");

  private record Directory(String prefix, Iterator<Path> entries) {}

  private final Reading reading;
  private final @Nullable Path output;
  private final @Nullable Object outputKey;
  private final Deque<Directory> open = new ArrayDeque<>();

  /** Starts at a directory. */
  Walk(String name, Path directory, Reading reading) throws IOException {
    this.reading = reading;
    Path given = reading.output();
    this.output = given != null && Files.isRegularFile(given) ? given : null;
    this.outputKey =
        this.output == null
            ? null
            : Files.readAttributes(this.output, BasicFileAttributes.class).fileKey();
    open.push(list(name, directory));
  }

  /** Returns the next file, or null from the end on. */
  @Nullable File next() throws IOException {
    while (!open.isEmpty()) {
      Directory directory = open.element();
      if (!directory.entries().hasNext()) {
        open.pop();
        continue;
      }
      Path entry = directory.entries().next();
      String last = SystemNames.documentName(fileName(entry));
      String name = directory.prefix().concat(last);
      BasicFileAttributes attributes =
          Files.readAttributes(entry, BasicFileAttributes.class, NOFOLLOW_LINKS);
      Omission omission = omission(name, last, entry, attributes);
      if (omission != null) {
        reading.omissions().omitted(omission, name);
      } else if (attributes.isDirectory()) {
        open.push(list(name, entry));
      } else {
        return new File(name, entry, attributes.size());
      }
    }
    return null;
  }

  private @Nullable Omission omission(
      String name, String last, Path entry, BasicFileAttributes attributes) throws IOException {
    if (reading.globs().excludes(name)) {
      return Omission.GLOB;
    }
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

  private static Directory list(String name, Path directory) throws IOException {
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
    return new Directory(name.isEmpty() ? "" : name.substring(0, end) + "/", entries.iterator());
  }
}
