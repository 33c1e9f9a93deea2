package dev.pajar.online;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pajar.Haystack;
import dev.pajar.input.Input;
import dev.pajar.input.internal.Reading;
import dev.pajar.internal.concurrent.Threads;
import dev.pajar.internal.scan.ScanRoute;
import dev.pajar.internal.scan.ScanSettings;
import dev.pajar.internal.scan.ScanningHaystack;
import dev.pajar.online.internal.ScanIndex;
import dev.pajar.online.internal.files.PlainSources;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Random;

/** Scans whose chunks and pieces are a few bytes, so that a cut falls at every place. */
final class SmallScans {
  private SmallScans() {}

  static Haystack over(List<Input> inputs, int threads, Random random) {
    ScanSettings settings =
        new ScanSettings(
            new ScanIndex(),
            new Threads(null, threads),
            1 + random.nextInt(24),
            1 + random.nextInt(50),
            () -> {});
    return new ScanningHaystack(
        search ->
            new ScanRoute(
                search,
                new PlainSources(inputs, Reading.DEFAULTS, search, settings.jobBytes()),
                settings));
  }

  static Input stream(String name, String text) {
    return Input.of(name, new ByteArrayInputStream(text.getBytes(UTF_8)));
  }
}
