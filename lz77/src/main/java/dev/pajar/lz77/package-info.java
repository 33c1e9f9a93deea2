/** LZ77 parsing and decoding, and an estimate of how repetitive a text is. */
@NullMarked
package dev.pajar.lz77;

import org.jspecify.annotations.NullMarked;
