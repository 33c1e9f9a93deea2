package dev.pajar.compare.internal.plot;

/**
 * What an axis shows, and how. Its range and ticks come from the data. Values that it cannot show
 * are left out of the plot.
 */
public record Axis(String title, boolean logarithmic) {
  /** Returns an axis that includes zero. */
  public static Axis linear(String title) {
    return new Axis(title, false);
  }

  /** Returns an axis of ratios, which shows only positive values. */
  public static Axis log(String title) {
    return new Axis(title, true);
  }

  boolean shows(double value) {
    return Double.isFinite(value) && (!logarithmic || value > 0);
  }
}
