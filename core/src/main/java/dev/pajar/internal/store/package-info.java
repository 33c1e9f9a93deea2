/** Index files: their pages, sections and checksums. Not API. */
@NullMarked
package dev.pajar.internal.store;

import org.jspecify.annotations.NullMarked;
