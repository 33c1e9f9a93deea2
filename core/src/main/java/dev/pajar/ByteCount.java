package dev.pajar;

/** A byte, and how often it {@linkplain Searchable#following(Query) follows} a pattern. */
public record ByteCount(byte value, long count) {}
