package dev.pajar.bench;

/** How long one run took, and the {@link Checksum} of its answers. */
record Reading(long nanos, long checksum) {}
