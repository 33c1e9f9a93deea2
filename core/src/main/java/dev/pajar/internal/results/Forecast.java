package dev.pajar.internal.results;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link dev.pajar.Plan} holds.
 *
 * @param nanos the time that it takes, or not a number if that is unknown
 * @param quicker the name of an algorithm that would be quick, or null
 */
public record Forecast(Supplier<String> description, double nanos, @Nullable String quicker) {}
