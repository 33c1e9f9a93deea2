package dev.pajar.cli;

import dev.pajar.Query;
import dev.pajar.formats.Formats;
import dev.pajar.input.Input;
import dev.pajar.input.InputOptions;
import dev.pajar.input.PatternFile;
import dev.pajar.input.SystemNames;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The patterns of a command line, from wherever it gives them, and the operands that are left. */
final class Patterns {
  /** Longer words are seldom spelled in IUPAC codes alone, which lack E, I, L and O. */
  private static final int LONGEST_WORD = 9;

  private final List<byte[]> bytes = new ArrayList<>();
  private final List<@Nullable String> names = new ArrayList<>();

  /** For each pattern, its place among all that were given, which empty records have too. */
  private final List<Integer> positions = new ArrayList<>();

  private int given;
  private final Arguments arguments;
  private final boolean byLine;

  /** Whether the empty pattern and a list of none mean what they do to grep. */
  private final boolean takesEmpty;

  /** Whether the empty pattern was given. It is not among the others, and has no number. */
  private boolean hasEmpty;

  private Patterns(Arguments arguments, boolean byLine) {
    this.arguments = arguments;
    this.byLine = byLine;
    takesEmpty =
        byLine && !arguments.has(Flag.HEX) && (isDelimited() || arguments.has(Flag.INVERT));
  }

  /** With {@code byLine}, a newline in an argument separates two patterns, as it does for grep. */
  static Patterns of(Arguments arguments, Streams streams, boolean byLine) throws IOException {
    if (arguments.has(Flag.HEX) && arguments.has(Flag.REGEX)) {
      throw new IllegalArgumentException("--hex does not combine with -E; leave one out");
    }
    Patterns patterns = new Patterns(arguments, byLine);
    List<String> targets = patterns.targets();
    if (!patterns.fromFlags()) {
      patterns.add(arguments.operands().get(0));
    }
    arguments.values(Flag.PATTERN).forEach(patterns::add);
    for (String file : arguments.values(Flag.PATTERN_FILE)) {
      if (file.equals(Operand.STANDARD) && targets.contains(file)) {
        throw new IllegalArgumentException(
            "standard input cannot hold both the patterns and the text; put one in a file");
      }
      patterns.read(Operand.of(file, streams), streams);
    }
    for (Flag flag : List.of(Flag.OR, Flag.AND, Flag.NOT)) {
      arguments.values(flag).forEach(patterns::add);
    }
    return patterns;
  }

  /** Returns them in order: those to find, those of {@code --and}, and those of {@code --not}. */
  List<byte[]> bytes() {
    return bytes;
  }

  /** Returns what BED calls a pattern: the identifier of its record, or else itself. */
  String name(int pattern) {
    String name = names.get(pattern);
    if (name != null) {
      return name;
    }
    byte[] itself = bytes.get(pattern);
    return arguments.has(Flag.HEX) ? HexFormat.of().formatHex(itself) : SystemNames.decode(itself);
  }

  /** Returns the number by which results call a pattern, from 1. */
  int number(int pattern) {
    return positions.get(pattern) + 1;
  }

  /** Returns the last number. One that no pattern has belongs to an empty record. */
  int lastNumber() {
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
    return bytes.isEmpty() && (hasEmpty ? isInverted && !isDelimited() : !isInverted);
  }

  private boolean isDelimited() {
    return arguments.has(Flag.WORDS) || arguments.has(Flag.LINES);
  }

  private Query query(int from, int to) {
    return MatchFlags.query(bytes.subList(from, to), arguments);
  }

  List<String> targets() {
    if (fromFlags()) {
      return arguments.operands();
    }
    List<String> operands = arguments.operands(Integer.MAX_VALUE, "PATTERN");
    return operands.subList(1, operands.size());
  }

  private boolean fromFlags() {
    return arguments.has(Flag.PATTERN_FILE) || arguments.has(Flag.PATTERN);
  }

  private void read(Operand file, Streams streams) throws IOException {
    if (file.kind() == Operand.Kind.DIRECTORY) {
      throw new IllegalArgumentException(file.name() + ": is a directory; give -f a file");
    }
    Input input = file.input(streams);
    InputOptions options = Formats.all().encoding(InputFlags.encoding(arguments));
    PatternFile parsed;
    if (takesEmpty) {
      parsed = PatternFile.readOrEmpty(input, options);
      hasEmpty |= parsed.hasEmptyLine();
    } else if (arguments.has(Flag.HEX)) {
      parsed = PatternFile.readHex(input, options);
    } else {
      parsed = PatternFile.read(input, options);
    }
    List<byte[]> patterns = parsed.patterns();
    bytes.addAll(patterns);
    for (int i = 0; i < patterns.size(); i++) {
      names.add(parsed.name(i).orElse(null));
      positions.add(given + parsed.position(i));
    }
    given += parsed.positions();
    for (String warning : parsed.warnings()) {
      streams.tell(warning);
    }
  }

  private void add(String argument) {
    for (String text : byLine ? argument.split("\n", -1) : new String[] {argument}) {
      byte[] pattern =
          arguments.has(Flag.HEX) ? PatternFile.parseHex(text) : SystemNames.encode(text);
      if (pattern.length == 0 && takesEmpty) {
        hasEmpty = true;
        continue;
      }
      if (pattern.length == 0) {
        String what = text.equals(argument) ? "the pattern" : "a line of the pattern";
        throw new IllegalArgumentException(what + " is empty; give at least one byte");
      }
      bytes.add(pattern);
      names.add(null);
      positions.add(given++);
    }
  }
}
