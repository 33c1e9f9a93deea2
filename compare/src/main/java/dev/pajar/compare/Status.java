package dev.pajar.compare;

import java.util.Locale;

/** How a trial ended. */
enum Status {
  OK(""),
  TOO_LARGE("does not fit"),
  TOO_SLOW("out of time"),
  FAILED("failed"),
  WRONG("wrong");

  private final String words;

  Status(String words) {
    this.words = words;
  }

  /** Returns it for people. */
  String words() {
    return words;
  }

  /** Returns it for programs. These values are permanent. */
  String code() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
