/** Maximal matches: the stretches of a string that occur in a text, and lie in no longer one. */
@NullMarked
package dev.pajar.internal.maximal;

import org.jspecify.annotations.NullMarked;
