package dev.pajar;

/**
 * A place where a pattern occurs in a {@link DocumentIndex}.
 *
 * @param document the document that holds all of it
 * @param offset where it starts in that document, in bytes from 0
 */
public record Occurrence(Document document, long offset) {}
