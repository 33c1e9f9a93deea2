package dev.pajar.internal.query;

import dev.pajar.internal.results.Route;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One way to answer a question, with its cost.
 *
 * @param matches about how many matches or seeds the text has, or 0 if that is not known
 * @param route does the work up to the first result; it gives null if the seeds prove too many
 */
record Tactic(
    Strategy strategy,
    double nanos,
    double matches,
    Supplier<String> description,
    Supplier<@Nullable Route> route) {}
