package dev.pajar.internal.documents;

import dev.pajar.internal.documents.Glob.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The globs that select paths: those to include, those to exclude, and ripgrep's ordered rules. A
 * path has to pass all three. To a glob, an archive is a directory.
 */
public final class Globs {
  /** What stands between the name of an archive and that of its member. */
  public static final String MEMBER_SEPARATOR = "!/";

  /** Selects everything. */
  public static final Globs NONE = new Globs(List.of(), List.of(), List.of(), "");

  private static final List<String> ARCHIVE_SUFFIXES =
      List.of(".zip", ".jar", ".war", ".ear", ".tar", ".tgz", ".tbz", ".tbz2", ".txz", ".tzst");

  private record Rule(Glob glob, boolean keeps) {}

  private final List<Glob> included;
  private final List<Glob> excluded;
  private final List<Rule> rules;

  /** The name of the argument, where a leading slash anchors. It is empty or ends in a slash. */
  private final String root;

  private Globs(List<Glob> included, List<Glob> excluded, List<Rule> rules, String root) {
    this.included = included;
    this.excluded = excluded;
    this.rules = rules;
    this.root = root;
  }

  /** Returns these and one more glob to include. That of a directory includes all below it. */
  public Globs including(String glob) {
    Glob compiled = new Glob(glob, Syntax.INCLUDE);
    if (glob.endsWith("/")) {
      compiled = new Glob(glob.replaceFirst("/+$", "/**"), Syntax.INCLUDE);
    }
    return new Globs(with(included, compiled), excluded, rules, root);
  }

  /** Returns these and one more glob to exclude. */
  public Globs excluding(String glob) {
    return new Globs(included, with(excluded, new Glob(glob, Syntax.INCLUDE)), rules, root);
  }

  /** Returns these and one more rule, which wins over those before it. After ! it leaves out. */
  public Globs withRule(String glob) {
    boolean keeps = !glob.startsWith("!");
    Rule rule = new Rule(new Glob(glob.substring(keeps ? 0 : 1), Syntax.RIPGREP), keeps);
    return new Globs(included, excluded, with(rules, rule), root);
  }

  /** Returns these as they apply to an argument of this name, and to all that it holds. */
  public Globs below(String argument) {
    if (isEmpty()) {
      return this;
    }
    String prefix = argument.isEmpty() ? "" : plain(argument).replaceFirst("/*$", "/");
    return new Globs(included, excluded, rules, prefix);
  }

  public boolean isEmpty() {
    return included.isEmpty() && excluded.isEmpty() && rules.isEmpty();
  }

  /** Returns whether a file or a directory is excluded, whatever the directories above it. */
  public boolean excludes(String name, boolean isDirectory) {
    if (excluded.isEmpty() && rules.isEmpty()) {
      return false;
    }
    String path = plain(name);
    Rule rule = isArgument(path) ? null : lastRule(path, isDirectory);
    return (rule != null && !rule.keeps())
        || anyMatches(excluded, path, isDirectory || mayBeArchive(path));
  }

  /** Returns whether a file is included, itself or as part of an archive. */
  public boolean includes(String name) {
    boolean byGlob = included.isEmpty();
    boolean byRule = !hasRuleThatKeeps();
    for (int end = -1; end < name.length() && !(byGlob && byRule); ) {
      end = name.indexOf(MEMBER_SEPARATOR, end + 1);
      end = end < 0 ? name.length() : end;
      String path = plain(name.substring(0, end));
      byGlob = byGlob || anyMatches(included, path, /* isDirectory= */ false);
      // As in ripgrep, the rules do not apply to a file that is named. They do to its members.
      byRule =
          byRule
              || isKeptByRule(path, /* isDirectory= */ false)
              || (isArgument(path) && !mayBeArchive(path));
    }
    return byGlob && byRule;
  }

  /** Returns whether the last rule that matches a path keeps it, which wins over git's rules. */
  public boolean isKeptByRule(String name, boolean isDirectory) {
    Rule rule = lastRule(plain(name), isDirectory);
    return rule != null && rule.keeps();
  }

  /** Returns whether a file that is not included is worth opening, for members that are. */
  public static boolean mayBeArchive(String path) {
    String name = path.substring(path.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
    return name.contains(".tar.") || ARCHIVE_SUFFIXES.stream().anyMatch(name::endsWith);
  }

  private boolean hasRuleThatKeeps() {
    for (int i = 0; i < rules.size(); i++) {
      if (rules.get(i).keeps()) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Rule lastRule(String path, boolean isDirectory) {
    for (int i = rules.size() - 1; i >= 0; i--) {
      Glob glob = rules.get(i).glob();
      // ripgrep anchors at the working directory, which is where a name starts.
      if (matches(glob, path, isDirectory)
          || (glob.isAnchored() && glob.matches(path, startOf(path), isDirectory))) {
        return rules.get(i);
      }
    }
    return null;
  }

  private boolean anyMatches(List<Glob> globs, String path, boolean isDirectory) {
    for (Glob glob : globs) {
      if (matches(glob, path, isDirectory)) {
        return true;
      }
    }
    return false;
  }

  /** An anchored glob matches the part below the argument, or all of an absolute path. */
  private boolean matches(Glob glob, String path, boolean isDirectory) {
    if (!glob.isAnchored()) {
      return glob.matches(path, 0, isDirectory);
    }
    int from = !root.isEmpty() && path.startsWith(root) ? root.length() : startOf(path);
    // The members of many tars start with a dot, which is no element.
    return glob.matches(path, path.startsWith("./", from) ? from + 2 : from, isDirectory)
        || (path.startsWith("/") && glob.matches(path, 1, isDirectory));
  }

  private boolean isArgument(String path) {
    return root.length() == path.length() + 1 && root.startsWith(path);
  }

  private static int startOf(String path) {
    return path.startsWith("./") ? 2 : path.startsWith("/") ? 1 : 0;
  }

  private static String plain(String name) {
    return name.indexOf('!') < 0 ? name : name.replace(MEMBER_SEPARATOR, "/");
  }

  private static <T> List<T> with(List<T> list, T more) {
    List<T> all = new ArrayList<>(list);
    all.add(more);
    return List.copyOf(all);
  }
}
