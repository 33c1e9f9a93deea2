package dev.pajar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectMethod;

import dev.pajar.contract.PatternIndexContract;
import dev.pajar.spi.Costs;
import dev.pajar.spi.Cursor;
import dev.pajar.spi.Engine;
import dev.pajar.spi.Literals;
import dev.pajar.spi.Sections;
import dev.pajar.spi.Storage;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.platform.testkit.engine.EngineTestKit;
import org.junit.platform.testkit.engine.Events;

/** The contract can fail: each provider here has one fault, which the named test must catch. */
class WrongProvidersTest {
  private static volatile PatternIndex suspect;

  static List<Arguments> faults() {
    return List.of(
        fault("allShortStringsOverTwoLetters", MissesTheEnd::new),
        fault("textsThatEndAtOrCrossLargeBoundaries", MissesAcrossBlocks::new),
        fault("patternsAroundTheWordSize", ComparesOneWord::new),
        fault("countAllKeepsOrderAndDuplicatesInBatchesOfAnySize", DropsALastBatch::new),
        fault("cursorsSplitAtAnyMoment", SplitsFromTheStart::new),
        fault("extractWritesOnlyItsRange", IgnoresTheOffset::new),
        fault("stepsReachEveryShortString", StepsAroundTheEnd::new),
        fault("stepsTakeAllByteValues", StepsOnSevenBits::new),
        fault("stepsComeInBatchesOfAnySize", StepsOneLaneful::new),
        fault("candidatesMissNothing", DropsTheLastBlock::new),
        fault("candidatesMissNothingAtTheEndsOfBlocks", FiltersWithinBlocks::new),
        fault("costsFollowFromTheIndexAlone", CostsWhatItMeasures::new),
        Arguments.of("oneAndThreeThreadsWriteTheSameFile", new RecordsItsThreads()));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("faults")
  void theContractCatches(String test, PatternIndex wrong) {
    Method method =
        Stream.of(Trial.class.getMethods())
            .filter(candidate -> candidate.getName().equals(test))
            .findFirst()
            .orElseThrow();
    suspect = wrong;
    try {
      Events events =
          EngineTestKit.engine("junit-jupiter")
              .selectors(selectMethod(Trial.class, method))
              .execute()
              .testEvents();
      assertThat(events.executions().failed().list())
          .singleElement()
          .extracting(run -> run.getTerminationInfo().getExecutionResult().getThrowable().get())
          .isInstanceOf(AssertionError.class);
    } finally {
      suspect = null;
    }
  }

  private static Arguments fault(String test, Function<Storage, Engine> engine) {
    return Arguments.of(
        test,
        new NaiveIndex() {
          @Override
          public Engine open(Sections sections, int version) {
            return engine.apply(sections.storage("text"));
          }
        });
  }

  @EnabledIf("hasSuspect")
  static final class Trial extends PatternIndexContract {
    static boolean hasSuspect() {
      return suspect != null;
    }

    @Override
    protected PatternIndex algorithm() {
      return suspect;
    }
  }

  private static final class MissesTheEnd extends NaiveIndex.Scan {
    MissesTheEnd(Storage text) {
      super(text);
    }

    @Override
    protected LongStream positions(byte[] pattern) {
      return super.positions(pattern).filter(at -> at + pattern.length < text.length());
    }
  }

  private static final class MissesAcrossBlocks extends NaiveIndex.Scan {
    MissesAcrossBlocks(Storage text) {
      super(text);
    }

    @Override
    protected LongStream positions(byte[] pattern) {
      return super.positions(pattern).filter(at -> at >> 18 == (at + pattern.length - 1) >> 18);
    }
  }

  private static final class ComparesOneWord extends NaiveIndex.Scan {
    ComparesOneWord(Storage text) {
      super(text);
    }

    @Override
    protected LongStream positions(byte[] pattern) {
      return super.positions(Arrays.copyOf(pattern, Math.min(pattern.length, Long.SIZE)))
          .filter(at -> at + pattern.length <= text.length());
    }
  }

  private static final class DropsALastBatch extends NaiveIndex.Scan {
    DropsALastBatch(Storage text) {
      super(text);
    }

    @Override
    public long[] countAll(List<byte[]> patterns) {
      int size = patterns.size();
      int done = size < 32 ? size : size - size % 32;
      return Arrays.copyOf(super.countAll(patterns.subList(0, done)), size);
    }
  }

  private static final class IgnoresTheOffset extends NaiveIndex.Scan {
    IgnoresTheOffset(Storage text) {
      super(text);
    }

    @Override
    public void extract(long from, byte[] into, int offset, int length) {
      super.extract(from, into, 0, length);
    }
  }

  private static final class SplitsFromTheStart extends NaiveIndex.Scan {
    SplitsFromTheStart(Storage text) {
      super(text);
    }

    @Override
    public Cursor locate(byte[] pattern) {
      long[] all = positions(pattern).toArray();
      return new Cursor() {
        private int next;
        private int end = all.length;

        @Override
        public int next(long[] into) {
          int count = Math.max(0, Math.min(into.length, end - next));
          System.arraycopy(all, next, into, 0, count);
          next += count;
          return count;
        }

        /** The cut may fall among the positions that were already reported. */
        @Override
        public Cursor split() {
          Cursor half = Cursor.of(Arrays.copyOfRange(all, end / 2, end));
          end /= 2;
          return half;
        }
      };
    }
  }

  private static final class StepsAroundTheEnd extends SteppingIndex.Stepper {
    StepsAroundTheEnd(Storage text) {
      super(text);
    }

    @Override
    protected LongStream prepend(byte symbol, LongStream starts) {
      return super.prepend(symbol, starts.map(at -> at == 0 ? text.length() : at).distinct());
    }
  }

  private static final class StepsOnSevenBits extends SteppingIndex.Stepper {
    StepsOnSevenBits(Storage text) {
      super(text);
    }

    @Override
    protected LongStream prepend(byte symbol, LongStream starts) {
      return super.prepend((byte) (symbol & 0x7F), starts);
    }
  }

  private static final class StepsOneLaneful extends SteppingIndex.Stepper {
    StepsOneLaneful(Storage text) {
      super(text);
    }

    @Override
    public void extend(Range[] ranges, byte[] symbols, int count) {
      super.extend(ranges, symbols, Math.min(count, 128));
    }
  }

  private static final class DropsTheLastBlock extends BlockFilterIndex.Filter {
    DropsTheLastBlock(Storage text) {
      super(text);
    }

    /** The block that is not whole. */
    @Override
    protected LongStream witnesses(Literals literals) {
      long whole = text.length() - text.length() % BlockFilterIndex.BLOCK_BYTES;
      return super.witnesses(literals).filter(at -> at < whole);
    }
  }

  private static final class FiltersWithinBlocks extends BlockFilterIndex.Filter {
    FiltersWithinBlocks(Storage text) {
      super(text);
    }

    @Override
    protected LongStream positions(byte[] pattern) {
      return super.positions(pattern).filter(at -> at >> 16 == (at + pattern.length - 1) >> 16);
    }
  }

  private static final class CostsWhatItMeasures extends NaiveIndex.Scan {
    private int queries;

    CostsWhatItMeasures(Storage text) {
      super(text);
    }

    @Override
    public long count(byte[] pattern) {
      queries++;
      return super.count(pattern);
    }

    @Override
    public Optional<Costs> costs() {
      return Optional.of(new Costs(1 + queries, 1, 1));
    }
  }

  private static final class RecordsItsThreads extends NaiveIndex {
    @Override
    public void construct(Text text, Options options, Sections.Builder out) {
      super.construct(text, options, out);
      out.put("threads", options.threads());
    }
  }
}
