package dev.pajar.online.internal.files;

import dev.pajar.input.Input;
import dev.pajar.input.Omission;
import dev.pajar.input.internal.Inputs;
import dev.pajar.input.internal.Origin;
import dev.pajar.input.internal.Reading;
import dev.pajar.input.internal.Utf8Check;
import dev.pajar.input.internal.Walk;
import dev.pajar.internal.results.Search;
import dev.pajar.internal.scan.Chunk;
import dev.pajar.internal.scan.Sources;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The files and streams of some inputs, found as a scan reaches them. */
public final class PlainSources implements Sources {
  /** Checking an encoding is slower than scanning, so only so much of each document is checked. */
  private static final int CHECKED_BYTES = 1 << 15;

  private final Inputs inputs;
  private final Reading reading;
  private final int jobBytes;

  /** Whether to look for text that is not UTF-8, where a pattern would find nothing. */
  private volatile boolean checksEncoding;

  /** Whether the patterns are all ASCII, which misses only in UTF-16. */
  private final boolean isAscii;

  /** Files of over {@code jobBytes} are shared between threads. */
  public PlainSources(List<Input> inputs, Reading reading, Search search, int jobBytes) {
    this.inputs = new Inputs(inputs, reading);
    this.reading = reading;
    this.jobBytes = jobBytes;
    checksEncoding = !reading.isRaw();
    isAscii = search.patternsBeyondAscii().isEmpty();
  }

  /**
   * Listing is serial, so only a file that is large enough to be divided is opened here. The thread
   * that scans any other finds out what it holds.
   */
  @Override
  public @Nullable Item next() throws IOException {
    try {
      Inputs.Entry entry = inputs.nextToScan();
      if (entry instanceof Walk.File file) {
        WholeFile whole = new WholeFile(file, file.reading());
        return file.size() > jobBytes && whole.isPlain() ? new FileSource(file) : whole;
      }
      return entry == null ? null : new WholePipe((Origin) entry, reading.below(entry.name()));
    } catch (IOException e) {
      if (errors() == null) {
        throw e;
      }
      return new Unlisted(e);
    }
  }

  @Override
  public @Nullable Consumer<IOException> errors() {
    return reading.errors();
  }

  @Override
  public void inspect(Chunk chunk) {
    if (!checksEncoding || chunk.offset() > 0) {
      return;
    }
    if (isAscii && !Utf8Check.mayBeUtf16(chunk.bytes(), chunk.length())) {
      return;
    }
    Utf8Check check = new Utf8Check();
    check.update(chunk.bytes(), Math.min(chunk.length(), CHECKED_BYTES));
    boolean sawAll = chunk.isLast() && chunk.length() <= CHECKED_BYTES;
    if ((sawAll || check.isSettled()) && check.isForeignText()) {
      chunk.slot().deliver(0, () -> reportFirst(chunk.source().name()));
    }
  }

  private boolean reportFirst(String name) {
    if (checksEncoding) {
      checksEncoding = false;
      reading.omissions().omitted(Omission.NOT_UTF8, name);
    }
    return true;
  }
}
