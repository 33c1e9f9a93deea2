package dev.pajar.cli;

import dev.pajar.Haystack;
import dev.pajar.Searchable;
import dev.pajar.input.Omission;

/**
 * Notes whether a search has met sequences, in plain files or in an index, and passes on the rest.
 */
final class SequenceWatch implements Omission.Listener {
  /** An index of reads has millions, and one of text need not be gone through to its end. */
  private static final int DOCUMENTS_TRIED = 1000;

  private final Omission.Listener omissions;
  private volatile boolean met;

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
  }

  /** Looks into a haystack if it is an index. */
  void look(Haystack haystack) {
    if (haystack instanceof Searchable index
        && index.documents().stream().limit(DOCUMENTS_TRIED).anyMatch(index::isSequence)) {
      met = true;
    }
  }

  boolean hasMetSequences() {
    return met;
  }
}
