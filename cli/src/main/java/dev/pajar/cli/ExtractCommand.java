package dev.pajar.cli;

import dev.pajar.Document;
import dev.pajar.DocumentCollection;
import dev.pajar.DocumentIndex;
import dev.pajar.Parallelism;
import dev.pajar.Searchable;
import dev.pajar.input.SystemNames;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** {@code pajar extract}. */
final class ExtractCommand implements Command {
  private static final int CHUNK_BYTES = 1 << 20;

  @Override
  public Usage usage() {
    return new Usage(
        "extract",
        "[OPTION]... INDEX [DOCUMENT]",
        "Print the bytes of a document or of all documents, or regions of them as FASTA.",
        List.of(Flag.FROM, Flag.LENGTH, Flag.REGION, Flag.REGIONS),
        List.of(
            "pajar extract src.pajar src/main.c > main.c",
            "pajar extract genome.pajar --from 1000000 --length 80",
            "pajar extract genome.pajar --regions sites.bed"));
  }

  @Override
  public boolean run(Arguments arguments, Streams streams) throws IOException {
    List<String> operands = arguments.operands(2, "INDEX");
    long from = arguments.number(Flag.FROM, 0, Long.MAX_VALUE, 0);
    long length = arguments.number(Flag.LENGTH, 0, Long.MAX_VALUE, Long.MAX_VALUE);
    boolean hasRegions = arguments.has(Flag.REGION) || arguments.has(Flag.REGIONS);
    if (hasRegions
        && (operands.size() > 1 || arguments.has(Flag.FROM) || arguments.has(Flag.LENGTH))) {
      throw new IllegalArgumentException(
          "a region names its own document and offsets; leave out DOCUMENT, --from and --length");
    }
    Parallelism threads = Parallelism.of(Runtime.getRuntime().availableProcessors());
    try (OpenIndex open = OpenIndex.of(Operand.index(operands.get(0), streams), threads)) {
      Searchable index = open.documents();
      if (hasRegions) {
        new RegionPrinter(index, streams).print(arguments);
        return true;
      }
      List<Document> documents = index.documents();
      long total = index.length();
      if (operands.size() == 2) {
        documents = named(documents, SystemNames.documentName(operands.get(1)), streams);
        total = documents.stream().mapToLong(Document::length).sum();
      }
      if (from > total) {
        throw new IllegalArgumentException(
            "--from " + from + " is past the end; give an offset from 0 to " + total);
      }
      if (from == 0 && length >= total) {
        printWhole(
            index,
            operands.size() == 2 ? Set.copyOf(documents)::contains : each -> true,
            streams.out());
      } else {
        print(index, documents, from, from + Math.min(length, total - from), streams.out());
      }
    }
    return true;
  }

  /** A name as a pipe gets it comes first, so that every document can be reached. */
  private static List<Document> named(List<Document> all, String name, Streams streams) {
    List<Document> found = spelled(all, PrintedName::of, name);
    if (name.contains("\\x")) {
      List<Document> shown = spelled(all, PrintedName::onTerminal, name);
      if (found.isEmpty()) {
        found = shown;
      } else if (!shown.isEmpty() && !shown.equals(found)) {
        streams.tell(
            "a terminal shows another document as '"
                + name
                + "'; for that one, give its name as a pipe gets it");
      }
    }
    if (found.isEmpty()) {
      found = spelled(all, UnaryOperator.identity(), name);
    }
    if (found.isEmpty()) {
      String example = all.isEmpty() ? "" : ", such as '" + PrintedName.of(all.get(0).name()) + "'";
      throw new IllegalArgumentException(
          "no document is named '" + name + "'; give a name as 'pajar docs' prints it" + example);
    }
    if (found.size() > 1) {
      streams.tell(found.size() + " documents are named '" + name + "'; they follow one another");
    }
    return found;
  }

  private static List<Document> spelled(
      List<Document> all, UnaryOperator<String> spelling, String name) {
    return all.stream().filter(document -> spelling.apply(document.name()).equals(name)).toList();
  }

  private static void printWhole(Searchable index, Predicate<Document> wanted, Output out)
      throws IOException {
    OutputStream data =
        new OutputStream() {
          @Override
          public void write(int value) {
            write(new byte[] {(byte) value}, 0, 1);
          }

          @Override
          public void write(byte[] bytes, int offset, int length) {
            out.data(bytes, offset, offset + length);
          }
        };
    if (index instanceof DocumentCollection collection) {
      collection.extractTo(wanted, data);
    } else {
      ((DocumentIndex) index).extractTo(wanted, data);
    }
  }

  /** Prints a range of the documents laid end to end. */
  private static void print(
      Searchable index, List<Document> documents, long from, long to, Output out) {
    long start = 0;
    for (int i = 0; i < documents.size() && start < to; i++) {
      Document document = documents.get(i);
      long end = Math.min(to - start, document.length());
      for (long at = Math.max(0, from - start); at < end; at += CHUNK_BYTES) {
        byte[] chunk = index.extract(document, at, (int) Math.min(CHUNK_BYTES, end - at));
        out.data(chunk, 0, chunk.length);
      }
      start += document.length();
    }
  }
}
