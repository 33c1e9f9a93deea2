package dev.pajar.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ChecksumTest {
  @Test
  void aSequenceDependsOnOrderAndLength() {
    List<Long> checksums =
        List.of(
            Checksum.of(new long[] {}),
            Checksum.of(new long[] {0}),
            Checksum.of(new long[] {0, 0}),
            Checksum.of(new long[] {1, 2}),
            Checksum.of(new long[] {2, 1}));
    assertThat(checksums).doesNotHaveDuplicates();
  }

  @Test
  void oppositeErrorsInASetDoNotCancel() {
    for (long position = 1; position < 1000; position++) {
      assertThat(Checksum.mix(position) + Checksum.mix(position + 5000))
          .isNotEqualTo(Checksum.mix(position - 1) + Checksum.mix(position + 5001));
    }
  }

  @Test
  void bytesAreUnsigned() {
    assertThat(Checksum.foldBytes(0, new byte[] {-1, 7}))
        .isEqualTo(Checksum.of(new long[] {255, 7}));
  }
}
