package dev.pajar.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonRecordsTest {
  @Test
  void eachRecordGivesItsFieldUnderItsLineNumber() throws IOException {
    Random random = new Random(3);
    StringBuilder file = new StringBuilder("\uFEFF");
    List<String> expected = new ArrayList<>();
    for (int line = 1; line <= 200; line++) {
      if (random.nextInt(5) > 0) {
        String text = Archives.text(random, random.nextInt(1 << random.nextInt(12)));
        file.append("{\"x\":{\"t\":[NaN]},\"t\":\"");
        text.chars()
            .forEach(
                c ->
                    file.append(
                        c > '\\'
                            ? Character.toString(c)
                            : "\\u" + Integer.toHexString(0x10000 + c).substring(1)));
        file.append("\"}");
        expected.add(line + "=" + latin(text));
      }
      file.append(line == 200 ? "" : random.nextBoolean() ? "\n" : " \r\n");
    }
    byte[] bytes = file.toString().getBytes(UTF_8);
    assertThat(Archives.unpack(JsonRecords.unpacker(List.of("t")), Archives.trickle(bytes)))
        .isEqualTo(expected);
  }

  @Test
  void nullIsEmptyAndHalfAPairIsReplaced() throws IOException {
    assertThat(read("{'t':null}\n{'t':'\\ud83d\\ude00\\ud83d'}\n"))
        .containsExactly("1=", "2=" + latin("😀\uFFFD"));
  }

  @Test
  void aStringMayPassTheParsersDefaultLimit() throws IOException {
    assertThat(read("{'t':'" + "a".repeat(20_000_001) + "'}").get(0).length())
        .isEqualTo(20_000_003);
  }

  @Test
  void aFieldMayBeNestedAndAKeyWithADotWins() throws IOException {
    String file =
        """
        {'c':'no','a':{'c':'no','b':{'c':'deep'}},'x':{'a':{'b':{'c':'no'}}}}
        {'a':{'b':{'c':[]}},'a.b.c':'top'}
        {'a.b.c':'top','a':{'b':{'c':'no'}}}
        {'a.b':{'c':'mixed'}}
        """;
    assertThat(read(file, "a.b.c")).containsExactly("1=deep", "2=top", "3=top", "4=mixed");
    assertThatIOException()
        .isThrownBy(() -> read("{'a':{'b':1},'c':2}", "a.x"))
        .withMessageContaining("no field 'a.x' among [a.b, c]");
  }

  @Test
  void numbersAreAsTheyAreWritten() throws IOException {
    assertThat(read("{'t':404}\n{'t':-1.50E+3}\n{'t':12345678901234567890123}\n{'t':true}"))
        .containsExactly("1=404", "2=-1.50E+3", "3=12345678901234567890123", "4=true");
  }

  @Test
  void severalFieldsAreLinesInTheOrderAskedFor() throws IOException {
    String file = "{'b':{'c':2},'a':'x'}\n{'b':{'c':3}}\n{'a':'y','b':null}";
    assertThat(read(file, "a", "b.c")).containsExactly("1=x\n2", "2=\n3", "3=y\n");
    assertThat(read("", "a", "b")).isEmpty();
    assertThatIOException()
        .isThrownBy(() -> read(file, "a", "b.c", "typo"))
        .withMessageContaining("no record has the field 'typo'");
  }

  @Test
  void theLimitOfNestingIsStatedAndKeysHaveNone() throws IOException {
    assertThat(read("{'" + "k".repeat(60_000) + "':1,'t':'a'}")).containsExactly("1=a");
    assertThat(read("{'t':'a','x':" + "[".repeat(999) + "]".repeat(999) + "}")).hasSize(1);
    assertThatIOException()
        .isThrownBy(() -> read("{'t':'a','x':" + "[".repeat(1000) + "]".repeat(1000) + "}"))
        .withMessageStartingWith("line 1: nested deeper than the limit of 1000 levels");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "{'a':1,'b':2}|no field 't' among [a, b]",
        "{'t':{'a':1}}|is an object",
        "{'t':['a']}|is an array",
        "{'t':'a','t':'b'}|twice",
        "{'t':'a'}{'t':'b'}|more follows",
        "['a']|not a JSON object",
        "{'t':'a'|not valid JSON",
        "{'t':'a|not valid JSON",
        "text|not valid JSON"
      })
  void aBadRecordIsAnErrorWithItsLine(String record, String words) {
    assertThatIOException()
        .isThrownBy(() -> read("{'t':''}\n\n" + record + "\n"))
        .withMessageStartingWith("line 3: ")
        .withMessageContaining(words);
  }

  private static List<String> read(String file, String... fields) throws IOException {
    byte[] bytes = file.replace('\'', '"').getBytes(UTF_8);
    return Archives.unpack(
        JsonRecords.unpacker(List.of(fields.length == 0 ? new String[] {"t"} : fields)),
        new ByteArrayInputStream(bytes));
  }

  private static String latin(String text) {
    return new String(text.getBytes(UTF_8), ISO_8859_1);
  }
}
