package dev.pajar.cli.search;

import dev.pajar.input.Omission;
import dev.pajar.input.internal.Utf8Check;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Watches a scan for text that is not UTF-8, in which a pattern beyond ASCII would silently find
 * nothing. Checking is slower than scanning, so it looks only at the start of each document.
 */
final class ForeignText {
  private static final int HEAD_BYTES = 1 << 15;

  private final boolean matters;
  private volatile @Nullable String first;

  ForeignText(List<byte[]> patterns) {
    boolean any = false;
    for (byte[] pattern : patterns) {
      any |= Accents.isBeyondAscii(pattern);
    }
    matters = any;
  }

  void lookIn(Scan.Chunk chunk) {
    if (!matters || first != null || chunk.offset() > 0 || chunk.source() instanceof StoredSource) {
      return;
    }
    Utf8Check check = new Utf8Check();
    check.update(chunk.bytes(), Math.min(chunk.length(), HEAD_BYTES));
    boolean sawAll = chunk.isLast() && chunk.length() <= HEAD_BYTES;
    if ((sawAll || check.isSettled()) && check.isForeignText()) {
      String name = chunk.source().name();
      chunk.leg().deliver(0, () -> note(name));
    }
  }

  void addWarning(List<String> warnings) {
    String name = first;
    if (name != null) {
      warnings.add(Omission.NOT_UTF8.describe(name) + " with --encoding");
    }
  }

  private boolean note(String name) {
    if (first == null) {
      first = name;
    }
    return true;
  }
}
