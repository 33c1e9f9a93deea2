package dev.pajar.cli;

import static dev.pajar.cli.Run.pajar;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pajar.DocumentIndex;
import dev.pajar.PatternIndex;
import dev.pajar.Text;
import dev.pajar.internal.collection.ShardManifest;
import dev.pajar.internal.collection.ShardManifest.Shard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShardDirectoryTest {
  @TempDir Path shards;
  private Path manifest;

  @BeforeEach
  void writeTwoShardsAndAStray() throws IOException {
    Files.createDirectory(shards.resolve("job"));
    List<Shard> listed = List.of(shard("b", "banana", "fm"), shard("a", "ananas", "hybrid"));
    shard("stray", "ana", "fm");
    manifest = Files.createDirectory(shards.resolve("pajar-manifest")).resolve("00000002");
    Files.write(manifest, new ShardManifest(listed).toBytes());
  }

  @Test
  void theNewestManifestSaysWhatIsSearched(@TempDir Path other) throws IOException {
    Files.write(manifest.resolveSibling("00000001"), new ShardManifest(List.of()).toBytes());
    pajar("count", "ana", shards).prints("4\n");
    pajar("locate", "nan", shards).prints("b\t2\na\t1\n");
    pajar("verify", shards).prints(shards + ": ok\n");
    pajar("merge", "-o", other.resolve("all"), shards).succeeds();
    pajar("docs", "ana", other.resolve("all")).prints("b\na\n");
    pajar("index", "-o", other.resolve("all"), shards).fails("is an index already");
    assertThat(pajar("info", shards).out()).contains("job/b.pajar (fm)", "job/a.pajar (hybrid)");
    pajar("extract", shards).prints("bananaananas");
    pajar("extract", other).fails("is a directory", "pajar index");
  }

  @Test
  void aMissingOrForeignShardPrecedesAnyResult() throws IOException {
    shard("a", "another text", "fm");
    pajar("search", "ana", shards).fails("a.pajar", "not the shard");
    Files.delete(shards.resolve("job/a.pajar"));
    pajar("search", "ana", shards).fails("a.pajar", "missing");
  }

  @Test
  void noDamageToTheManifestPasses() throws IOException {
    byte[] whole = Files.readAllBytes(manifest);
    assertThat(whole).asString().startsWith("pajar shards 1\nshard job/b.pajar ");
    for (int at = 0; at < whole.length; at++) {
      byte[] flipped = whole.clone();
      flipped[at] ^= 1;
      for (byte[] damaged : List.of(flipped, Arrays.copyOf(whole, at))) {
        Files.write(manifest, damaged);
        pajar("count", "ana", shards).fails("the manifest is damaged");
      }
    }
    Files.write(manifest, new ShardManifest(List.of(new Shard("../x", 0, 0, 0, 0))).toBytes());
    pajar("count", "ana", shards).fails("line 2 is malformed");
    Files.delete(manifest);
    pajar("count", "ana", shards).fails("no manifest");
  }

  private Shard shard(String name, String text, String algorithm) throws IOException {
    String path = "job/" + name + ".pajar";
    DocumentIndex.builder()
        .add(name, Text.of(text))
        .build(PatternIndex.named(algorithm))
        .save(shards.resolve(path));
    return new Shard(path, Files.size(shards.resolve(path)), 0, 1, text.length());
  }
}
