package dev.pajar.spark;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.GlobExpander;
import org.apache.hadoop.fs.GlobFilter;
import org.apache.hadoop.fs.Path;

/**
 * Expands Hadoop's globs. Its own expansion fails in any directory that holds a name with a colon,
 * as it takes what comes before the colon for a scheme.
 */
final class PathGlob {
  private PathGlob() {}

  /** Returns what a qualified glob matches. */
  static List<FileStatus> expand(FileSystem files, Path glob) throws IOException {
    List<FileStatus> matches = new ArrayList<>();
    Path root = new Path(glob, "/");
    for (String choice : GlobExpander.expand(glob.toUri().getPath())) {
      List<String> elements = Splitter.on('/').omitEmptyStrings().splitToList(choice);
      addMatches(files, root, elements, matches);
    }
    return matches;
  }

  private static void addMatches(
      FileSystem files, Path start, List<String> elements, List<FileStatus> matches)
      throws IOException {
    if (elements.isEmpty()) {
      if (files.exists(start)) {
        matches.add(files.getFileStatus(start));
      }
      return;
    }
    List<String> rest = elements.subList(1, elements.size());
    GlobFilter filter = new GlobFilter(elements.get(0));
    if (!filter.hasPattern()) {
      String name = elements.get(0).replaceAll("\\\\(.)", "$1");
      addMatches(files, new Path(start, "./" + name), rest, matches);
    } else if (files.exists(start) && files.getFileStatus(start).isDirectory()) {
      for (FileStatus entry : files.listStatus(start)) {
        if (!filter.accept(entry.getPath())) {
          continue;
        }
        if (rest.isEmpty()) {
          matches.add(entry);
        } else if (entry.isDirectory()) {
          addMatches(files, entry.getPath(), rest, matches);
        }
      }
    }
  }
}
