/** The {@code pajar} command. Start from {@link dev.pajar.cli.Main}. */
@NullMarked
package dev.pajar.cli;

import org.jspecify.annotations.NullMarked;
