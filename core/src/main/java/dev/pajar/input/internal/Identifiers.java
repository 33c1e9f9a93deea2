package dev.pajar.input.internal;

import dev.pajar.input.Omission;
import dev.pajar.input.internal.Documents.Part;

/**
 * Reports the first identifier that two records share, in at most 4 MiB. It keeps 64-bit hashes of
 * the first {@link #REMEMBERED} identifiers and of the last. Beyond those, that still finds a file
 * that is given twice and the mates of paired reads.
 */
public final class Identifiers {
  static final int REMEMBERED = 1 << 18;

  private static final long MULTIPLIER = 0x9E37_79B9_7F4A_7C15L;

  /** Open addressing, at most half full. No hash is 0. */
  private long[] table = new long[16];

  private int count;
  private long last;
  private boolean reported;

  /** Starts with none. */
  public Identifiers() {}

  /** Takes the identifier of a document, if it is a FASTA or FASTQ record. */
  void check(Part part, Reading reading) {
    if (!reported && part.isIdentified(reading) && repeats(part.name())) {
      reported = true;
      reading
          .omissions()
          .omitted(Omission.REPEATED_IDENTIFIER, part.name() + " (in " + part.file() + ")");
    }
  }

  boolean repeats(String identifier) {
    long hash = hash(identifier);
    int slot = slotOf(hash);
    if (hash == last || table[slot] == hash) {
      return true;
    }
    last = hash;
    if (count < REMEMBERED) {
      table[slot] = hash;
      if (2 * ++count > table.length) {
        grow();
      }
    }
    return false;
  }

  private int slotOf(long hash) {
    int slot = (int) (hash >>> Integer.SIZE) & (table.length - 1);
    while (table[slot] != 0 && table[slot] != hash) {
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }

  private void grow() {
    long[] old = table;
    table = new long[2 * old.length];
    for (long hash : old) {
      if (hash != 0) {
        table[slotOf(hash)] = hash;
      }
    }
  }

  private static long hash(String identifier) {
    long hash = MULTIPLIER;
    for (int i = 0; i < identifier.length(); i++) {
      hash = (hash ^ identifier.charAt(i)) * MULTIPLIER;
      hash ^= hash >>> Integer.SIZE;
    }
    return hash | 1;
  }
}
