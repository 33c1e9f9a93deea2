/** The tests that every provider inherits: see {@link dev.pajar.contract.PatternIndexContract}. */
@NullMarked
package dev.pajar.contract;

import org.jspecify.annotations.NullMarked;
