package dev.pajar;

/**
 * One of the texts of a {@link Haystack}.
 *
 * @param number its place in the order that the documents were added or read, from 0
 * @param name the name that it was added under, which others may share
 * @param length its length in bytes; or -1, if a scan reads it as a stream whose end is not yet
 *     known
 */
public record Document(int number, String name, long length) {}
