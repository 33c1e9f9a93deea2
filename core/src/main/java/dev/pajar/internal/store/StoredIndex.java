package dev.pajar.internal.store;

import dev.pajar.IndexTooNewException;
import dev.pajar.InsufficientMemoryException;
import dev.pajar.Options;
import dev.pajar.PatternIndex;
import dev.pajar.SizeReport;
import dev.pajar.Text;
import dev.pajar.UnknownProviderException;
import dev.pajar.spi.Engine;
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
    this.engine = origin == null ? engine : new GuardedEngine(engine, origin.path(), length);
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
      return new StoredIndex(file.root(), Envelope.open(file.root()), file);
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
    } catch (RuntimeException e) {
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

  /** Returns what to throw for a failure in reading this index's sections. */
  public RuntimeException blame(RuntimeException failure) {
    return origin == null ? failure : Damage.unchecked(origin.path(), failure);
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
    return new IndexWriter(root).size(algorithm());
  }

  /** Writes the file. Damage in the file that it came from is not given new checksums. */
  public void save(Path path) throws IOException {
    verify();
    AtomicFile.write(path, this::writeTo);
  }

  /** Writes the bytes of the file. */
  public void writeTo(OutputStream out) throws IOException {
    new IndexWriter(root).write(out);
  }

  /** Checks every byte of the file that it came from, if any. */
  public void verify() throws IOException {
    if (origin != null) {
      origin.verify();
    }
  }
}
