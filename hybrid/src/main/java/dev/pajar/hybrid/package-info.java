/** The Hybrid Index. Select it by name; nothing here is API. */
@NullMarked
package dev.pajar.hybrid;

import org.jspecify.annotations.NullMarked;
