package dev.pajar.internal.store;

import dev.pajar.IndexTooNewException;
import dev.pajar.InsufficientMemoryException;
import dev.pajar.Options;
import dev.pajar.PatternIndex;
import dev.pajar.SizeReport;
import dev.pajar.Text;
import dev.pajar.UnknownProviderException;
import dev.pajar.spi.Engine;
import dev.pajar.spi.Sections;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** A tree of sections, just built or mapped from a file, and the engine that answers from it. */
public final class StoredIndex {
  /** The group, beside the provider's, that makes a file an index of documents. */
  public static final String DOCUMENTS = "documents";

  /** No text is 256 TiB long. A stored length near 2^63 would overflow in a query. */
  private static final long MAX_LENGTH = 1L << 48;

  /** Copying and checking so much takes a few milliseconds. */
  private static final long MAX_COPIED_BYTES = 1 << 24;

  private final Group root;
  private final Engine engine;
  private final @Nullable IndexFile origin;
  private final long length;
  private final Map<String, String> options;

  private StoredIndex(Group root, Engine engine, @Nullable IndexFile origin) {
    this.root = root;
    this.origin = origin;
    this.length = root.number(Envelope.LENGTH);
    this.options = Envelope.options(root);
    this.engine =
        origin == null
            ? engine
            : new GuardedEngine(engine, origin.guard(root.group(Envelope.INDEX)), length);
    Damage.check(length >= 0 && length <= MAX_LENGTH, "the text length is impossible");
  }

  /** Builds an index in memory. */
  public static StoredIndex build(PatternIndex provider, Text text, Options options) {
    Group root = Envelope.construct(provider, text, options);
    return new StoredIndex(root, Envelope.open(root, provider), null);
  }

  /** Maps an index file. */
  public static StoredIndex open(Path path) throws IOException {
    IndexFile file = IndexFile.open(path);
    try {
      return new StoredIndex(
          file.root(), file.guard(file.root()).settled(Envelope.open(file.root())), file);
    } catch (UncheckedIOException e) {
      if (e.getCause() instanceof IndexTooNewException tooNew) {
        throw new IndexTooNewException(path + ": " + tooNew.getMessage());
      }
      if (e.getCause() instanceof UnknownProviderException unknown) {
        throw new UnknownProviderException(path + ": " + unknown.getMessage());
      }
      throw e;
    } catch (CancellationException | InsufficientMemoryException e) {
      throw e;
    } catch (RuntimeException | InternalError e) {
      throw Damage.of(path, e);
    }
  }

  /** Returns the root of the tree. Before a built index is shared, groups may be added to it. */
  public Group root() {
    return root;
  }

  /** Returns the engine. If the index came from a file, its failures are reported as damage. */
  public Engine engine() {
    return engine;
  }

  /** Returns the guard of a group of this index, or of one that was made in memory. */
  public Guard guard(Sections group) {
    return origin == null ? Guard.NONE : origin.guard((Group) group);
  }

  /**
   * Adds an owner of the file's mapping.
   *
   * @throws IllegalStateException if its last owner has released it
   */
  public void retain() {
    if (origin != null) {
      origin.mapping().retain();
    }
  }

  /** Ends what {@link #retain} began. */
  public void release() {
    if (origin != null) {
      origin.mapping().release();
    }
  }

  /**
   * Returns whether sections of some size must be copied, to be read after the last release. If
   * they are too large for that, the mapping is left to the garbage collector instead.
   */
  public boolean mustCopy(long bytes) {
    if (origin != null && bytes > MAX_COPIED_BYTES) {
      origin.mapping().pin();
    }
    return origin != null && origin.mapping().endsOnRelease();
  }

  /** Returns the provider's name. */
  public String algorithm() {
    return root.string(Envelope.PROVIDER);
  }

  /** Returns the length of the text. */
  public long length() {
    return length;
  }

  /** Returns the recorded options. */
  public Map<String, String> options() {
    return options;
  }

  /** Returns the size of the file, by part. */
  public SizeReport size() {
    return writer().size(algorithm());
  }

  /** Writes the file. Damage in the file that it came from is not given new checksums. */
  public void save(Path path) throws IOException {
    verify();
    AtomicFile.write(path, this::writeTo);
  }

  /** Writes the bytes of the file. */
  public void writeTo(OutputStream out) throws IOException {
    try {
      writer().write(out);
      guard(root).settle();
    } catch (IllegalStateException | InternalError e) {
      if (origin == null) {
        throw e;
      }
      throw Damage.of(origin.path(), e);
    }
  }

  /** Checks every byte of the file that it came from, if any. */
  public void verify() throws IOException {
    if (origin != null) {
      origin.verify();
    }
  }

  /** A file with no checksums of blocks is measured and copied as it is. */
  private IndexWriter writer() {
    return new IndexWriter(root, origin == null || origin.checksBlocks());
  }
}
