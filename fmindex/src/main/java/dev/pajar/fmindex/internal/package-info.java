/** Rank over sequences of bytes. Not API. */
@NullMarked
package dev.pajar.fmindex.internal;

import org.jspecify.annotations.NullMarked;
