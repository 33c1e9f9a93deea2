/** Search with errors on an index's steps: search schemes, and verification in the text. */
@NullMarked
package dev.pajar.internal.schemes;

import org.jspecify.annotations.NullMarked;
