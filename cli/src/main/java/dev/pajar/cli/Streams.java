package dev.pajar.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pajar.input.Omission;
import dev.pajar.input.SystemNames;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * The standard streams of one run.
 *
 * @param errIsTerminal whether {@code err} is a terminal of any kind
 * @param showsProgress whether {@code err} is a terminal that can redraw a line
 * @param descriptors the directory in which {@code 0} and {@code 1} name the files behind {@code
 *     in} and {@code out}, on systems that have one
 * @param failed whether the run ends with the status of an error, though it went on
 */
record Streams(
    InputStream in,
    Output out,
    PrintStream err,
    boolean errIsTerminal,
    boolean showsProgress,
    Path descriptors,
    AtomicBoolean failed) {
  private static final Path OWN_DESCRIPTORS = Path.of("/dev/fd");

  private static final int FILE_TYPE_MASK = 0xF000;
  private static final int CHARACTER_DEVICE = 0x2000;

  Streams(
      InputStream in,
      Output out,
      PrintStream err,
      boolean errIsTerminal,
      boolean showsProgress,
      Path descriptors) {
    this(in, out, err, errIsTerminal, showsProgress, descriptors, new AtomicBoolean());
  }

  static Streams ofProcess() {
    boolean dumb = "dumb".equals(System.getenv("TERM"));
    String noColour = System.getenv("NO_COLOR");
    Output.Device device = Output.Device.FILE;
    if (isTerminal("1")) {
      boolean plain = dumb || (noColour != null && !noColour.isEmpty());
      device = plain ? Output.Device.TERMINAL : Output.Device.COLOUR_TERMINAL;
    }
    boolean errIsTerminal = isTerminal("2");
    return new Streams(
        System.in,
        new Output(new FileOutputStream(FileDescriptor.out), device),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
        errIsTerminal,
        !dumb && errIsTerminal,
        OWN_DESCRIPTORS);
  }

  /** Writes exactly one line on standard error, whatever the message holds. */
  void tell(String message) {
    String line = SystemNames.printable(message, "");
    err.println("pajar: " + (errIsTerminal ? PrintedName.revealed(line) : line));
  }

  /** Writes the line for an omission, unless the globs ask for it. */
  void tellOf(Omission reason, String name) {
    if (reason != Omission.GLOB) {
      tell(reason.describe(name) + (reason == Omission.NOT_UTF8 ? " with --encoding" : ""));
    }
  }

  /** Returns whether standard input is a pipe, a socket or a file: not a terminal or /dev/null. */
  boolean hasPipedInput() {
    try {
      int mode = (Integer) Files.getAttribute(inFile(), "unix:mode");
      return (mode & FILE_TYPE_MASK) != CHARACTER_DEVICE;
    } catch (IOException | UnsupportedOperationException unknown) {
      // Where the system does not show it, standard input is read, as grep reads it.
      return true;
    }
  }

  Path inFile() {
    return descriptors.resolve("0");
  }

  Path outFile() {
    return descriptors.resolve("1");
  }

  /** Java cannot ask this of one descriptor. The launcher can, and Linux shows it. */
  private static boolean isTerminal(String descriptor) {
    String terminals = System.getProperty("pajar.terminals");
    if (terminals != null) {
      return terminals.contains(descriptor);
    }
    try {
      String device = Files.readSymbolicLink(OWN_DESCRIPTORS.resolve(descriptor)).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException unknown) {
      return false;
    }
  }
}
