package dev.pajar;

import dev.pajar.internal.store.AtomicFile;
import java.io.IOException;
import java.nio.file.Path;

/**
 * A file that is yet to be written. Making one checks the path, so that a mistake in it shows
 * before long work and not after. Immutable.
 */
public final class OutputFile {
  private static final int CHUNK_BYTES = 1 << 20;

  private final Path path;
  private final Path realPath;

  private OutputFile(Path path, Path realPath) {
    this.path = path;
    this.realPath = realPath;
  }

  /**
   * Checks a path as saving an index to it would, and changes nothing.
   *
   * @throws IOException if it is plain already that a write would fail, as for a directory that is
   *     missing or may not be written
   */
  public static OutputFile of(Path path) throws IOException {
    return new OutputFile(path, AtomicFile.checkTarget(path));
  }

  /** Returns the absolute path of the file that a write would replace, if need be behind a link. */
  public Path realPath() {
    return realPath;
  }

  /**
   * Replaces the file by some bytes, all at once or not at all.
   *
   * @throws IOException if the file cannot be written
   */
  public void write(Text bytes, ProgressListener progress) throws IOException {
    long length = bytes.length();
    byte[] chunk = new byte[(int) Math.min(CHUNK_BYTES, length)];
    AtomicFile.write(
        path,
        out -> {
          for (long at = 0; at < length; at += chunk.length) {
            progress.update("writing", at, length);
            int count = (int) Math.min(chunk.length, length - at);
            bytes.read(at, chunk, 0, count);
            out.write(chunk, 0, count);
          }
        });
  }
}
