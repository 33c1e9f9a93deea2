package dev.pajar.contract;

import dev.pajar.Options;
import dev.pajar.PatternIndex;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.Timeout.ThreadMode;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.parallel.Isolated;

/**
 * What every {@link PatternIndex} must do, checked against a naive search. Extend it once for each
 * set of options that reaches different code:
 *
 * <pre>{@code
 * class MyIndexTest extends PatternIndexContract {
 *   protected PatternIndex algorithm() {
 *     return PatternIndex.named("my-index");
 *   }
 * }
 * }</pre>
 *
 * <p>All inputs are seeded. The time limit only turns a hang into a failure. The suite runs alone,
 * because it changes the size of storage pages for the whole JVM.
 */
@ExtendWith(Subject.Resolver.class)
@Isolated
@Timeout(value = 120, threadMode = ThreadMode.SEPARATE_THREAD)
public abstract class PatternIndexContract
    implements QueryContract,
        KnownCasesContract,
        EngineContract,
        StepsContract,
        CandidatesContract,
        FileContract,
        DamageContract,
        DocumentContract,
        InexactContract,
        RoutesContract,
        SchemesContract,
        MaximalContract,
        ThreadContract,
        UsageContract {
  /** Creates the suite. */
  protected PatternIndexContract() {}

  /** Returns the provider to test, which must also be registered as a service. */
  protected abstract PatternIndex algorithm();

  /** Returns the options of every build. Some tests change the threads or the listener. */
  protected Options options() {
    return Options.defaults();
  }
}
