package dev.pajar.input.internal;

import dev.pajar.internal.concurrent.Workers;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import org.jspecify.annotations.Nullable;

/**
 * Watches the streams that one input unpacks to. It limits how far they expand, and gives a failure
 * the name of the stream in which it began.
 */
final class Watch {
  /** The depth of a stream that is only another form of one that is counted. */
  static final int UNCOUNTED = -1;

  /** Any input may expand to this much, and by {@link #MAX_RATIO} beyond it. */
  private static final long FREE_BYTES = 1L << 30;

  /** Deflate reaches 1,032 on zeros. */
  private static final int MAX_RATIO = 5000;

  /** What a member counts for beside its bytes, so that empty ones have a limit too. */
  private static final int MEMBER_BYTES = 1 << 10;

  /**
   * Archives inside archives may have so many entries, and one more for each {@link
   * #BYTES_PER_ENTRY} of the input. Even an empty member of a zip takes 76 bytes before it is
   * compressed.
   */
  private static final int FREE_NESTED_ENTRIES = 20_000;

  private static final int BYTES_PER_ENTRY = 4;

  /** Holes are stated and not stored, so no ratio suits them. This admits the image of a disk. */
  private static final long MAX_HOLE_BYTES = 1L << 36;

  private static final String WAY_OUT = "; check it, leave it out, or read it as raw bytes";

  private final String input;

  /** The bytes read so far from the streams at each depth, of which 0 is the input. */
  private final long[] bytesAt = new long[Documents.MAX_LAYERS + 1];

  private long nestedEntries;
  private long holeBytes;

  /** The first failure, which the layers above it may have wrapped or taken for their own. */
  private @Nullable Exception failure;

  Watch(String input) {
    this.input = input;
  }

  /** Wraps a stream that is inside {@code depth} archives and compressions. */
  Watched over(String name, InputStream in, int depth) {
    return new Watched(name, in, depth);
  }

  /** Counts a member of an archive, whatever its bytes. */
  void chargeMember(int depth) throws IOException {
    charge(depth, MEMBER_BYTES);
  }

  /** Counts members or directories of an archive that is inside another. */
  void chargeNested(long entries) throws IOException {
    nestedEntries += entries;
    if (nestedEntries - FREE_NESTED_ENTRIES > bytesAt[0] / BYTES_PER_ENTRY) {
      throw pastLimit(
          "the archives inside it pass the limit of "
              + FREE_NESTED_ENTRIES
              + " members plus one for each "
              + BYTES_PER_ENTRY
              + " of its first "
              + bytesAt[0]
              + " bytes");
    }
  }

  /** Admits the holes of a sparse member before it is read. They do not count as expansion. */
  void admitHoles(int depth, long count) throws IOException {
    if (count > MAX_HOLE_BYTES - holeBytes) {
      throw pastLimit(
          "the holes of its sparse files pass the limit of " + (MAX_HOLE_BYTES >> 30) + " GiB");
    }
    holeBytes += count;
    bytesAt[depth] -= count;
  }

  private IOException pastLimit(String what) {
    return failed(input, new IOException(what + "; if that is meant, unpack it first"));
  }

  private void charge(int depth, int count) throws IOException {
    bytesAt[depth] += count;
    if (depth > 0 && (bytesAt[depth] - FREE_BYTES) / MAX_RATIO > bytesAt[0]) {
      throw pastLimit(
          "its first "
              + bytesAt[0]
              + " bytes expand past the limit of 1 GiB plus "
              + MAX_RATIO
              + " times as many");
    }
  }

  /** Returns the failure to throw for one of a named stream: the first that there was. */
  IOException failed(String name, IOException cause) {
    if (failure instanceof RuntimeException unchecked) {
      throw unchecked;
    }
    if (failure instanceof IOException first) {
      return first;
    }
    Workers.checkInterrupt();
    String reason = cause.getMessage() == null ? "cannot be read" : cause.getMessage();
    IOException named =
        new FileSystemException(name, null, reason.contains("; ") ? reason : reason + WAY_OUT);
    named.initCause(cause);
    failure = named;
    return named;
  }

  /** Returns the name of the stream in which an exception began, or null if it began in none. */
  @Nullable String origin(IOException thrown) {
    return thrown.equals(failure) && thrown instanceof FileSystemException named
        ? named.getFile()
        : null;
  }

  /** Forgets the failure, once the streams that it came through are closed. */
  void forgetFailure() {
    failure = null;
  }

  /** A stream whose failures get its name, and whose bytes count at its depth. */
  final class Watched extends BulkStream {
    private final String name;
    private final InputStream in;
    private final int depth;
    private boolean ended;
    private boolean broken;

    private Watched(String name, InputStream in, int depth) {
      this.name = name;
      this.in = in;
      this.depth = depth;
    }

    /** Returns whether it has been read to its end. */
    boolean ended() {
      return ended;
    }

    /** Returns whether a read has failed. */
    boolean isBroken() {
      return broken;
    }

    @Override
    protected int readSome(byte[] into, int offset, int count) throws IOException {
      try {
        Workers.checkInterrupt();
        int read = in.read(into, offset, count);
        ended = read < 0;
        if (depth != UNCOUNTED && read > 0) {
          charge(depth, read);
        }
        return read;
      } catch (IOException e) {
        broken = true;
        throw failed(name, e);
      } catch (RuntimeException e) {
        failure = failure == null ? e : failure;
        throw e;
      }
    }
  }
}
