package dev.pajar.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.pajar.NaiveIndex;
import dev.pajar.PatternIndex;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceConfigurationError;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProvidersTest {
  @TempDir Path folder;

  @Test
  void anUnknownNameGetsTheValidOnes() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PatternIndex.named("nothing"))
        .withMessageContainingAll("'nothing'", "test-naive");
  }

  @Test
  void theThreadsLoaderAddsProvidersAndRepeatsNone() throws IOException {
    assertThat(allWith(Plugin.class))
        .extracting(PatternIndex::name)
        .containsOnlyOnce("plugin", "test-naive")
        .isSorted();
  }

  @Test
  void twoProvidersWithOneNameAreAnError() {
    assertThatExceptionOfType(ServiceConfigurationError.class)
        .isThrownBy(() -> allWith(Namesake.class))
        .withMessageContainingAll("'test-naive'", "NaiveIndex", "Namesake", "remove one");
  }

  private List<PatternIndex> allWith(Class<? extends PatternIndex> extra) throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(services.resolve(PatternIndex.class.getName()), extra.getName());
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, before)) {
      thread.setContextClassLoader(loader);
      return PatternIndex.all();
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  public static final class Namesake extends NaiveIndex {}

  public static final class Plugin extends NaiveIndex {
    @Override
    public String name() {
      return "plugin";
    }
  }
}
