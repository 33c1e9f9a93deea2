package dev.pajar.cli.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pajar.Query;
import dev.pajar.Searchable;
import dev.pajar.internal.pattern.Automaton;
import dev.pajar.internal.pattern.MatchOptions;
import dev.pajar.internal.pattern.PatternSet;
import dev.pajar.online.internal.ScanIndex;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Watches for a pattern in its other Unicode forms, with accents composed or decomposed. They look
 * the same and do not match, so a user is told if the text has one.
 */
final class Accents {
  private static final int NONE = -1;

  private final List<byte[]> otherForms = new ArrayList<>();
  private final boolean ignoreCase;
  private volatile int seen = NONE;

  Accents(List<byte[]> patterns, boolean ignoreCase) {
    this.ignoreCase = ignoreCase;
    List<String> accented = new ArrayList<>();
    for (byte[] pattern : patterns) {
      if (isBeyondAscii(pattern)) {
        accented.add(new String(pattern, UTF_8));
      }
    }
    Set<String> known = new HashSet<>(accented);
    for (String pattern : accented) {
      for (Normalizer.Form form : List.of(Normalizer.Form.NFC, Normalizer.Form.NFD)) {
        String other = Normalizer.normalize(pattern, form);
        if (known.add(other)) {
          otherForms.add(other.getBytes(UTF_8));
        }
      }
    }
  }

  void lookIn(Searchable index) {
    if (isWatching()) {
      Query query = Query.anyOf(otherForms);
      long[] counts = index.countAll(ignoreCase ? query.ignoreCase() : query);
      seen = Arrays.mismatch(counts, new long[counts.length]);
    }
  }

  /**
   * Returns one thread's automaton for {@link #lookIn(Automaton, byte[], int)}, if it needs one.
   */
  @Nullable Automaton newWatcher() {
    return isWatching()
        ? new PatternSet(
                otherForms,
                ignoreCase
                    ? MatchOptions.NONE.with(MatchOptions.Mode.IGNORE_CASE)
                    : MatchOptions.NONE)
            .matcher(new ScanIndex())
        : null;
  }

  void lookIn(Automaton watcher, byte[] chunk, int length) {
    if (isWatching() && watcher.find(chunk, 0, length) != Automaton.NO_MATCH) {
      seen = watcher.pattern();
    }
  }

  void addWarning(List<String> warnings) {
    if (seen != NONE) {
      byte[] bytes = otherForms.get(seen);
      String text = new String(bytes, UTF_8);
      String form = Normalizer.isNormalized(text, Normalizer.Form.NFC) ? "composed" : "decomposed";
      warnings.add(
          "the text also has '%s' with %s accents, which the pattern does not match; find it with --hex %s"
              .formatted(text, form, HexFormat.of().formatHex(bytes)));
    }
  }

  private boolean isWatching() {
    return seen == NONE && !otherForms.isEmpty();
  }

  /** Returns whether the bytes are UTF-8, and not all ASCII. */
  static boolean isBeyondAscii(byte[] bytes) {
    for (byte symbol : bytes) {
      if (symbol < 0) {
        return Arrays.equals(bytes, new String(bytes, UTF_8).getBytes(UTF_8));
      }
    }
    return false;
  }
}
