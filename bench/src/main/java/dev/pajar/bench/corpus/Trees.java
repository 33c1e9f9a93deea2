package dev.pajar.bench.corpus;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** Lists and reads the files below a folder. */
public final class Trees {
  private Trees() {}

  /** Returns the regular files below a folder, in the order of the bytes of their paths. */
  public static List<Path> files(Path folder) throws IOException {
    return find(folder, path -> Files.isRegularFile(path, NOFOLLOW_LINKS));
  }

  private static List<Path> find(Path folder, Predicate<Path> wanted) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths.filter(wanted).sorted().toList();
    }
  }

  static void deleteLinks(Path folder) throws IOException {
    for (Path link : find(folder, Files::isSymbolicLink)) {
      Files.delete(link);
    }
  }

  /** Writes the files end to end, and stops after {@code limit} bytes. */
  static void concatenate(List<Path> files, long limit, OutputStream out) throws IOException {
    long remaining = limit;
    for (int i = 0; i < files.size() && remaining > 0; i++) {
      byte[] bytes = Files.readAllBytes(files.get(i));
      out.write(bytes, 0, (int) Math.min(bytes.length, remaining));
      remaining -= bytes.length;
    }
  }

  /** Writes the content of an xz or gzip file. */
  static void decompress(Path file, OutputStream out) throws IOException {
    if (file.toString().endsWith(".xz")) {
      Tools.run(new ProcessBuilder("xz", "--decompress", "--stdout", file.toString()), out);
    } else {
      try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
        in.transferTo(out);
      }
    }
  }
}
