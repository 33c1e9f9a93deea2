package dev.pajar.cli;

import dev.pajar.Options;
import dev.pajar.PatternIndex;
import java.util.List;
import java.util.Map;

/** A parsed command line. A value is checked when a command asks for it. */
record Arguments(Command.Usage usage, List<String> operands, Map<Flag, List<String>> flags) {
  private static final String RAW = "raw";

  Arguments(Command.Usage usage, List<String> operands) {
    this(usage, operands, Map.of());
  }

  /** Returns the operands: one for each name in {@code required}, and at most {@code most}. */
  List<String> operands(int most, String... required) {
    if (operands.size() < required.length) {
      throw misuse("missing " + required[operands.size()]);
    }
    if (operands.size() > most) {
      throw misuse("unexpected argument '" + operands.get(most) + "'");
    }
    return operands;
  }

  boolean has(Flag flag) {
    return flags.containsKey(flag);
  }

  List<String> values(Flag flag) {
    return flags.getOrDefault(flag, List.of());
  }

  String value(Flag flag, String otherwise) {
    return has(flag) ? values(flag).get(0) : otherwise;
  }

  String required(Flag flag) {
    if (!has(flag)) {
      throw misuse("missing " + flag.names()[0] + " " + flag.label());
    }
    return values(flag).get(0);
  }

  long number(Flag flag, long min, long max, long otherwise) {
    if (!has(flag)) {
      return otherwise;
    }
    String range = "a whole number from " + min + (max == Long.MAX_VALUE ? " up" : " to " + max);
    try {
      long number = Long.parseLong(required(flag));
      if (number >= min && number <= max) {
        return number;
      }
    } catch (NumberFormatException e) {
      throw invalid(flag, required(flag), range);
    }
    throw invalid(flag, required(flag), range);
  }

  /** Returns whether the user asked for the bytes as they are. */
  boolean raw() {
    if (!value(Flag.FORMAT, RAW).equals(RAW)) {
      throw invalid(Flag.FORMAT, required(Flag.FORMAT), RAW);
    }
    return has(Flag.FORMAT);
  }

  PatternIndex algorithm(String otherwise) {
    return PatternIndex.named(value(Flag.ALGORITHM, otherwise));
  }

  /** Returns the settings and threads, checked against the algorithm. */
  Options options(PatternIndex algorithm) {
    Options options = Options.defaults();
    for (String setting : values(Flag.SET)) {
      int equals = setting.indexOf('=');
      if (equals < 1) {
        throw invalid(Flag.SET, setting, "KEY=VALUE, as 'pajar algorithms' lists them");
      }
      options = options.set(setting.substring(0, equals), setting.substring(equals + 1));
    }
    options.check(algorithm);
    return options.threads((int) number(Flag.THREADS, 1, Integer.MAX_VALUE, options.threads()));
  }

  private IllegalArgumentException misuse(String what) {
    return new IllegalArgumentException(
        what + "; usage: pajar " + usage.name() + " " + usage.synopsis());
  }

  private static IllegalArgumentException invalid(Flag flag, String value, String accepted) {
    return new IllegalArgumentException(
        "invalid value '" + value + "' for " + flag.names()[0] + "; give " + accepted);
  }
}
