package dev.pajar;

import dev.pajar.spi.Cursor;
import dev.pajar.spi.Engine;
import dev.pajar.spi.Sections;
import dev.pajar.spi.Storage;
import java.util.stream.LongStream;

/** The least that a provider can be, registered for the tests of this module. */
public class NaiveIndex implements PatternIndex {
  @Override
  public String name() {
    return "test-naive";
  }

  @Override
  public Engine open(Sections sections, int version) {
    return new Scan(sections.storage("text"));
  }

  /** Tries a pattern at every position. */
  public static class Scan implements Engine {
    protected final Storage text;

    public Scan(Storage text) {
      this.text = text;
    }

    @Override
    public Cursor locate(byte[] pattern) {
      return Cursor.of(positions(pattern).toArray());
    }

    @Override
    public void extract(long from, byte[] into, int offset, int length) {
      text.read(from, into, offset, length);
    }

    protected LongStream positions(byte[] pattern) {
      return LongStream.rangeClosed(0, text.length() - pattern.length)
          .filter(at -> matches(at, pattern));
    }

    private boolean matches(long at, byte[] pattern) {
      for (int i = 0; i < pattern.length; i++) {
        if (text.getByte(at + i) != pattern[i]) {
          return false;
        }
      }
      return true;
    }
  }
}
