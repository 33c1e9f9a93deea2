package dev.pajar.online.internal;

import dev.pajar.Text;
import dev.pajar.internal.pattern.Automaton;
import dev.pajar.internal.store.ListingEngine;
import dev.pajar.spi.Cursor;
import java.util.function.Function;

/** Answers each query with one pass of an automaton over the whole text. */
class ScanEngine implements ListingEngine {
  final Text text;
  private final Function<byte[], Automaton> compiler;

  ScanEngine(Text text, Function<byte[], Automaton> compiler) {
    this.text = text;
    this.compiler = compiler;
  }

  @Override
  public Cursor locate(byte[] pattern) {
    return pattern.length > text.length() ? Cursor.of() : scan(pattern);
  }

  @Override
  public Cursor witnesses(byte[] pattern, Wanted wanted) {
    return pattern.length > text.length() ? Cursor.of() : scan(pattern).only(wanted);
  }

  @Override
  public long count(byte[] pattern) {
    return pattern.length > text.length() ? 0 : scan(pattern).count();
  }

  @Override
  public void extract(long from, byte[] into, int offset, int length) {
    text.read(from, into, offset, length);
  }

  private ScanCursor scan(byte[] pattern) {
    return new ScanCursor(text, 0, text.length(), compiler.apply(pattern));
  }
}
