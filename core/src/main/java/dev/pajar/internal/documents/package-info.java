/** The documents of an index: their bounds, names and lines. Not API. */
@NullMarked
package dev.pajar.internal.documents;

import org.jspecify.annotations.NullMarked;
