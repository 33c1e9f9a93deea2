package dev.pajar.cli;

import dev.pajar.Document;
import dev.pajar.Haystack;
import dev.pajar.Searchable;
import dev.pajar.input.Omission;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Notes whether a search has met sequences, and whether anything else, in plain files or in an
 * index. It passes on omissions.
 */
final class SequenceWatch implements Omission.Listener {
  /** An index of reads has millions, and one of text need not be gone through to its end. */
  private static final int DOCUMENTS_TRIED = 1000;

  private final Omission.Listener omissions;
  private volatile boolean met;
  private boolean hasIndexedText;

  /** The plain operands that have not proved to be files of sequences. A directory never does. */
  private final Set<String> others = ConcurrentHashMap.newKeySet();

  SequenceWatch(Omission.Listener omissions) {
    this.omissions = omissions;
  }

  @Override
  public void omitted(Omission reason, String name) {
    omissions.omitted(reason, name);
  }

  @Override
  public void readAsSequences(String name) {
    met = true;
    others.remove(name);
  }

  /** Hears of a plain operand, before it is read. */
  void expect(Operand plain) {
    others.add(plain.name());
  }

  /**
   * Looks into a haystack if it is an index. Unless sequences among text matter, it stops at the
   * first text.
   */
  void look(Haystack haystack, boolean seeksAmongText) {
    if (haystack instanceof Searchable index) {
      List<Document> documents = index.documents();
      int tried = Math.min(documents.size(), DOCUMENTS_TRIED);
      for (int i = 0; i < tried && (seeksAmongText || !hasIndexedText); i++) {
        if (index.isSequence(documents.get(i))) {
          met = true;
        } else {
          hasIndexedText = true;
        }
      }
    }
  }

  boolean hasMetSequences() {
    return met;
  }

  boolean hasMetOnlySequences() {
    return met && !hasIndexedText && others.isEmpty();
  }
}
