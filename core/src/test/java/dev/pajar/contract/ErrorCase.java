package dev.pajar.contract;

import dev.pajar.Query;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.LongStream;

/** Patterns with errors, and their matches by the whole table of dynamic programming. */
record ErrorCase(
    List<String> patterns,
    int errors,
    boolean hasEdits,
    boolean ends,
    boolean iupac,
    boolean bothStrands,
    int exactFrom,
    int exactTo) {
  private static final int FAR = 1 << 20;

  /** Takes patterns from some texts, and changes them a little. */
  static ErrorCase random(Random random, List<String> texts, boolean isDna, int count) {
    int errors = random.nextInt(count > 100 ? 2 : 4);
    boolean iupac = isDna && count < 100 && random.nextInt(3) == 0;
    boolean bothStrands = isDna && random.nextBoolean();
    String letters = isDna ? (iupac ? "ACGTRN" : "ACGT") : "etaQ ";
    List<String> patterns = new ArrayList<>();
    while (patterns.size() < count) {
      String text = texts.get(random.nextInt(texts.size()));
      int length = errors + 3 + random.nextInt(random.nextInt(3) == 0 ? 70 : 14);
      int from =
          Math.max(0, Math.min(text.length() - length, random.nextInt(text.length() + 90) - 45));
      StringBuilder pattern =
          new StringBuilder(
              text.substring(from, Math.min(text.length(), from + length)).replace('\n', 'A'));
      for (int left = random.nextInt(errors + 2); left > 0 && pattern.length() > 1; left--) {
        int at = random.nextInt(pattern.length());
        String letter = "" + letters.charAt(random.nextInt(letters.length()));
        int kind = random.nextInt(5);
        pattern.replace(at, kind == 0 ? at : at + 1, kind == 1 ? "" : letter);
      }
      if (pattern.length() > errors) {
        patterns.add(
            bothStrands && random.nextBoolean()
                ? reversed(pattern.toString())
                : pattern.toString());
      }
    }
    int exactFrom = random.nextInt(12);
    int exactTo = random.nextInt(3) == 0 ? exactFrom + 1 + random.nextInt(5) : exactFrom;
    return new ErrorCase(
        patterns,
        errors,
        errors > 0 && random.nextBoolean(),
        random.nextInt(3) == 0,
        iupac,
        bothStrands,
        exactFrom,
        exactTo);
  }

  Query query() {
    Query query = Query.anyOf(patterns.toArray(new String[0]));
    query = hasEdits ? query.edits(errors) : query.mismatches(errors);
    query = ends ? query.ends() : query;
    query = iupac ? query.iupac() : query;
    query = exactFrom < exactTo ? query.exact(exactFrom, exactTo) : query;
    return bothStrands ? query.bothStrands() : query;
  }

  /** Spells out a match whose positions are those of the texts, joined by one byte. */
  static String show(int pattern, boolean isReverse, long start, long end, int errors) {
    return String.format(
        "%07d %04d %s to %d with %d",
        start, pattern, isReverse ? "reverse" : "forward", end, errors);
  }

  /** Returns the matches in order. */
  List<String> expected(List<String> texts) {
    List<String> all = new ArrayList<>();
    long offset = 0;
    for (String line : String.join("\n", texts).split("\n", -1)) {
      for (int pattern = 0; pattern < patterns.size(); pattern++) {
        addMatches(pattern, false, line, offset, all);
        if (bothStrands) {
          addMatches(pattern, true, line, offset, all);
        }
      }
      offset += line.length() + 1;
    }
    all.sort(null);
    return all;
  }

  private void addMatches(
      int number, boolean isReverse, String line, long offset, List<String> all) {
    String pattern = isReverse ? reversed(patterns.get(number)) : patterns.get(number);
    if (errors == 0 && !iupac) {
      for (int at = line.indexOf(pattern); at >= 0; at = line.indexOf(pattern, at + 1)) {
        all.add(show(number, isReverse, offset + at, offset + at + pattern.length(), 0));
      }
      return;
    }
    long[] cells = lastRow(pattern, isReverse, line);
    IntUnaryOperator distance =
        end -> end < 0 || end >= cells.length ? FAR : (int) (cells[end] / FAR);
    Map<Long, Integer> bestEnds = new HashMap<>();
    for (int end = 0; end < cells.length; end++) {
      if (distance.applyAsInt(end) <= errors && hasEdits && ends) {
        all.add(show(number, isReverse, offset + end, offset + end, distance.applyAsInt(end)));
      } else if (distance.applyAsInt(end) <= errors) {
        bestEnds.merge(
            cells[end] % FAR,
            end,
            (early, late) ->
                distance.applyAsInt(late) <= distance.applyAsInt(early) ? late : early);
      }
    }
    bestEnds.forEach(
        (start, end) -> {
          int own = distance.applyAsInt(end);
          if (!hasEdits
              || own <= Math.min(distance.applyAsInt(end - 1), distance.applyAsInt(end + 1))) {
            all.add(show(number, isReverse, offset + start, offset + end, own));
          }
        });
  }

  /** For each end, the fewest errors times {@link #FAR}, plus the leftmost start that has them. */
  private long[] lastRow(String pattern, boolean isReverse, String line) {
    int length = pattern.length();
    IntPredicate isExact =
        i ->
            i < length
                && (isReverse ? length - 1 - i : i) >= exactFrom
                && (isReverse ? length - 1 - i : i) < exactTo;
    long never = (long) FAR * FAR / 1024;
    long[] row = LongStream.rangeClosed(0, line.length()).toArray();
    for (int i = 0; i < length; i++) {
      long replacing = isExact.test(i) ? never : FAR;
      long deleting = hasEdits ? replacing : never;
      long inserting = hasEdits && !(isExact.test(i) && isExact.test(i + 1)) ? FAR : never;
      String accepted = iupac ? basesOf(pattern.charAt(i)) : "" + pattern.charAt(i);
      long[] next = new long[row.length];
      next[0] = row[0] + deleting;
      for (int j = 1; j < row.length; j++) {
        long aligned = row[j - 1] + (accepted.indexOf(line.charAt(j - 1)) >= 0 ? 0 : replacing);
        next[j] = Math.min(aligned, Math.min(row[j] + deleting, next[j - 1] + inserting));
      }
      row = next;
    }
    return row;
  }

  private static String basesOf(char code) {
    return code == 'N' ? "ACGT" : code == 'R' ? "AG" : code == 'Y' ? "CT" : "" + code;
  }

  private static String reversed(String bases) {
    StringBuilder complement = new StringBuilder();
    bases.chars().forEach(base -> complement.append("TGCAYRN".charAt("ACGTRYN".indexOf(base))));
    return complement.reverse().toString();
  }
}
