package dev.pajar.cli;

import dev.pajar.Query;
import dev.pajar.input.PatternFile;
import dev.pajar.input.SystemNames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Neighbouring patterns of a command line, as a {@link PatternSource} gathers them. */
final class Patterns {
  /** Longer words are seldom spelled in IUPAC codes alone, which lack E, I, L and O. */
  private static final int LONGEST_WORD = 9;

  /** About the heap that a pattern takes beside its bytes. */
  private static final int PATTERN_BYTES = 128;

  private final List<byte[]> bytes = new ArrayList<>();
  private final List<String> names = new ArrayList<>();

  /** For each pattern, its place among those given here, which empty records have too. */
  private int[] places = new int[1];

  private final Arguments arguments;
  private final long earlier;
  private int given;
  private long weight;

  /** Whether the empty pattern was given. It is not among the others, and has no number. */
  private boolean hasEmpty;

  /** Starts a batch that comes after so many patterns and empty records. */
  Patterns(Arguments arguments, long earlier) {
    this.arguments = arguments;
    this.earlier = earlier;
  }

  void add(byte[] pattern) {
    if (pattern.length == 0) {
      hasEmpty = true;
    } else {
      add(pattern, "", given++);
    }
  }

  void addAll(PatternFile file) {
    List<byte[]> patterns = file.patterns();
    for (int i = 0; i < patterns.size(); i++) {
      add(patterns.get(i), file.name(i).orElse(""), given + file.position(i));
    }
    given += file.positions();
    weight += (long) PATTERN_BYTES * (file.positions() - patterns.size());
  }

  private void add(byte[] pattern, String name, int place) {
    if (bytes.size() == places.length) {
      places = Arrays.copyOf(places, 2 * places.length);
    }
    places[bytes.size()] = place;
    bytes.add(pattern);
    names.add(name);
    weight += pattern.length + PATTERN_BYTES;
  }

  /** Returns about how much of the heap they take. */
  long weight() {
    return weight;
  }

  /** Returns them in order: those to find, those of {@code --and}, and those of {@code --not}. */
  List<byte[]> bytes() {
    return bytes;
  }

  /** Returns the identifier of a pattern's record, or else an empty one. */
  String identifier(int pattern) {
    return names.get(pattern);
  }

  /** Returns what BED calls a pattern: the identifier of its record, or else itself. */
  String name(int pattern) {
    String name = names.get(pattern);
    if (!name.isEmpty()) {
      return name;
    }
    byte[] itself = bytes.get(pattern);
    return arguments.has(Flag.HEX) ? HexFormat.of().formatHex(itself) : SystemNames.decode(itself);
  }

  /** Returns the number by which results call a pattern, from 1. */
  long number(int pattern) {
    return earlier + places[pattern] + 1;
  }

  /** Returns how many numbers come before these. */
  long earlier() {
    return earlier;
  }

  /** Returns how many numbers these have. One that no pattern has belongs to an empty record. */
  int given() {
    return given;
  }

  /**
   * Returns a line for people if a pattern would miss in sequences for want of {@code --iupac}.
   *
   * @param amongText whether other text may be searched too, for which a word is then meant
   */
  @Nullable String hintForSequences(boolean amongText) {
    if (arguments.has(Flag.IUPAC) || arguments.has(Flag.REGEX) || arguments.has(Flag.HEX)) {
      return null;
    }
    for (int pattern = 0; pattern < bytes.size(); pattern++) {
      byte[] letters = bytes.get(pattern);
      if (PatternFile.hasAmbiguityCodes(letters) && !(amongText && mayBeWord(letters))) {
        return "the pattern '"
            + name(pattern)
            + "' has codes such as R or N, which match only themselves; to match the bases that they stand for, give --iupac";
      }
    }
    return null;
  }

  /**
   * Tells "attach", "DATA" and "STATUS" from GANTC, which is in capitals and mostly plain bases.
   */
  private static boolean mayBeWord(byte[] codes) {
    int capitalBases = 0;
    for (byte code : codes) {
      capitalBases += "ACGT".indexOf(code) < 0 ? 0 : 1;
    }
    return codes.length <= LONGEST_WORD && 4 * capitalBases <= 3 * codes.length;
  }

  /** Returns whether results say which pattern they are of. */
  boolean numbered() {
    return arguments.has(Flag.PATTERN_FILE) || bytes.size() > 1;
  }

  /** Returns the query, in which the options apply to all the patterns. */
  Query query() {
    int excluded = bytes.size() - arguments.values(Flag.NOT).size();
    int required = excluded - arguments.values(Flag.AND).size();
    if (required < bytes.size()) {
      // A mistake is then reported under its number among all the patterns.
      query(0, bytes.size());
    }
    Query query = hasEmpty ? query(0, required).orEmpty() : query(0, required);
    for (int pattern = required; pattern < excluded; pattern++) {
      query = query.and(query(pattern, pattern + 1));
    }
    return excluded == bytes.size() ? query : query.andNot(query(excluded, bytes.size()));
  }

  /** Returns whether no line can be selected, in the cases where grep then reads no input. */
  boolean selectNothing() {
    boolean isInverted = arguments.has(Flag.INVERT);
    return bytes.isEmpty()
        && (hasEmpty ? isInverted && !MatchFlags.isDelimited(arguments) : !isInverted);
  }

  private Query query(int from, int to) {
    return MatchFlags.query(bytes.subList(from, to), arguments).named(names.subList(from, to));
  }
}
