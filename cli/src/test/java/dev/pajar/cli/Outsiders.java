package dev.pajar.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pajar.Options;
import dev.pajar.PatternIndex;
import dev.pajar.Text;
import dev.pajar.spi.Cursor;
import dev.pajar.spi.Engine;
import dev.pajar.spi.Sections;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** A third party's providers, each with one fault. Only a test's own class path lists them. */
public final class Outsiders {
  /** The system property that names the file to which {@link Hangs} writes its process id. */
  static final String PID_FILE = "outsiders.pid";

  private Outsiders() {}

  /** Has no fault, but prints. */
  public static class Chatty implements PatternIndex {
    @Override
    public String name() {
      return getClass().getSimpleName();
    }

    @Override
    public Engine open(Sections sections, int version) {
      System.out.println("opening");
      Engine plain = PatternIndex.named("naive").open(sections, version);
      return new Engine() {
        @Override
        public long count(byte[] pattern) {
          return plain.count(pattern) + surplus(pattern);
        }

        @Override
        public Cursor locate(byte[] pattern) {
          return plain.locate(pattern);
        }

        @Override
        public void extract(long from, byte[] into, int offset, int length) {
          plain.extract(from, into, offset, length);
        }
      };
    }

    long surplus(byte[] pattern) {
      return 0;
    }
  }

  /** Miscounts one pattern. */
  public static final class Miscounts extends Chatty {
    @Override
    long surplus(byte[] pattern) {
      return Arrays.equals(pattern, "cad".getBytes(UTF_8)) ? 1 : 0;
    }
  }

  /** Throws from a query. */
  public static final class Throws extends Chatty {
    @Override
    long surplus(byte[] pattern) {
      throw new IllegalStateException("two\nlines");
    }
  }

  /** Ends its JVM, as if all were well. */
  public static final class Halts extends Chatty {
    @Override
    long surplus(byte[] pattern) {
      Runtime.getRuntime().halt(0);
      return 0;
    }
  }

  /** Adds to the file {@code a} and ends, as the writer of a log might during any trial. */
  public static final class Appends extends Chatty {
    @Override
    long surplus(byte[] pattern) {
      try {
        Files.writeString(Path.of("a"), "abracadabra", StandardOpenOption.APPEND);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      throw new IllegalStateException();
    }
  }

  /** Fills the heap. */
  public static final class Hoards extends Chatty {
    @Override
    public void construct(Text text, Options options, Sections.Builder out) {
      List<long[]> hoard = new ArrayList<>();
      while (hoard.size() < Integer.MAX_VALUE) {
        hoard.add(new long[1 << 20]);
      }
    }
  }

  /** Leaves a temporary file, and never ends, whatever interrupts it. */
  public static final class Hangs extends Chatty {
    @Override
    public void construct(Text text, Options options, Sections.Builder out) {
      try {
        Files.createTempFile("litter", "");
        Files.writeString(
            Path.of(System.getProperty(PID_FILE)), ProcessHandle.current().pid() + "\n");
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      while (true) {
        LockSupport.park();
      }
    }
  }
}
