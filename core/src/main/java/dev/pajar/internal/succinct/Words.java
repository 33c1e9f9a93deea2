package dev.pajar.internal.succinct;

import dev.pajar.internal.store.BlockChecksums;
import dev.pajar.internal.store.Pages;
import dev.pajar.spi.Storage;
import java.nio.LongBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@link Storage} as aligned 64-bit words, for the kernels whose time is their instructions.
 * A read is a third of the code of one from the storage, because it sets no flag of {@link
 * BlockChecksums}. So the caller must {@linkplain #touch touch} some word of the same cache line,
 * before it reads. With assertions on, a read checks that.
 */
public final class Words {
  /** Opens a storage's pages, which it keeps from providers outside pajar. */
  public interface Opener {
    Pages pagesOf(Storage storage);
  }

  private static @Nullable Opener opener;

  private final Storage storage;
  private final Pages pages;
  private final LongBuffer first;
  private final boolean isOnePage;

  public Words(Storage storage) {
    this.storage = storage;
    pages = Objects.requireNonNull(opener).pagesOf(storage);
    first = pages.first().asLongBuffer();
    isOnePage = pages.first().capacity() == pages.length();
  }

  /** For {@link Storage} alone, as its class is loaded. */
  public static void openWith(Opener pagesOfStorage) {
    opener = pagesOfStorage;
  }

  /** Brings the cache line of a word in, and has it checked. Returns a byte of it. */
  public int touch(long index) {
    return storage.getByte(index * Long.BYTES);
  }

  /** Touches some words, in a loop so short that their cache misses overlap. */
  public void touchAll(long[] indexes, int count) {
    BlockChecksums checksums = pages.checksums();
    long sum = 0;
    if (checksums == null || checksums.hasPassed()) {
      long bits = 0;
      for (int i = 0; i < count; i++) {
        bits |= indexes[i];
        sum += get(indexes[i]);
      }
      if (isOnePage && bits != (bits & Integer.MAX_VALUE)) {
        throw new IndexOutOfBoundsException("a word lies far outside its storage");
      }
    } else {
      for (int i = 0; i < count; i++) {
        sum += touch(indexes[i]);
      }
    }
    Touch.keep(sum);
  }

  /**
   * Returns a word of a line that has been touched. The touch is what refuses an index far out of
   * bounds.
   */
  public long get(long index) {
    assert isTouched(index);
    return isOnePage
        ? first.get((int) index & Integer.MAX_VALUE)
        : pages.get(index * Long.BYTES, Long.BYTES);
  }

  private boolean isTouched(long index) {
    BlockChecksums checksums = pages.checksums();
    return checksums == null || checksums.hasPassed() || checksums.isTouched(index * Long.BYTES);
  }
}
