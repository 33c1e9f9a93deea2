/** Search with no index. Start from {@link dev.pajar.online.Finder}. */
@NullMarked
package dev.pajar.online;

import org.jspecify.annotations.NullMarked;
