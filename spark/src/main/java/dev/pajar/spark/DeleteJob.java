package dev.pajar.spark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The job's {@code delete}. Its fields are set by the parser. */
@SuppressWarnings({"FieldCanBeFinal", "FieldCanBeLocal"})
@Command(name = "delete", description = "Delete the documents that have some names.")
final class DeleteJob implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "SHARDS", description = "The directory that index wrote.")
  private String directory = "";

  @Parameters(index = "1..*", arity = "1..*", paramLabel = "NAME", description = "A whole name.")
  private List<String> names = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    if (Shards.delete(Job.session(), directory, names) == 0) {
      throw new IllegalArgumentException(
          directory + ": has no document of such a name; give names as docs shows them");
    }
    return 0;
  }
}
