package dev.pajar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pajar.input.Input;
import dev.pajar.input.InputOptions;
import dev.pajar.internal.collection.Directory;
import dev.pajar.internal.collection.LocalDirectory;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Fails each operation of a writer's directory in turn, and compares what is left with a model. */
class CollectionFaultTest {
  /**
   * The operation fails with no effect or after its effect; or that and all later ones fail, as
   * after a kill.
   */
  enum Fault {
    BEFORE,
    AFTER,
    KILL
  }

  private static final int ROUNDS = 4;

  @TempDir Path folder;

  /**
   * Returns a directory whose operation of some number fails. A write that fails leaves a part of
   * its file.
   */
  private static Directory failing(Path root, Fault fault, AtomicInteger left) {
    Directory real = new LocalDirectory(root);
    return (Directory)
        Proxy.newProxyInstance(
            Directory.class.getClassLoader(),
            new Class<?>[] {Directory.class},
            (proxy, method, arguments) -> {
              int count = method.getName().equals("where") ? 1 : left.getAndDecrement();
              boolean fails = count == 0 || (count < 0 && fault == Fault.KILL);
              if (count == 0 && fault != Fault.AFTER && method.getName().equals("write")) {
                real.write((String) arguments[0], out -> out.write(new byte[9]));
              }
              Object result = fails && fault != Fault.AFTER ? null : method.invoke(real, arguments);
              if (fails) {
                throw new IOException("No space left on device");
              }
              return result;
            });
  }

  @ParameterizedTest
  @EnumSource(Fault.class)
  void theCollectionIsAWholeCommitAndTheNextWriterClearsTheRest(Fault fault) throws IOException {
    int operation = 0;
    for (AtomicInteger left = new AtomicInteger(-1); left.get() < 0; operation++) {
      left.set(operation);
      Path root = folder.resolve("c" + operation);
      new LocalDirectory(root).mark();
      Random random = new Random(3);
      CollectionModel model = new CollectionModel();
      List<Map<String, String>> possible = new ArrayList<>(List.of(Map.of()));
      try (CollectionWriter writer =
          CollectionWriter.open(
              root, failing(root, fault, left), Options.defaults().threads(1), 400)) {
        for (int round = 0; round < ROUNDS; round++) {
          model.change(writer, random);
          possible.add(Map.copyOf(model.texts));
          writer.commit();
          possible.remove(0);
        }
      } catch (IOException e) {
        assertThat(e).hasMessageContaining("No space");
      }
      try (CollectionWriter next = CollectionWriter.open(root)) {
        CollectionModel.checkNothingIsLeft(root);
        next.commit();
      }
      assertThat(CollectionModel.contentOf(root)).as("operation %d", operation).isIn(possible);
      DocumentCollection.open(root).verify();
    }
    assertThat(operation).isGreaterThan(10 * ROUNDS);
  }

  @Test
  void aFirstBuildGoesOnFromItsLastSegment() throws IOException {
    Path files = Files.createDirectory(folder.resolve("files"));
    for (int i = 0; i < 20; i++) {
      Files.writeString(files.resolve("f" + i), "text ".repeat(40));
    }
    Path root = folder.resolve("c");
    new LocalDirectory(root).mark();
    assertThatThrownBy(
            () -> {
              try (CollectionWriter writer =
                  CollectionWriter.open(
                      root,
                      failing(root, Fault.KILL, new AtomicInteger(35)),
                      Options.defaults().threads(1),
                      600)) {
                writer
                    .algorithm(new NaiveIndex(), Options.defaults())
                    .update(List.of(Input.of(files)), InputOptions.defaults(), "");
              }
            })
        .hasMessageContaining("No space");
    assertThatThrownBy(() -> DocumentCollection.open(root)).hasMessageContaining("unfinished");
    try (CollectionWriter writer = CollectionWriter.open(root)) {
      assertThat(writer.update(List.of(), InputOptions.defaults(), "").added()).isBetween(1L, 18L);
      writer.commit();
    }
    assertThat(CollectionModel.contentOf(root)).hasSize(20);
  }
}
