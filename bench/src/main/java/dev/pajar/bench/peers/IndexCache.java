package dev.pajar.bench.peers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;

/** The folder of a corpus's indexes. A run builds each at most once for its queries. */
final class IndexCache {
  /** Writes an index at a path, in place of any that is there. */
  interface Builder {
    void build(Path index) throws IOException;
  }

  private final Path folder;
  private final boolean keep;
  private final Set<String> built = new HashSet<>();

  /** With {@code keep}, an index that an earlier run left in the folder is not built again. */
  IndexCache(Path folder, boolean keep) {
    this.folder = folder;
    this.keep = keep;
  }

  /** Returns the path of an index that the caller is about to build. */
  Path claim(String name) {
    built.add(name);
    return folder.resolve(name);
  }

  /** Returns the path of an index, which is built first if need be. */
  Path get(String name, Builder builder) throws IOException {
    Path index = folder.resolve(name);
    if (!Files.exists(index) || !(keep || built.contains(name))) {
      System.err.println("bench: building " + index);
      builder.build(claim(name));
    }
    return index;
  }
}
