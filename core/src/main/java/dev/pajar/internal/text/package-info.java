/** Bytes as characters, lines, bases and repeats. Not API. */
@NullMarked
package dev.pajar.internal.text;

import org.jspecify.annotations.NullMarked;
