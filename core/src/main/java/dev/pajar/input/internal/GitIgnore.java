package dev.pajar.input.internal;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.pajar.input.SystemNames;
import dev.pajar.internal.documents.Glob;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The rules of gitignore(5) that hold in one directory. They come from {@code .git/info/exclude}
 * and then from each {@code .gitignore} on the way down, and the last that matches decides.
 */
final class GitIgnore {
  static final GitIgnore NONE = new GitIgnore("", List.of());

  /** Git ignores a file of rules past 100 MiB. Those that people write have a few kilobytes. */
  private static final int MAX_FILE_BYTES = 1 << 24;

  private static final String GIT = ".git";
  private static final String GIT_LINK = "gitdir: ";

  /** {@code from} is the length of the path of the directory that the rule is for. */
  private record Rule(Glob glob, boolean ignores, int from) {}

  /** The path from the top of the repository. It is empty or ends in a slash. */
  private final String path;

  private final List<Rule> rules;

  private GitIgnore(String path, List<Rule> rules) {
    this.path = path;
    this.rules = rules;
  }

  /** Returns the rules that a directory inherits, which are none outside a repository. */
  static GitIgnore above(Path directory) throws IOException {
    Path real = directory.toRealPath();
    Path top = real;
    while (top != null && !Files.exists(top.resolve(GIT))) {
      top = top.getParent();
    }
    GitIgnore inherited = NONE;
    for (Path at = top; at != null && !at.equals(real); ) {
      Path child = at.resolve(real.getName(at.getNameCount()));
      inherited = inherited.withFilesOf(at).child(Walk.lastName(child));
      at = child;
    }
    return inherited;
  }

  /** Returns the rules that a subdirectory inherits. */
  GitIgnore child(String name) {
    return new GitIgnore(path + name + "/", rules);
  }

  /** Adds this directory's own rules. A repository inside another inherits none. */
  GitIgnore withFilesOf(Path directory) throws IOException {
    Path git = directory.resolve(GIT);
    GitIgnore base = this;
    if (Files.exists(git)) {
      Path exclude = commonDirectory(git).resolve("info").resolve("exclude");
      base = Files.isRegularFile(exclude) ? NONE.with(exclude) : NONE;
    }
    Path own = directory.resolve(".gitignore");
    return Files.isRegularFile(own, NOFOLLOW_LINKS) ? base.with(own) : base;
  }

  /** Returns whether an entry of this directory is ignored. */
  boolean ignores(String name, boolean isDirectory) {
    if (rules.isEmpty()) {
      return false;
    }
    String entry = path.concat(name);
    for (int i = rules.size() - 1; i >= 0; i--) {
      Rule rule = rules.get(i);
      if (rule.glob().matches(entry, rule.from(), isDirectory)) {
        return rule.ignores();
      }
    }
    return false;
  }

  private GitIgnore with(Path file) throws IOException {
    List<Rule> all = new ArrayList<>(rules);
    String text = read(file);
    for (String line : text.substring(text.startsWith("\uFEFF") ? 1 : 0).split("\r?\n|\r\\z", -1)) {
      String glob = withoutTrailingSpaces(line);
      if (glob.isEmpty() || glob.startsWith("#")) {
        continue;
      }
      boolean ignores = !glob.startsWith("!");
      try {
        Glob compiled = new Glob(glob.substring(ignores ? 0 : 1), Glob.Syntax.GIT);
        all.add(new Rule(compiled, ignores, path.length()));
      } catch (IllegalArgumentException malformed) {
        // To git, such a line matches nothing.
      }
    }
    return new GitIgnore(path, all);
  }

  private static String withoutTrailingSpaces(String line) {
    int end = 0;
    for (int at = 0; at < line.length(); at++) {
      if (line.charAt(at) != ' ') {
        at += line.charAt(at) == '\\' && at + 1 < line.length() ? 1 : 0;
        end = at + 1;
      }
    }
    return line.substring(0, end);
  }

  /** In a submodule or a linked worktree, {@code .git} is a file that says where the rest is. */
  private static Path commonDirectory(Path git) throws IOException {
    String link = Files.isRegularFile(git) ? read(git).strip() : "";
    if (!link.startsWith(GIT_LINK)) {
      return git;
    }
    try {
      Path own = git.resolveSibling(link.substring(GIT_LINK.length()));
      Path common = own.resolve("commondir");
      return Files.isRegularFile(common) ? own.resolve(read(common).strip()) : own;
    } catch (InvalidPathException e) {
      throw new FileSystemException(git.toString(), null, "names no usable path; check it");
    }
  }

  private static String read(Path file) throws IOException {
    if (Files.size(file) > MAX_FILE_BYTES) {
      throw new FileSystemException(
          file.toString(), null, "is over 16 MiB, the limit for git's rules; shorten it");
    }
    return SystemNames.decode(Files.readAllBytes(file));
  }
}
