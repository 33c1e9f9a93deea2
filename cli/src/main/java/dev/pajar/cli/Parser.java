package dev.pajar.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Stack;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses options and prints help. It gives picocli one command, and no annotations to scan. */
final class Parser {
  private static final int HELP_COLUMNS = 100;

  static {
    // Every value is a string, and picocli loads these converters by reflection.
    System.setProperty("picocli.converters.excludes", "java.*");
    System.setProperty("picocli.disable.closures", "true");
  }

  private Parser() {}

  /** Runs a command with the words that follow its name. */
  static boolean run(Command command, List<String> words, Streams streams) throws IOException {
    Command.Usage usage = command.usage();
    List<Flag> named = new ArrayList<>();
    for (Flag flag : usage.flags()) {
      if (mayName(words, flag)) {
        named.add(flag);
      }
    }
    CommandSpec spec = withOptions(CommandSpec.create().name(usage.name()), usage, named, words);
    ParseResult parsed = parse(spec, words);
    if (parsed.isUsageHelpRequested()) {
      printHelp(help(usage), streams);
      return true;
    }
    Map<Flag, List<String>> flags = new EnumMap<>(Flag.class);
    for (Flag flag : named) {
      OptionSpec option = spec.findOption(flag.names()[0]);
      List<String> values = values(flag, option);
      if (parsed.hasMatchedOption(option) || !values.isEmpty()) {
        flags.put(flag, values);
      }
    }
    if (flags.containsKey(Flag.WITH_NAMES)
        && lastUse(Flag.WITH_NAMES, parsed) > lastUse(Flag.NO_NAMES, parsed)) {
      flags.remove(Flag.NO_NAMES);
    }
    if (flags.containsKey(Flag.NAMES_ONLY) && flags.containsKey(Flag.NAMES_WITHOUT)) {
      boolean listsMatching =
          lastUse(Flag.NAMES_ONLY, parsed) > lastUse(Flag.NAMES_WITHOUT, parsed);
      flags.remove(listsMatching ? Flag.NAMES_WITHOUT : Flag.NAMES_ONLY);
    }
    List<String> operands = spec.positionalParameters().get(0).originalStringValues();
    return command.run(new Arguments(usage, operands, flags), streams);
  }

  /**
   * Each option takes picocli half a millisecond, so it gets only those that some word may name.
   */
  private static boolean mayName(List<String> words, Flag flag) {
    for (String name : flag.names()) {
      boolean isLetter = name.length() == 2;
      for (String word : words) {
        boolean isCluster = word.startsWith("-") && !word.startsWith("--");
        if (word.startsWith(name) || (isLetter && isCluster && word.indexOf(name.charAt(1)) > 0)) {
          return true;
        }
      }
    }
    return false;
  }

  private static List<String> values(Flag flag, OptionSpec option) {
    if (option.parameterConsumer() instanceof AnyWords any) {
      return any.values;
    }
    List<String> values = option.originalStringValues();
    return values.subList(flag.lastWins() ? Math.max(0, values.size() - 1) : 0, values.size());
  }

  private static int lastUse(Flag flag, ParseResult parsed) {
    return parsed.matchedOptions().lastIndexOf(parsed.matchedOption(flag.names()[0]));
  }

  /** Answers a command line that does not start with a command's name. */
  static void runWithoutCommand(List<String> words, Streams streams) {
    String first = words.isEmpty() ? "" : words.get(0);
    switch (first) {
      case "-V", "--version" -> {
        String version = Parser.class.getPackage().getImplementationVersion();
        streams.out().line("pajar " + Objects.requireNonNullElse(version, "(not packaged)"));
      }
      case "-h", "--help", "help" ->
          printHelp(words.size() == 1 ? overview() : help(usageOf(words.get(1))), streams);
      default -> throw unknownCommand(first);
    }
  }

  private static ParseResult parse(CommandSpec spec, List<String> words) {
    String help = "; see 'pajar " + spec.name() + " --help'";
    try {
      return new CommandLine(spec).setExpandAtFiles(false).parseArgs(words.toArray(String[]::new));
    } catch (UnmatchedArgumentException e) {
      String option = e.getUnmatched().get(0);
      throw new IllegalArgumentException(
          "unknown option '" + option + "'" + help + ", or put -- before it if it is no option", e);
    } catch (ParameterException e) {
      throw new IllegalArgumentException(e.getMessage() + help, e);
    }
  }

  private static CommandSpec help(Command.Usage usage) {
    return withOptions(described(usage), usage, usage.flags(), List.of());
  }

  private static CommandSpec withOptions(
      CommandSpec spec, Command.Usage usage, List<Flag> flags, List<String> words) {
    for (Flag flag : flags) {
      OptionSpec.Builder option = OptionSpec.builder(flag.names()).description(flag.help());
      if (flag.label().isEmpty()) {
        // An array lets a switch be given twice.
        option.type(boolean[].class).arity("0");
      } else {
        boolean many = flag.repeats() || flag.lastWins();
        option.paramLabel(flag.label()).type(many ? String[].class : String.class);
      }
      if (flag.takesAnyWord()) {
        option.parameterConsumer(new AnyWords(words));
      }
      spec.addOption(option.build());
    }
    boolean grepHasIt = usage.flags().contains(Flag.NO_NAMES);
    return spec.addOption(
            OptionSpec.builder(grepHasIt ? new String[] {"--help"} : new String[] {"-h", "--help"})
                .usageHelp(true)
                .description("Show this help.")
                .build())
        .addPositional(
            PositionalParamSpec.builder().arity("0..*").type(String[].class).hidden(true).build());
  }

  private static CommandSpec overview() {
    CommandSpec spec =
        described(
            new Command.Usage(
                "COMMAND",
                "[OPTION]... [ARGUMENT]...",
                "Exact substring search, in plain files or through an index. A TARGET is an index,"
                    + " a file, a directory, or - for standard input. The exit status is 0 for a"
                    + " match or success, 1 for no match, and 2 for an error.",
                List.of(),
                List.of(
                    "pajar index -o src.pajar src",
                    "pajar search 'main(' src.pajar",
                    "pajar search --help",
                    "pajar --version")));
    for (Command command : Main.COMMANDS) {
      spec.addSubcommand(command.usage().name(), described(command.usage()));
    }
    return spec;
  }

  private static CommandSpec described(Command.Usage usage) {
    CommandSpec spec = CommandSpec.create().name(usage.name());
    spec.usageMessage()
        .width(HELP_COLUMNS)
        .sortOptions(false)
        .customSynopsis("pajar " + usage.name() + " " + usage.synopsis())
        .description(usage.summary())
        .optionListHeading("%nOptions:%n")
        .commandListHeading("%nCommands:%n")
        .footerHeading("%nExamples:%n")
        .footer(usage.examples().stream().map(line -> "  " + line).toArray(String[]::new));
    return spec;
  }

  private static void printHelp(CommandSpec spec, Streams streams) {
    Output out = streams.out();
    out.text(new CommandLine(spec).getUsageMessage(out.hasColour() ? Ansi.ON : Ansi.OFF));
  }

  private static Command.Usage usageOf(String name) {
    return Main.COMMANDS.stream()
        .map(Command::usage)
        .filter(usage -> usage.name().equals(name))
        .findFirst()
        .orElseThrow(() -> unknownCommand(name));
  }

  private static IllegalArgumentException unknownCommand(String word) {
    List<String> names = new ArrayList<>();
    Main.COMMANDS.forEach(command -> names.add(command.usage().name()));
    return new IllegalArgumentException(
        (word.isEmpty() ? "missing command" : "unknown command '" + word + "'")
            + "; start with one of "
            + String.join(", ", names)
            + ", or see 'pajar --help'");
  }

  /** Takes the values of an option, where picocli would refuse one that looks like an option. */
  private static final class AnyWords implements IParameterConsumer {
    private final List<String> words;
    private final List<String> values = new ArrayList<>();

    AnyWords(List<String> words) {
      this.words = words;
    }

    @Override
    public void consumeParameters(Stack<String> rest, ArgSpec option, CommandSpec command) {
      if (rest.isEmpty()) {
        String name = ((OptionSpec) option).shortestName();
        throw new ParameterException(
            command.commandLine(), "missing " + option.paramLabel() + " after " + name);
      }
      // picocli drops the sign from -e=x and -ie=, where for grep it is part of the pattern.
      int at = words.size() - rest.size();
      boolean apart = words.get(at).equals(rest.peek());
      String word = words.get(apart ? at - 1 : at);
      String value = apart && word.endsWith("=") ? "" : rest.pop();
      boolean dropped = !word.startsWith("--") && word.endsWith("=" + value);
      values.add(dropped ? "=" + value : value);
    }
  }
}
