/** Extended Shift-And: case, mismatches, edits and regular expressions, over UTF-8 characters. */
@NullMarked
package dev.pajar.online.internal.extended;

import org.jspecify.annotations.NullMarked;
