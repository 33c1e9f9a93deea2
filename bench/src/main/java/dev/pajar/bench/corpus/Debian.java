package dev.pajar.bench.corpus;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Downloads Debian packages and unpacks them in a scratch folder. It installs nothing. */
final class Debian {
  static final String ADVICE =
      "the corpora come from Debian 12: run apt-get update there, or give a file of your own";

  private final Path scratch;

  Debian(Path scratch) {
    this.scratch = scratch;
  }

  /** Returns the names of the packages that start with {@code prefix}. */
  List<String> packages(String prefix) throws IOException {
    return Tools.run(new ProcessBuilder("apt-cache", "pkgnames", prefix)).lines().toList();
  }

  /** Returns the folder that stands for {@code /}, with the files of these packages in it. */
  Path unpack(String... packages) throws IOException {
    Path root = scratch.resolve("root");
    for (String name : packages) {
      Path download = Files.createDirectory(scratch.resolve(name + ".download"));
      try {
        Tools.run(new ProcessBuilder("apt-get", "download", name).directory(download.toFile()));
      } catch (IOException failure) {
        throw new IOException("cannot download " + name + "; " + ADVICE, failure);
      }
      Path archive = Trees.files(download).get(0);
      Tools.run(new ProcessBuilder("dpkg-deb", "--extract", archive.toString(), root.toString()));
      Files.delete(archive);
    }
    return root;
  }
}
