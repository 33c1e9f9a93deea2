package dev.pajar.cli;

import com.google.common.base.Ascii;
import com.google.common.base.Strings;
import com.google.common.primitives.Longs;
import dev.pajar.Document;
import dev.pajar.Region;
import dev.pajar.Searchable;
import dev.pajar.formats.Formats;
import dev.pajar.input.PatternReader;
import dev.pajar.input.SystemNames;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Prints regions of an index as FASTA: those of a BED file as {@code bedtools getfasta -s} does,
 * and those of arguments as {@code samtools faidx} does. A bad one is reported, and the rest go on.
 */
final class RegionPrinter {
  private static final int BATCH_BYTES = 1 << 22;
  private static final int SAMTOOLS_COLUMNS = 60;
  private static final int STRAND_COLUMN = 5;

  /** A long region is extracted in pieces, which are whole lines. */
  private static final int PIECE_BYTES = SAMTOOLS_COLUMNS << 14;

  /** About what a piece takes beside its bytes. */
  private static final int PIECE_OVERHEAD = 256;

  private static final Pattern RANGE = Pattern.compile("(.+):([\\d,]+)(?:-([\\d,]*))?");
  private static final Pattern NO_INTERVAL = Pattern.compile("#|(track|browser)(\\s|$)|\\s*$");

  /** What is printed before the bytes of a piece, and whether its lines are wrapped or go on. */
  private record Piece(String header, boolean isWrapped, boolean isLast) {}

  private final Searchable index;
  private final Streams streams;
  private final Map<String, Document> byName = new HashMap<>();
  private final Set<String> shared = new HashSet<>();
  private final List<Region> regions = new ArrayList<>();
  private final List<Piece> pieces = new ArrayList<>();
  private long bytes;

  RegionPrinter(Searchable index, Streams streams) {
    this.index = index;
    this.streams = streams;
    for (Document document : index.documents()) {
      String name = PrintedName.of(document.name());
      if (byName.putIfAbsent(name, document) != null) {
        shared.add(name);
      }
    }
  }

  void print(Arguments arguments) throws IOException {
    for (String region : arguments.values(Flag.REGION)) {
      tryAdding("", region, this::addArgument);
    }
    if (arguments.has(Flag.REGIONS)) {
      Operand file = Operand.of(arguments.required(Flag.REGIONS), streams);
      // A list of patterns is unpacked and decoded as any text is, and has one a line.
      try (PatternReader lines = PatternReader.open(file.input(streams), Formats.all())) {
        while (lines.hasNext()) {
          for (byte[] line : lines.next(BATCH_BYTES).patterns()) {
            tryAdding(file.name() + ": ", SystemNames.decode(line), this::addInterval);
          }
        }
      } finally {
        flush();
      }
    }
    flush();
  }

  private void tryAdding(String where, String region, Consumer<String> adder) {
    try {
      adder.accept(region);
    } catch (IllegalArgumentException e) {
      String shown = Ascii.truncate(region.replace('\t', ' '), SAMTOOLS_COLUMNS, "...");
      streams.tell(where + "'" + shown + "': " + e.getMessage());
      streams.failed().set(true);
    }
  }

  private void addArgument(String region) {
    Matcher range = RANGE.matcher(region);
    if (byName.containsKey(region) || !range.matches()) {
      Document document = named(region);
      add(region, new Region(document, 0, document.length(), false), /* isWrapped= */ true);
      return;
    }
    Document document = named(range.group(1));
    long first = number(range.group(2).replace(",", ""));
    String end = Strings.nullToEmpty(range.group(3)).replace(",", "");
    long last = Math.min(document.length(), end.isEmpty() ? Long.MAX_VALUE : number(end));
    if (first < 1 || first > last) {
      throw new IllegalArgumentException(
          "holds no base; give FROM-TO within 1-" + document.length());
    }
    add(region, new Region(document, first - 1, last, false), /* isWrapped= */ true);
  }

  private void addInterval(String line) {
    if (NO_INTERVAL.matcher(line).lookingAt()) {
      return;
    }
    String[] fields = line.split(line.indexOf('\t') < 0 ? " +" : "\t", -1);
    if (fields.length < 3) {
      throw new IllegalArgumentException("is not BED; give a name, a start and an end, with tabs");
    }
    long start = number(fields[1]);
    long end = number(fields[2]);
    Document document = named(fields[0]);
    if (start >= end || end > document.length()) {
      throw new IllegalArgumentException(
          "is empty or passes the end; give an interval within 0 and " + document.length());
    }
    String strand = fields.length > STRAND_COLUMN ? fields[STRAND_COLUMN].strip() : "";
    String header = fields[0] + ":" + start + "-" + end + "(" + strand + ")";
    add(header, new Region(document, start, end, strand.equals("-")), /* isWrapped= */ false);
  }

  private static long number(String digits) {
    Long number = Longs.tryParse(digits.strip());
    if (number == null || number < 0) {
      throw new IllegalArgumentException("'" + digits + "' is no position; give a whole number");
    }
    return number;
  }

  private Document named(String name) {
    Document document = byName.get(name);
    if (document == null) {
      throw new IllegalArgumentException(
          "no document is named '" + name + "'; give a name as 'pajar list' prints it");
    }
    if (shared.remove(name)) {
      streams.tell("several documents are named '" + name + "'; regions are of the first");
    }
    return document;
  }

  private void add(String header, Region region, boolean isWrapped) {
    long length = region.to() - region.from();
    for (long done = 0; done == 0 || done < length; done += PIECE_BYTES) {
      long size = Math.min(PIECE_BYTES, length - done);
      long from = region.isReverse() ? region.to() - done - size : region.from() + done;
      regions.add(new Region(region.document(), from, from + size, region.isReverse()));
      pieces.add(new Piece(done == 0 ? ">" + header : "", isWrapped, done + size == length));
      bytes += size + PIECE_OVERHEAD;
      if (bytes >= BATCH_BYTES) {
        flush();
      }
    }
  }

  private void flush() {
    Output out = streams.out();
    List<byte[]> all = index.extractAll(regions);
    for (int i = 0; i < all.size(); i++) {
      Piece piece = pieces.get(i);
      byte[] bases = all.get(i);
      if (!piece.header.isEmpty()) {
        out.text(piece.header).write('\n');
      }
      int columns = piece.isWrapped ? SAMTOOLS_COLUMNS : PIECE_BYTES;
      for (int at = 0; at < bases.length; at += columns) {
        out.data(bases, at, Math.min(bases.length, at + columns));
        if (piece.isWrapped || piece.isLast) {
          out.write('\n');
        }
      }
    }
    regions.clear();
    pieces.clear();
    bytes = 0;
  }
}
