package dev.pajar;

/**
 * One of the texts of a {@link DocumentIndex}.
 *
 * @param number its place in the order that the documents were added, from 0
 * @param name the name that it was added under, which others may share
 * @param length its length in bytes
 */
public record Document(int number, String name, long length) {}
