package dev.pajar.internal.store;

import com.google.common.base.Throwables;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Stands between some sections of a file and the answers that are drawn from them. Whoever reads
 * them calls {@link #settle} before an answer leaves, and gives any failure to {@link #blame}.
 */
public final class Guard {
  /** The guard of sections that are in memory. It finds nothing, and blames nothing. */
  public static final Guard NONE = new Guard(null, null, List.of());

  private final @Nullable Path path;
  private final @Nullable IndexFile file;
  private final BlockChecksums[] sections;

  Guard(@Nullable Path path, @Nullable IndexFile file, List<BlockChecksums> sections) {
    this.path = path;
    this.file = file;
    this.sections = sections.toArray(new BlockChecksums[0]);
  }

  /** Returns the guard of a copy of the sections. It names the file, and reads none of it. */
  public Guard detached() {
    return new Guard(path, null, List.of());
  }

  /** Fails if what has been read is damaged, or the file has changed. */
  public void settle() {
    if (file != null) {
      for (BlockChecksums section : sections) {
        if (section.isPending()) {
          section.settle();
        }
      }
      file.checkUnchanged();
    }
  }

  /** Settles, and returns what was read. */
  public long settled(long answer) {
    settle();
    return answer;
  }

  /** Settles, and returns what was read. */
  public <T> T settled(T answer) {
    settle();
    return answer;
  }

  /**
   * Returns what to throw for a failure in reading the sections. That is a {@link
   * RuntimeException}, or the {@link InternalError} of a mapping that has lost its file.
   */
  public RuntimeException blame(Throwable failure) {
    if (path == null) {
      Throwables.throwIfUnchecked(failure);
      throw new AssertionError(failure);
    }
    Throwable cause = failure;
    try {
      settle();
    } catch (RuntimeException | InternalError deeper) {
      cause = deeper;
    }
    return Damage.unchecked(path, cause);
  }
}
