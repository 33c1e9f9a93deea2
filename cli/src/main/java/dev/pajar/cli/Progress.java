package dev.pajar.cli;

import dev.pajar.ProgressListener;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** Draws a bar for the current phase on a terminal's standard error, and leaves no trace of it. */
final class Progress implements ProgressListener, AutoCloseable {
  private static final int COLUMNS = 78;
  private static final int REDRAW_MILLIS = 200;
  private static final String ERASE_REST_OF_LINE = "\033[K";

  private final Streams streams;
  private @Nullable ProgressBar bar;

  /** Counts the bars that have ended, since one may be drawn once more from its own thread. */
  private int ended;

  Progress(Streams streams) {
    this.streams = streams;
  }

  @Override
  public void update(String phase, long done, long total) {
    if (!streams.showsProgress()) {
      return;
    }
    if (bar == null || !bar.getTaskName().equals(phase)) {
      finish();
      int number = ended;
      bar =
          ProgressBar.builder()
              .setTaskName(phase)
              .setInitialMax(100)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(REDRAW_MILLIS)
              .continuousUpdate()
              .setConsumer(new DelegatingProgressBarConsumer(line -> draw(number, line), COLUMNS))
              .build();
    }
    bar.stepTo(total <= 0 ? 0 : 100 * Math.min(done, total) / total);
  }

  /** Erases the bar, so that a message can take its line. */
  void finish() {
    if (bar != null) {
      bar.close();
      bar = null;
      erase();
    }
  }

  @Override
  public void close() {
    finish();
  }

  private synchronized void draw(int number, String line) {
    if (number == ended) {
      streams.err().print("\r" + line + ERASE_REST_OF_LINE);
    }
  }

  private synchronized void erase() {
    draw(ended, "");
    ended++;
  }
}
