/** What an implementation of {@link dev.pajar.PatternIndex} is written with. */
@NullMarked
package dev.pajar.spi;

import org.jspecify.annotations.NullMarked;
