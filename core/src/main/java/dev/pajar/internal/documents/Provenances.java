package dev.pajar.internal.documents;

import dev.pajar.internal.succinct.EliasFano;
import dev.pajar.internal.succinct.PackedInts;
import dev.pajar.spi.Sections;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;

/** The {@link Provenance} of each document, stored once for each run of documents that share it. */
final class Provenances {
  /** The group of the table. An index has none if it knows nothing of any document. */
  private static final String GROUP = "provenance";

  private static final String FIRSTS = "firsts";
  private static final String INPUT_LENGTHS = "inputs";
  private static final String SOURCES = "sources";

  private final EliasFano firsts;

  /** Each is stored plus one. */
  private final PackedInts inputLengths;

  private final Names sources;

  private Provenances(Sections in) {
    firsts = EliasFano.open(in, FIRSTS);
    inputLengths = PackedInts.open(in, INPUT_LENGTHS);
    sources = new Names(in.group(SOURCES));
  }

  static @Nullable Provenances open(Sections tables) {
    return tables.has(GROUP) ? new Provenances(tables.group(GROUP)) : null;
  }

  Provenance get(int document) {
    int run = (int) firsts.predecessor(document);
    return new Provenance(sources.get(run), (int) inputLengths.get(run) - 1);
  }

  /** Takes the documents in order. */
  static final class Builder {
    private final IntArrayList firsts = new IntArrayList();
    private final IntArrayList inputLengths = new IntArrayList();
    private final Names.Builder sources = new Names.Builder();
    private @Nullable Provenance last;
    private int longestInput = -1;

    void add(int document, Provenance provenance) {
      // A record's own equals is linked on its first call, which slows a short command.
      if (last == null
          || last.inputLength() != provenance.inputLength()
          || !last.source().equals(provenance.source())) {
        firsts.add(document);
        inputLengths.add(provenance.inputLength());
        sources.add(provenance.source());
        longestInput = Math.max(longestInput, provenance.inputLength());
        last = provenance;
      }
    }

    /** Returns about how much memory the table takes, here and again in an index. */
    long bytes() {
      return 2L * Integer.BYTES * firsts.size() + sources.bytes();
    }

    void writeTo(Sections.Builder tables) {
      if (longestInput < 0) {
        return;
      }
      int runs = firsts.size();
      EliasFano.Builder starts = new EliasFano.Builder(runs, firsts.getInt(runs - 1));
      PackedInts lengths = PackedInts.allocate(runs, longestInput + 1L);
      for (int run = 0; run < runs; run++) {
        starts.add(firsts.getInt(run));
        lengths.set(run, inputLengths.getInt(run) + 1L);
      }
      Sections.Builder out = tables.putGroup(GROUP);
      starts.build().writeTo(out, FIRSTS);
      lengths.writeTo(out, INPUT_LENGTHS);
      sources.writeTo(out.putGroup(SOURCES));
    }
  }
}
