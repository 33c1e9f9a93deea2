package dev.pajar.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.pajar.bwt.Bwt;
import dev.pajar.bwt.PhaseCost;
import dev.pajar.compare.ResidentSize;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;

/**
 * What {@code pajar bwt --profile} prints.
 *
 * @param residentBytes the peak resident size of this process, if the system tells it
 */
record Profile(List<PhaseCost> phases, long textBytes, OptionalLong residentBytes) {
  private static final String COLUMNS = "%-30s %8s %15s %15s";

  static Profile of(Bwt bwt) {
    return new Profile(bwt.profile(), bwt.bytes().length(), ResidentSize.peak());
  }

  void print(Output out) {
    out.line(String.format(COLUMNS, "phase", "seconds", "peak bytes", "bytes a symbol"));
    for (PhaseCost phase : phases) {
      String seconds = String.format(Locale.ROOT, "%.2f", seconds(phase));
      out.line(line(phase.name(), seconds, phase.peakBytes()));
    }
    residentBytes.ifPresent(bytes -> out.line(line("resident size, with the JVM", "", bytes)));
  }

  void writeFields(JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("phases");
    for (PhaseCost phase : phases) {
      json.writeStartObject();
      json.writeStringField("name", phase.name());
      json.writeNumberField("seconds", seconds(phase));
      json.writeNumberField("peak_bytes", phase.peakBytes());
      json.writeEndObject();
    }
    json.writeEndArray();
    if (residentBytes.isPresent()) {
      json.writeNumberField("peak_resident_bytes", residentBytes.getAsLong());
    }
  }

  private String line(String name, String seconds, long bytes) {
    String share =
        textBytes == 0 ? "-" : String.format(Locale.ROOT, "%.2f", (double) bytes / textBytes);
    return String.format(COLUMNS, name, seconds, String.format(Locale.ROOT, "%,d", bytes), share);
  }

  private static double seconds(PhaseCost phase) {
    return phase.time().toNanos() / Stopwatch.NANOS_PER_SECOND;
  }
}
