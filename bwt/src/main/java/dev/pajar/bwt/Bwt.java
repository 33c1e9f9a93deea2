package dev.pajar.bwt;

import dev.pajar.Option;
import dev.pajar.Options;
import dev.pajar.Text;
import dev.pajar.bwt.internal.BwtFile;
import dev.pajar.bwt.internal.Construction;
import dev.pajar.bwt.internal.Inverse;
import dev.pajar.bwt.internal.Transform;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/**
 * The Burrows-Wheeler transform of a text of n bytes. Its n + 1 rows are the sorted suffixes, the
 * empty one first, and each row holds the byte before its suffix. The row of the whole text holds
 * the end marker, which is not a byte and is kept apart: {@code mississippi} gives {@code
 * ipssm$pissii}, which is the bytes {@code ipssmpissii} and the primary row 5. Immutable, and safe
 * for any number of threads.
 */
public final class Bwt {
  /**
   * The option {@code construction}, for {@link Options#set(String, String)}. All its values give
   * the same transform. {@code auto}, the default, takes the fastest that fits in memory. {@code
   * sorted} reads it off the suffix array. {@code direct} induces it through run-length queues, and
   * {@code direct-plain} through plain ones. {@code parsed} sorts only the distinct phrases of a
   * prefix-free parse, and suits repetitive text.
   */
  public static final Option CONSTRUCTION = Construction.OPTION;

  private final Transform transform;

  private Bwt(Transform transform) {
    this.transform = transform;
  }

  /**
   * Transforms a text of any length.
   *
   * @param options the construction, threads, memory and listener; other settings are ignored
   * @throws dev.pajar.InsufficientMemoryException if no construction fits
   * @throws IllegalArgumentException if the construction is unknown, or is {@code sorted} and the
   *     text has 2 GiB or more
   */
  public static Bwt of(Text text, Options options) {
    Construction.Needs needs = new Construction.Needs(0, 0, text.length());
    return new Bwt(
        Construction.choose(text, options, needs).run(suffixes -> {}, (position, row) -> {}));
  }

  /**
   * Returns a view of a transform that was made elsewhere, such as by libdivsufsort's {@code
   * divbwt}. Only {@link #invert} finds out whether it is the transform of any text.
   *
   * @param bytes as {@link #bytes} returns them
   * @param primary as {@link #primary} returns it
   * @throws IllegalArgumentException if the primary row is out of range
   */
  public static Bwt fromBare(Text bytes, long primary) {
    long n = bytes.length();
    if (!Inverse.isPrimary(primary, n)) {
      throw new IllegalArgumentException(
          "a transform of %s bytes has no primary index %s; give one from %s to %s"
              .formatted(n, primary, Math.min(1, n), n));
    }
    return new Bwt(new Transform(bytes, primary, List.of()));
  }

  /**
   * Opens a saved transform. The bytes stay in the file, which must not change while they are used.
   * They are checked as they are read, 256 KiB at a time, and damage found then is the cause of an
   * {@link java.io.UncheckedIOException}.
   *
   * @throws dev.pajar.CorruptIndexException if the file is no transform, or truncated or damaged
   * @throws dev.pajar.IndexTooNewException if its format is that of a later release
   * @throws IOException if it cannot be read
   */
  public static Bwt open(Path file) throws IOException {
    return open(file.toString(), Text.map(file));
  }

  /**
   * Opens the bytes of a saved transform, as {@link #open(Path)} opens a file of this name.
   *
   * @throws IOException as that does
   */
  public static Bwt open(String name, Text file) throws IOException {
    return new Bwt(BwtFile.open(file, Objects.requireNonNull(name)));
  }

  /** Returns whether some bytes start as a saved transform does. They may still be damaged. */
  public static boolean isSaved(Text file) {
    return BwtFile.hasMagic(file);
  }

  /** Saves the transform, with checksums. The file is replaced all at once, or not at all. */
  public void save(Path file) throws IOException {
    BwtFile.write(transform, false, file);
  }

  /** Saves as {@link #save} does, but run-length encoded. The file is never the larger for it. */
  public void saveRunLength(Path file) throws IOException {
    BwtFile.write(transform, true, file);
  }

  /**
   * Returns the text, of any length. The work takes 3.125 bytes a symbol, the text included.
   *
   * @param options the threads, memory and listener; other settings are ignored
   * @throws IllegalArgumentException if no text has this transform
   * @throws dev.pajar.InsufficientMemoryException if the work does not fit
   */
  public Text invert(Options options) {
    return Inverse.of(transform, options);
  }

  /**
   * Returns the n bytes of the transform, without the end marker. They may be decoded as they are
   * read, so read them in large pieces.
   */
  public Text bytes() {
    return transform.bytes();
  }

  /** Returns the row of the end marker, from 1 to n, or 0 if the text is empty. */
  public long primary() {
    return transform.primary();
  }

  /**
   * Returns the time and memory of each phase of {@link #of}, in order. The list is empty for an
   * empty text, and for a transform that was opened or made elsewhere.
   */
  public List<PhaseCost> profile() {
    return transform.profile();
  }
}
