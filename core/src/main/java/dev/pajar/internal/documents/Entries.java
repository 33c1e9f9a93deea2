package dev.pajar.internal.documents;

import dev.pajar.internal.store.Guard;
import dev.pajar.internal.succinct.EliasFano;
import dev.pajar.spi.Sections;
import dev.pajar.spi.Storage;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.jspecify.annotations.Nullable;

/**
 * What a segment of a collection was made of, in the {@linkplain #compare order} of their keys. An
 * entry is a file with all its documents, or one document that was put by name. It is what an
 * update replaces.
 */
public final class Entries {
  static final String GROUP = "entries";
  private static final String KEYS = "keys";
  private static final String FIRSTS = "firsts";
  private static final String STAMPS = "stamps";
  private static final String RENAMED = "renamed";

  /** A size, a time and a checksum. */
  private static final int STAMP_LONGS = 3;

  private final Guard guard;
  private final Names keys;
  private final EliasFano firsts;
  private final Storage stamps;
  private final boolean hasOtherNames;

  Entries(Guard guard, Sections in) {
    this.guard = guard;
    keys = new Names(in.group(KEYS));
    firsts = EliasFano.open(in, FIRSTS);
    stamps = in.storage(STAMPS);
    hasOtherNames = in.number(RENAMED) != 0;
  }

  /**
   * Orders paths as a walk of their directories meets them: by code points, with the slash first.
   */
  public static int compare(String one, String other) {
    for (int i = 0; i < Math.min(one.length(), other.length()); i++) {
      if (one.charAt(i) != other.charAt(i)) {
        return Integer.compare(rank(one.codePointAt(i)), rank(other.codePointAt(i)));
      }
    }
    return Integer.compare(one.length(), other.length());
  }

  private static int rank(int character) {
    return character == '/' ? -1 : character;
  }

  public int size() {
    return (int) firsts.size() - 1;
  }

  /** Returns whether some document's name is not the key of its entry. */
  public boolean hasOtherNames() {
    return hasOtherNames;
  }

  public String key(int entry) {
    try {
      return guard.settled(keys.get(entry));
    } catch (RuntimeException | InternalError e) {
      throw guard.blame(e);
    }
  }

  /** Returns an entry's first document; for the one after the last, the number of documents. */
  public int first(int entry) {
    try {
      return Math.toIntExact(guard.settled(firsts.get(entry)));
    } catch (RuntimeException | InternalError e) {
      throw guard.blame(e);
    }
  }

  public int entryOf(int document) {
    try {
      return Math.toIntExact(guard.settled(firsts.predecessor(document)));
    } catch (RuntimeException | InternalError e) {
      throw guard.blame(e);
    }
  }

  public Stamp stamp(int entry) {
    long at = (long) entry * STAMP_LONGS * Long.BYTES;
    try {
      return guard.settled(
          new Stamp(
              stamps.getLong(at),
              stamps.getLong(at + Long.BYTES),
              stamps.getInt(at + 2 * Long.BYTES)));
    } catch (RuntimeException | InternalError e) {
      throw guard.blame(e);
    }
  }

  /** Returns the first entry from one on whose key is not below a key. */
  public int search(int from, String key) {
    int low = from;
    int high = size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (compare(key(middle), key) < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Takes the entries in order. One with no document is left out. */
  static final class Builder {
    private final Names.Builder keys = new Names.Builder();
    private final Offsets firsts = new Offsets();
    private final LongArrayList stamps = new LongArrayList();
    private String key = "";
    private @Nullable Stamp pending;
    private boolean hasOtherNames;

    void begin(String next, Stamp stamp) {
      key = next;
      pending = stamp;
    }

    void add(int document, String name) {
      if (pending != null) {
        keys.add(key);
        firsts.add(document);
        stamps.addElements(
            stamps.size(), new long[] {pending.size(), pending.modified(), pending.checksum()});
        pending = null;
      }
      hasOtherNames |= !name.equals(key);
    }

    /** Gives the last entry a time that no file has. */
    void distrust() {
      stamps.set(stamps.size() - STAMP_LONGS + 1, Long.MIN_VALUE);
    }

    long bytes() {
      return keys.bytes() + firsts.heapBytes() + (long) stamps.size() * Long.BYTES;
    }

    void writeTo(Sections.Builder out, int documents) {
      EliasFano.Builder starts = new EliasFano.Builder(firsts.size() + 1, documents);
      for (int i = 0; i < firsts.size(); i++) {
        starts.add(firsts.get(i));
      }
      starts.add(documents);
      Storage stored = Storage.allocate((long) stamps.size() * Long.BYTES);
      for (int i = 0; i < stamps.size(); i++) {
        stored.putLong((long) i * Long.BYTES, stamps.getLong(i));
      }
      keys.writeTo(out.putGroup(KEYS));
      starts.build().writeTo(out, FIRSTS);
      out.put(STAMPS, stored);
      out.put(RENAMED, hasOtherNames ? 1 : 0);
    }
  }
}
