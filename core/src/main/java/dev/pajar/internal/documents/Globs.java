package dev.pajar.internal.documents;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * The globs that select paths. Each matches the last elements of a path, or with a leading slash
 * all of it. The JDK's matcher will not do: it needs a {@code Path}, which the locale may refuse.
 */
public final class Globs {
  /** What stands between the name of an archive and that of its member. */
  public static final String MEMBER_SEPARATOR = "!/";

  /** Selects everything. */
  public static final Globs NONE = new Globs(List.of(), List.of());

  private static final List<String> ARCHIVE_SUFFIXES =
      List.of(".zip", ".jar", ".war", ".ear", ".tar", ".tgz", ".tbz", ".tbz2", ".txz", ".tzst");

  private final List<Pattern> included;
  private final List<Pattern> excluded;

  private Globs(List<Pattern> included, List<Pattern> excluded) {
    this.included = included;
    this.excluded = excluded;
  }

  /** Returns these and one more glob to include. */
  public Globs including(String glob) {
    return new Globs(with(included, glob), excluded);
  }

  /** Returns these and one more glob to exclude. */
  public Globs excluding(String glob) {
    return new Globs(included, with(excluded, glob));
  }

  /** Returns whether a file or a directory is excluded, whatever the directories above it. */
  public boolean excludes(String path) {
    return anyMatches(excluded, path);
  }

  public boolean includes(String path) {
    return included.isEmpty() || anyMatches(included, path);
  }

  /** Returns whether a file that is not included is worth opening, for members that are. */
  public static boolean mayBeArchive(String path) {
    String name = path.substring(path.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
    return name.contains(".tar.") || ARCHIVE_SUFFIXES.stream().anyMatch(name::endsWith);
  }

  private static boolean anyMatches(List<Pattern> globs, String path) {
    for (Pattern glob : globs) {
      // To a glob, an archive is a directory.
      if (glob.matcher(path.replace(MEMBER_SEPARATOR, "/")).find()) {
        return true;
      }
    }
    return false;
  }

  private static List<Pattern> with(List<Pattern> globs, String glob) {
    List<Pattern> all = new ArrayList<>(globs);
    String trimmed = glob.replaceFirst("^\\./", "").replaceFirst("/+$", "").replace("!/", "/");
    if (trimmed.isEmpty()) {
      throw malformed(glob);
    }
    try {
      String start = trimmed.startsWith("/") ? "^" : "(?:^|/)";
      all.add(Pattern.compile(start + expression(trimmed) + "\\z", Pattern.DOTALL));
    } catch (PatternSyntaxException e) {
      throw malformed(glob);
    }
    return List.copyOf(all);
  }

  private static String expression(String glob) {
    StringBuilder regex = new StringBuilder();
    int braces = 0;
    for (int at = 0; at < glob.length(); at++) {
      char next = glob.charAt(at);
      if (glob.startsWith("**/", at)) {
        regex.append("(?:.*/)?");
        at += 2;
      } else if (glob.startsWith("**", at)) {
        regex.append(".*");
        at++;
      } else if (next == '*' || next == '?') {
        regex.append(next == '*' ? "[^/]*" : "[^/]");
      } else if (next == '[') {
        at = appendClass(glob, at + 1, regex);
      } else if (next == '{') {
        braces++;
        regex.append("(?:");
      } else if (braces > 0 && (next == ',' || next == '}')) {
        braces -= next == '}' ? 1 : 0;
        regex.append(next == '}' ? ')' : '|');
      } else {
        appendLiteral(next == '\\' && at + 1 < glob.length() ? glob.charAt(++at) : next, regex);
      }
    }
    return regex.toString();
  }

  /** Translates a class from just after its opening bracket, and returns where it closes. */
  private static int appendClass(String glob, int from, StringBuilder regex) {
    boolean negated = glob.startsWith("!", from) || glob.startsWith("^", from);
    int first = negated ? from + 1 : from;
    int close = glob.indexOf(']', first + 1);
    if (close < 0) {
      throw malformed(glob);
    }
    regex.append(negated ? "(?!/)[^" : "(?!/)[");
    for (int at = first; at < close; at++) {
      if (glob.charAt(at) == '-' && at > first && at + 1 < close) {
        regex.append('-');
      } else {
        appendLiteral(glob.charAt(at), regex);
      }
    }
    regex.append(']');
    return close;
  }

  private static void appendLiteral(char symbol, StringBuilder regex) {
    regex.append(symbol <= '~' && !Character.isLetterOrDigit(symbol) ? "\\" : "").append(symbol);
  }

  private static IllegalArgumentException malformed(String glob) {
    return new IllegalArgumentException(
        "invalid glob '" + glob + "'; give one such as '*.{c,h}', with each [ and { closed");
  }
}
