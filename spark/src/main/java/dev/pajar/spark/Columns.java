package dev.pajar.spark;

import static org.apache.spark.sql.functions.lit;

import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StringType;
import org.jspecify.annotations.Nullable;

/** Finds the user's columns, checks their types, and gives them the names used here. */
final class Columns {
  static final String NAME = "name";
  static final String TEXT = "text";
  static final String KEY = "key";
  static final String PATTERN = "pattern";

  private Columns() {}

  /** Returns a string {@link #NAME}, a binary {@link #TEXT} and a string or null {@link #KEY}. */
  static Dataset<Row> documents(Dataset<Row> rows, String name, String text, @Nullable String key) {
    return rows.select(
        find(rows, name).cast(DataTypes.StringType).as(NAME),
        bytes(rows, text).cast(DataTypes.BinaryType).as(TEXT),
        (key == null ? lit(null) : find(rows, key)).cast(DataTypes.StringType).as(KEY));
  }

  /** Returns the only column, or the one named {@link #PATTERN}, with its type. */
  static Dataset<Row> patterns(Dataset<?> rows) {
    Column column = bytes(rows, rows.columns().length == 1 ? rows.columns()[0] : PATTERN);
    // A collation could make two different patterns equal.
    DataType type = isBinary(typeOf(rows, column)) ? DataTypes.BinaryType : DataTypes.StringType;
    return rows.select(column.cast(type).as(PATTERN));
  }

  private static Column bytes(Dataset<?> rows, String name) {
    Column column = find(rows, name);
    DataType type = typeOf(rows, column);
    if (!isBinary(type) && !(type instanceof StringType)) {
      throw new IllegalArgumentException(
          "the column '" + name + "' is " + type.simpleString() + "; give a string or binary one");
    }
    return column;
  }

  static Column find(Dataset<?> rows, String name) {
    List<String> names = List.of(rows.columns());
    if (!names.contains(name)) {
      throw new IllegalArgumentException(
          "there is no column '" + name + "'; choose from " + String.join(", ", names));
    }
    return rows.col("`" + name.replace("`", "``") + "`");
  }

  private static DataType typeOf(Dataset<?> rows, Column column) {
    return rows.select(column).schema().fields()[0].dataType();
  }

  private static boolean isBinary(DataType type) {
    return type.equals(DataTypes.BinaryType);
  }
}
