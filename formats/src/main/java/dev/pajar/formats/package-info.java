/** Reads tar, zip, bzip2, xz, zstd and JSON Lines, through the options of {@link Formats}. */
@NullMarked
package dev.pajar.formats;

import org.jspecify.annotations.NullMarked;
