package dev.pajar;

/**
 * How often a {@link Query} matches in one document.
 *
 * @param document the document
 * @param count the matches of all the query's patterns, or its matching lines
 */
public record DocumentCount(Document document, long count) {}
