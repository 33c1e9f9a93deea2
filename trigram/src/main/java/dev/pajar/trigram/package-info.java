/** The provider {@code trigram}. docs/trigram.md describes its design. */
@NullMarked
package dev.pajar.trigram;

import org.jspecify.annotations.NullMarked;
