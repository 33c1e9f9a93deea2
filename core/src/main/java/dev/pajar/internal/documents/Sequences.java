package dev.pajar.internal.documents;

import dev.pajar.internal.store.Damage;
import dev.pajar.internal.store.Guard;
import dev.pajar.internal.store.StoredIndex;
import dev.pajar.internal.succinct.PackedInts;
import dev.pajar.spi.Sections;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Which documents are sequences: their number, and a bit a document if only some are. */
public final class Sequences {
  private static final String COUNT = "sequences";
  private static final String FLAGS = "sequences.flags";

  private final long count;
  private final @Nullable PackedInts flags;

  private final Guard guard;

  Sequences(StoredIndex stored, Sections in, long documents) {
    count = in.number(COUNT);
    flags = count == 0 || count == documents ? null : PackedInts.open(in, FLAGS);
    guard = flags == null ? Guard.NONE : stored.guard(in);
    Damage.check(flags == null || flags.size() == documents, "the table of sequences is short");
  }

  static void write(BitSet sequences, int documents, Sections.Builder out) {
    int count = sequences.cardinality();
    out.put(COUNT, count);
    if (count > 0 && count < documents) {
      PackedInts flags = PackedInts.allocate(documents, 1);
      sequences.stream().forEach(document -> flags.set(document, 1));
      flags.writeTo(out, FLAGS);
    }
  }

  public boolean none() {
    return count == 0;
  }

  public boolean all() {
    return count != 0 && flags == null;
  }

  public boolean holds(long document) {
    try {
      return flags == null ? count != 0 : guard.settled(flags.get(document)) != 0;
    } catch (RuntimeException | InternalError e) {
      throw guard.blame(e);
    }
  }
}
