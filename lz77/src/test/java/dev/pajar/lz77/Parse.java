package dev.pajar.lz77;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pajar.Options;
import dev.pajar.Text;
import java.util.ArrayList;
import java.util.List;

/** Collects phrases. */
final class Parse implements PhraseSink {
  /** A literal has length 0, and its value for a source. */
  record Phrase(long source, long length) {}

  private final List<Phrase> phrases = new ArrayList<>();

  private Parse() {}

  static List<Phrase> of(Text text, Options options) {
    Parse parse = new Parse();
    Lz77.parse(text, options, parse);
    return parse.phrases;
  }

  /** Returns the phrases of a text, after checking that they decode to it. */
  static List<Phrase> checked(byte[] text, Options options) {
    List<Phrase> phrases = of(Text.of(text), options);
    Decoder decoder = new Decoder(text.length);
    for (Phrase phrase : phrases) {
      if (phrase.length() == 0) {
        decoder.literal((byte) phrase.source());
      } else {
        decoder.copy(phrase.source(), phrase.length());
      }
    }
    assertThat(decoder.text().toByteArray()).isEqualTo(text);
    return phrases;
  }

  @Override
  public void literal(byte value) {
    phrases.add(new Phrase(value, 0));
  }

  @Override
  public void copy(long source, long length) {
    phrases.add(new Phrase(source, length));
  }
}
