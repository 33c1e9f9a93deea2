/** The interfaces of pajar, its index files, and search over many documents. */
@SuppressWarnings("module") // The modules that share the internals are compiled after this one.
module dev.pajar {
  requires transitive org.jspecify;
  requires com.google.common;
  requires it.unimi.dsi.fastutil.core;

  exports dev.pajar;
  exports dev.pajar.input;
  exports dev.pajar.spi;
  exports dev.pajar.input.internal to
      dev.pajar.online,
      dev.pajar.formats;
  exports dev.pajar.internal.concurrent to
      dev.pajar.formats,
      dev.pajar.online,
      dev.pajar.suffixarray,
      dev.pajar.bwt,
      dev.pajar.lz77,
      dev.pajar.fmindex,
      dev.pajar.trigram,
      dev.pajar.hybrid;
  exports dev.pajar.internal.documents to
      dev.pajar.suffixarray,
      dev.pajar.fmindex;
  exports dev.pajar.internal.pattern to
      dev.pajar.online;
  exports dev.pajar.internal.results to
      dev.pajar.online;
  exports dev.pajar.internal.scan to
      dev.pajar.online;
  exports dev.pajar.internal.store to
      dev.pajar.online,
      dev.pajar.suffixarray,
      dev.pajar.bwt,
      dev.pajar.fmindex,
      dev.pajar.trigram,
      dev.pajar.hybrid,
      dev.pajar.compare;
  exports dev.pajar.internal.succinct to
      dev.pajar.suffixarray,
      dev.pajar.bwt,
      dev.pajar.fmindex,
      dev.pajar.trigram,
      dev.pajar.hybrid;
  exports dev.pajar.internal.cursor to
      dev.pajar.suffixarray;
  exports dev.pajar.internal.text to
      dev.pajar.suffixarray,
      dev.pajar.compare,
      dev.pajar.online,
      dev.pajar.bwt,
      dev.pajar.lz77,
      dev.pajar.fmindex,
      dev.pajar.trigram,
      dev.pajar.hybrid;

  uses dev.pajar.PatternIndex;
}
