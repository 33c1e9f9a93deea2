package dev.pajar.internal.documents;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.concurrent.TimeUnit;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/**
 * What tells whether a file has changed since it was read.
 *
 * @param modified its time, in nanoseconds
 * @param checksum that of its content if it was read so soon after that time that a later change
 *     may leave the time as it is; otherwise 0
 */
public record Stamp(long size, long modified, int checksum) {
  /** The stamp of what is no file. */
  public static final Stamp NONE = new Stamp(-1, 0, 0);

  /** The coarsest file systems keep times to two seconds. */
  private static final long TICK_NANOS = TimeUnit.SECONDS.toNanos(2);

  /** Stamps a file that is about to be read. */
  public static Stamp of(Path file) throws IOException {
    long now = TimeUnit.MILLISECONDS.toNanos(System.currentTimeMillis());
    BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
    long modified = timeOf(attributes);
    return new Stamp(
        attributes.size(), modified, modified > now - TICK_NANOS ? checksumOf(file) : 0);
  }

  public static long timeOf(BasicFileAttributes attributes) {
    return attributes.lastModifiedTime().to(TimeUnit.NANOSECONDS);
  }

  public boolean isOfFile() {
    return size >= 0;
  }

  /** Returns whether the file had just been written, and so may well be written again. */
  public boolean isRecent() {
    return checksum != 0;
  }

  /** Returns whether a file that now has this size and time is as it was. */
  public boolean holds(Path file, long sizeNow, long modifiedNow) throws IOException {
    return size == sizeNow
        && modified == modifiedNow
        && (checksum == 0 || checksum == checksumOf(file));
  }

  private static int checksumOf(Path file) throws IOException {
    try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32C())) {
      in.transferTo(OutputStream.nullOutputStream());
      int checksum = (int) in.getChecksum().getValue();
      return checksum == 0 ? 1 : checksum;
    }
  }
}
