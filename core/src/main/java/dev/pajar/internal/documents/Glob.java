package dev.pajar.internal.documents;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * One glob, translated to a regular expression. The JDK's matcher will not do: it needs a {@code
 * Path}, which the locale may refuse, and it has no named classes.
 */
public final class Glob {
  /** The dialects, which share {@code *}, {@code ?}, classes and escapes with fnmatch. */
  public enum Syntax {
    /** Only a leading slash anchors, any two stars cross slashes, and braces are alternatives. */
    INCLUDE,
    /** Any slash but a last anchors, and two stars cross slashes only as a whole element. */
    GIT,
    /** As {@link #GIT}, with braces. */
    RIPGREP
  }

  private static final Set<String> NAMED_CLASSES =
      Set.of(
          "alnum", "alpha", "blank", "cntrl", "digit", "graph", "lower", "print", "punct", "space",
          "upper", "xdigit");

  private static final String ONE_STAR = "[^/]*";

  private final Pattern pattern;
  private final boolean anchored;
  private final boolean onlyDirectories;

  /** Whether it can match no slash, so that only a path's last element need be tried. */
  private final boolean isOneElement;

  /** The plain characters that it ends in, which rule out most paths at once. */
  private final String suffix;

  /** Some plain characters that every match holds, which do the same. */
  private final String infix;

  /**
   * Compiles a glob.
   *
   * @throws IllegalArgumentException if it is malformed
   */
  public Glob(String glob, Syntax syntax) {
    int end = glob.length();
    while (end > 0 && glob.charAt(end - 1) == '/') {
      end--;
    }
    onlyDirectories = end < glob.length();
    if (onlyDirectories && syntax != Syntax.GIT && glob.endsWith(Globs.MEMBER_SEPARATOR)) {
      end--;
    }
    String body = glob.substring(0, end);
    anchored = syntax == Syntax.INCLUDE ? body.startsWith("/") : body.contains("/");
    if (syntax != Syntax.GIT && body.startsWith("./")) {
      body = body.substring(2);
    } else if (body.startsWith("/")) {
      body = body.substring(1);
    }
    if (body.isEmpty() || glob.equals("./")) {
      throw malformed(glob, "give one such as '*.{c,h}'");
    }
    isOneElement = !anchored && !body.contains("/") && !body.contains("**");
    suffix = plainSuffix(body);
    infix = plainInfix(body);
    try {
      String start = anchored || isOneElement ? "" : "(?:.*/)?";
      pattern = Pattern.compile(start + expression(glob, body, syntax), Pattern.DOTALL);
    } catch (PatternSyntaxException e) {
      throw unclosed(glob);
    }
  }

  /** Returns whether it matches only from a given start, and not any last elements of a path. */
  boolean isAnchored() {
    return anchored;
  }

  /** Returns whether it matches the part of a path that starts at an index. */
  public boolean matches(String path, int from, boolean isDirectory) {
    if ((onlyDirectories && !isDirectory) || !path.endsWith(suffix) || !path.contains(infix)) {
      return false;
    }
    int start = isOneElement ? path.lastIndexOf('/') + 1 : from;
    return pattern.matcher(path).region(start, path.length()).matches();
  }

  private static String plainSuffix(String body) {
    int start = body.length();
    while (start > 0 && "*?]}\\/".indexOf(body.charAt(start - 1)) < 0) {
      start--;
    }
    return body.substring(start);
  }

  /**
   * Returns the longest run between wildcards, before any other syntax. A slash after a star may
   * match nothing.
   */
  private static String plainInfix(String body) {
    String longest = "";
    for (int start = 0, at = 0; at < body.length() && "[{\\!".indexOf(body.charAt(at)) < 0; at++) {
      char next = body.charAt(at);
      if (next == '*' || next == '?' || (next == '/' && at == start)) {
        start = at + 1;
      } else if (at + 1 - start > longest.length()) {
        longest = body.substring(start, at + 1);
      }
    }
    return longest;
  }

  private static String expression(String glob, String body, Syntax syntax) {
    StringBuilder regex = new StringBuilder();
    int braces = 0;
    // Where the last single star is in the expression, if only single characters have followed it.
    int star = -1;
    for (int at = 0; at < body.length(); at++) {
      char next = body.charAt(at);
      if (next == '*') {
        int end = at + 1;
        while (body.startsWith("*", end)) {
          end++;
        }
        boolean beforeSlash = body.startsWith("/", end);
        boolean isElement =
            (at == 0 || body.charAt(at - 1) == '/') && (beforeSlash || end == body.length());
        if (end - at > 1 && (isElement || syntax == Syntax.INCLUDE)) {
          regex.append(beforeSlash ? "(?:.*/)?" : ".*");
          end += beforeSlash ? 1 : 0;
          star = -1;
        } else {
          if (star >= 0) {
            // Between two stars the first fit is as good as any, so *a*a*a*b need not backtrack.
            regex.insert(star + ONE_STAR.length(), '?').insert(star, "(?>").append(')');
          }
          star = regex.length();
          regex.append(ONE_STAR);
        }
        at = end - 1;
      } else if (next == '?') {
        regex.append("[^/]");
      } else if (next == '[') {
        at = appendClass(glob, body, at + 1, syntax, regex);
      } else if (next == '{' && syntax != Syntax.GIT) {
        braces++;
        regex.append("(?:");
        star = -1;
      } else if (braces > 0 && (next == ',' || next == '}')) {
        braces -= next == '}' ? 1 : 0;
        regex.append(next == '}' ? ')' : '|');
        star = -1;
      } else if (next == '\\' && at + 1 < body.length()) {
        appendLiteral(body.charAt(++at), regex);
      } else if (next == '\\' && syntax == Syntax.GIT) {
        throw malformed(glob, "give a character after the last backslash");
      } else if (syntax == Syntax.GIT || !body.startsWith(Globs.MEMBER_SEPARATOR, at)) {
        appendLiteral(next, regex);
      }
    }
    return regex.toString();
  }

  /** Translates a class from just after its opening bracket, and returns where it closes. */
  private static int appendClass(
      String glob, String body, int from, Syntax syntax, StringBuilder regex) {
    boolean negated = body.startsWith("!", from) || body.startsWith("^", from);
    int first = negated ? from + 1 : from;
    int lastClose = body.lastIndexOf(']');
    regex.append(negated ? "(?!/)[^" : "(?!/)[");
    // The character before, if it may start a range.
    int low = -1;
    for (int at = first; at <= lastClose; ) {
      if (body.charAt(at) == ']' && at > first) {
        regex.append(']');
        return at;
      }
      int close = body.indexOf(']', at);
      if (body.startsWith("[:", at) && close > at + 2 && body.charAt(close - 1) == ':') {
        regex.append(namedClass(glob, body.substring(at + 2, close - 1)));
        at = close + 1;
        low = -1;
        continue;
      }
      boolean isRange = body.charAt(at) == '-' && low >= 0 && close > at + 1;
      at += isRange ? 1 : 0;
      // Except to git, a backslash does not take the only bracket that could close the class.
      at += body.charAt(at) == '\\' && (syntax == Syntax.GIT || at + 1 < lastClose) ? 1 : 0;
      int symbol = body.codePointAt(at);
      at += Character.charCount(symbol);
      // To git a range that runs backwards is empty. In an option it is a mistake.
      if (!isRange || symbol >= low || syntax != Syntax.GIT) {
        appendLiteral(symbol, regex.append(isRange ? "-" : ""));
      }
      low = isRange ? -1 : symbol;
    }
    throw unclosed(glob);
  }

  private static String namedClass(String glob, String name) {
    if (!NAMED_CLASSES.contains(name)) {
      throw malformed(glob, "give a class such as [[:alpha:]] or [[:digit:]]");
    }
    int capitals = name.equals("xdigit") ? 2 : 1;
    return "\\p{"
        + name.substring(0, capitals).toUpperCase(Locale.ROOT)
        + name.substring(capitals)
        + "}";
  }

  private static void appendLiteral(int symbol, StringBuilder regex) {
    regex.append(symbol <= '~' && !Character.isLetterOrDigit(symbol) ? "\\" : "");
    regex.appendCodePoint(symbol);
  }

  private static IllegalArgumentException unclosed(String glob) {
    return malformed(glob, "give one such as '*.{c,h}', with each [ and { closed");
  }

  private static IllegalArgumentException malformed(String glob, String advice) {
    return new IllegalArgumentException("invalid glob '" + glob + "'; " + advice);
  }
}
