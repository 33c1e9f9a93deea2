package dev.pajar.bwt.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pajar.InsufficientMemoryException;
import dev.pajar.Options;
import dev.pajar.Text;
import dev.pajar.bwt.Bwt;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InverseTest {
  private static final Options OPTIONS = Options.defaults();

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 127, 128, 129, 32_767, 32_768, 32_769, 300_000})
  void restoresTheTextOverManyPagesAndThreads(int length) {
    Random random = new Random(length);
    for (int alphabet : new int[] {1, 2, 5, 256}) {
      byte[] text = new byte[length];
      for (int i = 0; i < length; i++) {
        text[i] = (byte) (255 - random.nextInt(alphabet));
      }
      Bwt bwt = Bwt.of(Text.of(text), OPTIONS);
      assertThat(bwt.invert(OPTIONS.threads(1)).toByteArray()).isEqualTo(text);
      Transform transform = new Transform(bwt.bytes(), bwt.primary(), List.of());
      assertThat(Inverse.of(transform, OPTIONS.threads(3), LfTable.BLOCK_SHIFT).toByteArray())
          .isEqualTo(text);
    }
  }

  @Test
  void acceptsExactlyTheTransformsOfTexts() {
    int length = 7;
    Map<String, String> texts = new HashMap<>();
    for (int bits = 0; bits < 1 << length; bits++) {
      Bwt bwt = Bwt.of(Text.of(digits(bits, length)), OPTIONS);
      texts.put(key(bwt), digits(bits, length));
    }
    for (int bits = 0; bits < 1 << length; bits++) {
      for (int primary = 1; primary <= length; primary++) {
        Bwt bwt = Bwt.fromBare(Text.of(digits(bits, length)), primary);
        String text = texts.get(key(bwt));
        if (text == null) {
          assertThatThrownBy(() -> bwt.invert(OPTIONS)).hasMessageContaining("of any text");
        } else {
          assertThat(bwt.invert(OPTIONS).toByteArray()).isEqualTo(Text.of(text).toByteArray());
        }
      }
    }
  }

  @Test
  void thePrimaryRowIsChecked() {
    for (long primary : new long[] {-1, 0, 4}) {
      assertThatThrownBy(() -> Bwt.fromBare(Text.of("abc"), primary))
          .hasMessageContaining("from 1 to 3");
    }
    assertThatThrownBy(() -> Bwt.fromBare(Text.of(""), 1)).hasMessageContaining("from 0 to 0");
  }

  @Test
  void aRefusalNamesASizeThatIsEnough() {
    int length = 1 << 20;
    Bwt bwt = Bwt.fromBare(Text.of(new byte[length]), length);
    long needed =
        assertThrows(InsufficientMemoryException.class, () -> bwt.invert(OPTIONS.memory(length)))
            .needed();
    assertThat(needed).isEqualTo(3L * length + length / 8);
    assertThat(bwt.invert(OPTIONS.memory(needed)).toByteArray()).isEqualTo(new byte[length]);
  }

  private static String digits(int bits, int length) {
    return Integer.toBinaryString(bits | (1 << length)).substring(1);
  }

  private static String key(Bwt bwt) {
    return Arrays.toString(bwt.bytes().toByteArray()) + bwt.primary();
  }
}
