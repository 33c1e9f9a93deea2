package dev.pajar.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.AbstractIterator;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.net.URI;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.TaskContext;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;

/**
 * The rows of CSV files that start with a header. Spark's own reader will not do, whatever its
 * options: it rewrites the line ends within quotes, and guesses at a quote that is not closed.
 *
 * @param header the names in the first file, which are those of the columns
 */
record CsvRows(FileSystems systems, List<String> header, int cores) implements Serializable {
  /** The columns of Spark's {@code binaryFile} reader, before those of partitions. */
  private static final int FILE_COLUMNS = 4;

  /**
   * Reads the files that a {@code binaryFile} reader lists, and keeps its columns of partitions.
   */
  static Dataset<Row> of(Dataset<Row> files) {
    FileSystems systems = FileSystems.of(files.sparkSession());
    int cores = Executor.cores(files.sparkSession());
    CsvRows reader = new CsvRows(systems, firstHeader(files, systems), cores);
    StructType schema = new StructType();
    for (String name : reader.columnNames()) {
      schema = schema.add(name, DataTypes.BinaryType);
    }
    List<Column> listed = new ArrayList<>(List.of(files.col("path")));
    StructField[] fields = files.schema().fields();
    for (StructField partition : Arrays.copyOfRange(fields, FILE_COLUMNS, fields.length)) {
      if (!reader.header.contains(partition.name())) {
        listed.add(Columns.find(files, partition.name()));
        schema = schema.add(partition);
      }
    }
    Dataset<Row> rows =
        files
            .sparkSession()
            .createDataFrame(
                files.select(listed.toArray(Column[]::new)).javaRDD().mapPartitions(reader::rows),
                schema);
    // A cast keeps bytes that are not UTF-8, and a Java string would not.
    Column[] columns = new Column[schema.size()];
    for (int i = 0; i < columns.length; i++) {
      String name = schema.fields()[i].name();
      Column column = Columns.find(rows, name);
      columns[i] = i < reader.header.size() ? column.cast(DataTypes.StringType).as(name) : column;
    }
    return rows.select(columns);
  }

  private static List<String> firstHeader(Dataset<Row> files, FileSystems systems) {
    Decompression decompression = new Decompression(systems);
    for (String uri : Arrays.stream(files.inputFiles()).sorted().toList()) {
      Path file = new Path(URI.create(uri));
      try (InputStream in = decompression.open(file)) {
        List<byte[]> names =
            new CsvParser(in, Survey.longestRow(Runtime.getRuntime().maxMemory())).next();
        if (names != null) {
          return strings(names);
        }
      } catch (IOException e) {
        throw InputFiles.unreadable(file.toString(), e);
      }
    }
    throw new IllegalArgumentException("no input has a CSV header; check the paths");
  }

  private static List<String> strings(List<byte[]> fields) {
    return new ArrayList<>(fields.stream().map(field -> new String(field, UTF_8)).toList());
  }

  /** Names an empty or a repeated column by its place, as Spark does. */
  private List<String> columnNames() {
    List<String> names = new ArrayList<>();
    for (String name : header) {
      boolean repeated = header.stream().filter(name::equalsIgnoreCase).count() > 1;
      if (name.isEmpty() || repeated) {
        names.add((name.isEmpty() ? "_c" : name) + names.size());
      } else {
        names.add(name);
      }
    }
    return names;
  }

  private Iterator<Row> rows(Iterator<Row> files) {
    Records records = new Records(files);
    TaskContext.get().addTaskCompletionListener((TaskCompletionListener) task -> records.close());
    return records;
  }

  /** The records of a task's files, of which one is open at a time. */
  private final class Records extends AbstractIterator<Row> {
    private final Iterator<Row> files;
    private final Decompression decompression = new Decompression(systems);

    /** The path of the open file, and its values of the partitions. */
    private Row file = RowFactory.create("");

    private InputStream in = InputStream.nullInputStream();
    private @Nullable CsvParser parser;

    /** The column of each field of the open file. */
    private int[] places = new int[0];

    Records(Iterator<Row> files) {
      this.files = files;
    }

    @Override
    protected @Nullable Row computeNext() {
      try {
        while (true) {
          if (parser != null) {
            List<byte[]> fields = parser.next();
            if (fields != null) {
              return row(checked(fields, parser));
            }
          }
          if (!files.hasNext()) {
            return endOfData();
          }
          open(files.next());
        }
      } catch (IOException e) {
        throw InputFiles.unreadable(file.getString(0), e);
      }
    }

    /** Columns go by their names if a file has the same ones, and otherwise by their places. */
    private void open(Row next) throws IOException {
      in.close();
      file = next;
      in = decompression.open(new Path(file.getString(0)));
      parser = new CsvParser(in, Survey.longestRow(Executor.heapShare(cores)));
      List<byte[]> first = parser.next();
      if (first != null) {
        List<String> names = strings(checked(first, parser));
        places = names.stream().mapToInt(header::indexOf).toArray();
        if (IntStream.of(places).filter(place -> place >= 0).distinct().count() < places.length) {
          Arrays.setAll(places, place -> place);
        }
      }
    }

    private List<byte[]> checked(List<byte[]> fields, CsvParser source) throws IOException {
      if (fields.size() != header.size()) {
        throw source.malformed(
            "has %d fields, and the header has %d; quote a field that holds a comma or a line end"
                .formatted(fields.size(), header.size()));
      }
      return fields;
    }

    private Row row(List<byte[]> fields) {
      Object[] values = new Object[fields.size() + file.size() - 1];
      for (int i = 0; i < fields.size(); i++) {
        values[places[i]] = fields.get(i);
      }
      for (int i = 1; i < file.size(); i++) {
        values[fields.size() + i - 1] = file.get(i);
      }
      return RowFactory.create(values);
    }

    void close() {
      try {
        in.close();
      } catch (IOException e) {
        throw InputFiles.unreadable(file.getString(0), e);
      }
    }
  }
}
