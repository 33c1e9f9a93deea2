package dev.pajar.cli;

import static dev.pajar.cli.Run.pajar;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AccentsTest {
  private static final String COMPOSED = "café";
  private static final String DECOMPOSED = Normalizer.normalize(COMPOSED, Normalizer.Form.NFD);

  @TempDir Path folder;

  @Test
  void theOtherFormIsReportedWithAWayToFindIt() throws IOException {
    for (Path target : targets(COMPOSED + "\n" + DECOMPOSED + " " + DECOMPOSED + "\n")) {
      Run.Result result = pajar("count", COMPOSED, target);
      assertThat(result.out()).isEqualTo("1\n");
      assertThat(result.err()).hasLineCount(1).contains(" decomposed", "--hex 63616665cc81");
      assertThat(pajar("search", DECOMPOSED, target).err()).contains(" composed");
      assertThat(pajar("docs", "-i", "CAFÉ", target).err()).contains(" decomposed");
      pajar("count", "--hex", "63616665cc81", target).prints("2\n");
      pajar("count", "-e", COMPOSED, "-e", DECOMPOSED, target).prints("1\n2\n");
    }
  }

  @Test
  void oneFormAloneGetsNoWarning() throws IOException {
    for (Path target : targets(COMPOSED + " cafe\n")) {
      pajar("count", COMPOSED, target).prints("1\n");
    }
  }

  @Test
  void theOtherFormOfAConditionIsReportedBesideAnExpression() throws IOException {
    for (Path target : targets(DECOMPOSED + " zz\n")) {
      assertThat(pajar("docs", "-E", "z+", "--not", COMPOSED, target).err())
          .containsOnlyOnce(" decomposed");
    }
  }

  private List<Path> targets(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("text"), text);
    pajar("index", "-o", folder.resolve("index"), file).succeeds();
    return List.of(file, folder.resolve("index"));
  }
}
