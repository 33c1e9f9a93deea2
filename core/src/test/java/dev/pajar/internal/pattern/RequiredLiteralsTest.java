package dev.pajar.internal.pattern;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Bytes;
import dev.pajar.contract.SpanCase;
import dev.pajar.internal.pattern.MatchOptions.Mode;
import dev.pajar.internal.results.Access;
import dev.pajar.spi.Literals;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class RequiredLiteralsTest {
  private static final MatchOptions REGEX = MatchOptions.NONE.with(Mode.REGEX);

  @Test
  void fewStringsAreMultipliedOut() {
    assertThat(required("xa_(try)?lock_[a-z]+\\(", REGEX))
        .isEqualTo("((\"xa_lock_\" | \"xa_trylock_\") & \"(\")");
    assertThat(required("^[ab]c{2}$", REGEX)).isEqualTo("(\"acc\" | \"bcc\")");
    assertThat(required("a1", MatchOptions.NONE.with(Mode.IGNORE_CASE)))
        .isEqualTo("(\"A1\" | \"a1\")");
    assertThat(required("GR", MatchOptions.NONE.with(Mode.IUPAC).with(Mode.BOTH_STRANDS)))
        .isEqualTo("((\"GA\" | \"GG\") | (\"CC\" | \"TC\" | \"UC\"))");
  }

  @Test
  void errorsLeaveOnePieceUntouched() {
    assertThat(required("abcdef", MatchOptions.NONE.withEdits(2)))
        .isEqualTo("(\"ab\" | \"cd\" | \"ef\")");
    assertThat(required("ab", MatchOptions.NONE.withMismatches(2))).isEqualTo("()");
  }

  @Test
  void anOptionalPartRequiresNothing() {
    assertThat(required("(abc)*|x", REGEX)).isEqualTo("()");
    assertThat(required("(abc)+.*(x|yz)", REGEX)).isEqualTo("(\"abc\" & (\"x\" | \"yz\"))");
  }

  @Test
  void everyMatchHoldsThem() {
    Random random = new Random(7);
    int informative = 0;
    for (int round = 0; round < 1500; round++) {
      SpanCase sample = SpanCase.random(random, SpanCase.randomTexts(random));
      PatternSet patterns = Access.API.search(sample.query()).patterns();
      Literals required = patterns.requiredLiterals();
      for (String line : String.join("\n", sample.texts()).split("\n", -1)) {
        byte[] bytes = line.getBytes(UTF_8);
        for (Span span : patterns.find(bytes)) {
          boolean isEnd = patterns.options().reportsEnds();
          assertThat(
                  holds(Arrays.copyOfRange(bytes, isEnd ? 0 : span.start(), span.end()), required))
              .as("%s in %s", sample, line)
              .isTrue();
          informative += holds(new byte[0], required) ? 0 : 1;
        }
      }
    }
    assertThat(informative).isGreaterThan(3000);
  }

  private static boolean holds(byte[] text, Literals literals) {
    if (literals instanceof Literals.Literal literal) {
      return Bytes.indexOf(text, literal.bytes()) >= 0;
    }
    return literals instanceof Literals.And all
        ? all.parts().stream().allMatch(part -> holds(text, part))
        : ((Literals.Or) literals).parts().stream().anyMatch(part -> holds(text, part));
  }

  private static String required(String pattern, MatchOptions options) {
    return shown(new PatternSet(List.of(pattern.getBytes(UTF_8)), options).requiredLiterals());
  }

  private static String shown(Literals literals) {
    if (literals instanceof Literals.And all) {
      return all.parts().stream()
          .map(RequiredLiteralsTest::shown)
          .collect(Collectors.joining(" & ", "(", ")"));
    }
    if (literals instanceof Literals.Or any) {
      return any.parts().stream()
          .map(RequiredLiteralsTest::shown)
          .collect(Collectors.joining(" | ", "(", ")"));
    }
    return literals.toString();
  }
}
