package dev.pajar.compare;

import java.io.Serializable;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What one trial measured, as far as it got.
 *
 * @param note the cause of any status but {@code OK}
 */
record Figures(Status status, String note, @Nullable Build build, Map<Operation, Timing> timings)
    implements Serializable {
  static final Figures NONE = new Figures(Status.OK, "", null, Map.of());

  /**
   * A finished build.
   *
   * @param peakBytes the peak resident size of the process, if the system tells it
   * @param parts the bytes of each part of the index, in order
   */
  record Build(double seconds, @Nullable Long peakBytes, long bytes, Map<String, Long> parts)
      implements Serializable {}

  /**
   * The queries of one kind.
   *
   * @param seconds the mean of those that were timed
   * @param occurrences how many positions those gave, on average
   * @param answers the {@linkplain Answers#digest digests} of the first so many
   */
  record Timing(double seconds, double occurrences, List<Long> answers) implements Serializable {}

  Figures ended(Status how, String why) {
    return new Figures(how, why, build, timings);
  }

  Figures with(Operation operation, Timing timing) {
    Map<Operation, Timing> more = new EnumMap<>(Operation.class);
    more.putAll(timings);
    more.put(operation, timing);
    return new Figures(status, note, build, more);
  }

  /** Returns the build of a trial that is {@code OK}. */
  Build built() {
    return Objects.requireNonNull(build);
  }

  /** Returns a timing of a trial that is {@code OK}. */
  Timing timing(Operation operation) {
    return Objects.requireNonNull(timings.get(operation));
  }
}
