package dev.pajar.internal.documents;

import dev.pajar.Text;
import dev.pajar.internal.concurrent.Workers;
import dev.pajar.internal.succinct.EliasFano;
import java.util.List;
import java.util.Objects;

/** Documents with one byte between neighbours, read as one text and never copied. */
final class JoinedText implements Joined {
  private final List<Text> texts;
  private final EliasFano starts;
  private final byte separator;
  private final long length;
  private final boolean isMostlySequences;

  /** Takes the starts as {@link Partition#startsOf} gives them. */
  JoinedText(List<Text> texts, EliasFano starts, byte separator, boolean isMostlySequences) {
    this.isMostlySequences = isMostlySequences;
    this.texts = texts;
    this.starts = starts;
    this.separator = separator;
    this.length = Math.max(0, starts.get(texts.size()) - 1);
  }

  @Override
  public EliasFano starts() {
    return starts;
  }

  @Override
  public boolean isMostlySequences() {
    return isMostlySequences;
  }

  @Override
  public long length() {
    return length;
  }

  @Override
  public void read(long from, byte[] into, int offset, int count) {
    Objects.checkFromIndexSize(from, count, length);
    Objects.checkFromIndexSize(offset, count, into.length);
    int document = (int) starts.predecessor(from);
    long skip = from - starts.get(document);
    int end = offset + count;
    for (int at = offset; at < end; document++) {
      Workers.checkInterrupt();
      Text text = texts.get(document);
      int step = (int) Math.min(end - at, text.length() - skip);
      if (step > 0) {
        text.read(skip, into, at, step);
        at += step;
      }
      if (at < end) {
        into[at++] = separator;
      }
      skip = 0;
    }
  }
}
