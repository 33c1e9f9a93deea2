/** Succinct bit structures. Not API. */
@NullMarked
package dev.pajar.internal.succinct;

import org.jspecify.annotations.NullMarked;
