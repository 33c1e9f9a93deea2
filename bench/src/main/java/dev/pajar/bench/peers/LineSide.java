package dev.pajar.bench.peers;

import com.google.common.base.Splitter;
import dev.pajar.bench.Reading;
import dev.pajar.bench.corpus.Tools;
import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;

/**
 * One tool's way to answer a {@link LineQuery}, with lines as {@code grep -Hn} prints them.
 *
 * @param covers whether a line of an answer is from a file that the tool searches
 */
record LineSide(String name, Reading.Work<List<String>> search, Predicate<String> covers) {
  /** A tool that searches every file. */
  LineSide(String name, Reading.Work<List<String>> search) {
    this(name, search, line -> true);
  }

  /** Runs a command that, like grep, has the status 1 if it finds nothing. */
  static List<String> printedBy(ProcessBuilder command) throws IOException {
    return Splitter.on('\n').omitEmptyStrings().splitToList(Tools.search(command));
  }
}
