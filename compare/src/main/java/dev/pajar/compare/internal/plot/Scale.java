package dev.pajar.compare.internal.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/** An axis fitted to its data: a range, and round values in it to mark. */
record Scale(Axis axis, double low, double high, List<Double> ticks) {
  private static final int MOST_TICKS = 8;

  static Scale fit(Axis axis, DoubleStream values) {
    DoubleSummaryStatistics range = values.filter(axis::shows).summaryStatistics();
    double min = range.getCount() == 0 ? 1 : range.getMin();
    double max = range.getCount() == 0 ? 1 : range.getMax();
    return axis.logarithmic()
        ? logarithmic(axis, min, max)
        : linear(axis, Math.min(0, min), Math.max(0, max));
  }

  /** Ticks in steps of 1, 2 or 5 times a power of ten, from below the data to above it. */
  private static Scale linear(Axis axis, double min, double max) {
    double top = max > min ? max : min + 1;
    double least = (top - min) / (MOST_TICKS - 2);
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    double step =
        DoubleStream.of(1, 2, 5)
            .map(m -> m * power)
            .filter(s -> s >= least)
            .min()
            .orElse(10 * power);
    double first = Math.floor(min / step);
    double last = Math.ceil(top / step);
    List<Double> ticks = new ArrayList<>();
    for (int i = 0; i <= last - first; i++) {
      ticks.add((first + i) * step);
    }
    return new Scale(axis, first * step, last * step, ticks);
  }

  /** A margin around the data, and the densest of a few series of ticks that is not crowded. */
  private static Scale logarithmic(Axis axis, double min, double max) {
    double decades = Math.log10(max / min);
    double margin = Math.pow(10, Math.max(0.05 * decades, (0.5 - decades) / 2));
    double low = min / margin;
    double high = max * margin;
    List<Double> ticks = multiples(low, high, 1, 1, 1.5, 2, 3, 5, 7);
    if (ticks.size() > MOST_TICKS) {
      ticks = multiples(low, high, 1, 1, 2, 5);
    }
    for (int stride = 1; ticks.size() > MOST_TICKS; stride++) {
      ticks = multiples(low, high, stride, 1);
    }
    return new Scale(axis, low, high, ticks);
  }

  /** Returns those multiples of every {@code stride}th power of ten that are in the range. */
  private static List<Double> multiples(double low, double high, int stride, double... factors) {
    List<Double> ticks = new ArrayList<>();
    int first = Math.floorDiv((int) Math.floor(Math.log10(low)), stride) * stride;
    for (int exponent = first; exponent <= Math.log10(high); exponent += stride) {
      for (double factor : factors) {
        double tick = factor * Math.pow(10, exponent);
        if (low <= tick && tick <= high) {
          ticks.add(tick);
        }
      }
    }
    return ticks;
  }

  /** Returns how far along the axis a value lies, from 0 to 1. Others go to the nearer end. */
  double fraction(double value) {
    double inside = Math.max(low, Math.min(high, value));
    return axis.logarithmic()
        ? Math.log(inside / low) / Math.log(high / low)
        : (inside - low) / (high - low);
  }

  /** Writes a value to three digits, with k, M, G or T for large ones: 0.025, 150, 20k, 1.5M. */
  static String label(double value) {
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(3));
    double size = Math.abs(rounded.doubleValue());
    int thousands = size < 1000 ? 0 : Math.min(4, (int) Math.log10(size) / 3);
    String digits = rounded.movePointLeft(3 * thousands).stripTrailingZeros().toPlainString();
    return thousands == 0 ? digits : digits + "kMGT".charAt(thousands - 1);
  }
}
