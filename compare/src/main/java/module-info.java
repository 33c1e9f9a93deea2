/** Measures the algorithms on a user's data, and reports on them. */
module dev.pajar.compare {
  requires transitive dev.pajar;
  requires com.google.common;
  requires java.management;

  exports dev.pajar.compare;
}
