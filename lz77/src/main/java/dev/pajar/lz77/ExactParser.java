package dev.pajar.lz77;

import dev.pajar.Options;
import dev.pajar.Text;
import dev.pajar.internal.concurrent.Phase;
import dev.pajar.internal.text.ArrayText;
import java.util.Arrays;

/**
 * The greedy parse, after Kärkkäinen, Kempa and Puglisi (KKP), in linear time and 6 bytes a symbol,
 * the text included. Only the start of each phrase is compared with its two {@link SmallerValues},
 * and neither comparison runs past its end.
 */
final class ExactParser {
  private ExactParser() {}

  static void parse(Text text, Options options, PhraseSink sink) {
    SmallerValues.requireHeap(text.length());
    Phase.start(options, "sorting suffixes");
    byte[] bytes = ArrayText.bytesOf(text);
    SmallerValues smaller = new SmallerValues(bytes, options.threads());
    Phrases phrases = new Phrases(sink, options, bytes.length);
    while (phrases.position() < bytes.length) {
      int at = (int) phrases.position();
      int previous = smaller.previous(at);
      int next = smaller.next(at);
      int withPrevious = commonPrefix(bytes, previous, at);
      int withNext = commonPrefix(bytes, next, at);
      if (withNext > withPrevious) {
        phrases.copy(next, withNext);
      } else if (withPrevious > 0) {
        phrases.copy(previous, withPrevious);
      } else {
        phrases.literal(bytes[at]);
      }
    }
  }

  /** The suffixes differ in length, so there is always a mismatch. */
  private static int commonPrefix(byte[] bytes, int source, int at) {
    return source == SmallerValues.NONE
        ? 0
        : Arrays.mismatch(bytes, source, bytes.length, bytes, at, bytes.length);
  }
}
