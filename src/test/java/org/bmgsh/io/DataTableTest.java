package org.bmgsh.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DataTableTest {
  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void aColumnIsTypedOnlyIfAllItsCellsAre() throws IOException {
    DataTable table =
        DataTable.read(
            file(
                "t.csv",
                "My results\nname;k;rate;ok\n007;1;0,5;TRUE\n12;NA;1,25;false\n'=x;3;;\n"));
    assertThat(table.column("name")).containsExactly("007", "12", "=x");
    assertThat(table.column("k")).containsExactly(1L, null, 3L);
    assertThat(table.column("rate")).containsExactly(0.5, 1.25, null);
    assertThat(table.column("ok")).containsExactly(true, false, null);
    assertThat(table.where("rate>0.5").column("name")).containsExactly("12");
    assertThat(table.sortedBy("ok").column("name")).containsExactly("12", "007", "=x");
  }

  @Test
  void whatIsWrittenIsReadBack() {
    List<Map<String, Object>> rows =
        List.of(
            Map.of("a b", "x, \"y\"", "n", 1.0e-7, "k", 1234567890123L),
            Map.of("a b", "=1+1", "n", 1.234, "k", -2L),
            Map.of("a b", "#1", "n", 2.0, "k", 0L));
    DataTable table = DataTable.of(List.of("a b", "n", "k"), rows);
    for (String name : List.of("t.csv", "t.tsv")) {
      table.write(folder.resolve(name));
      assertThat(DataTable.read(folder.resolve(name))).isEqualTo(rows);
    }
  }

  @Test
  void aStrayTextAmongNumbersIsNamed() throws IOException {
    List<String> warnings = new ArrayList<>();
    DataTable.read(List.of(file("t.csv", "k,x\n1,2\n2,#DIV/0!\n3,4\n")), warnings::add);
    assertThat(warnings).singleElement().asString().contains("column x", "row 2", "#DIV/0!");
  }

  @Test
  void filesJoinByTheNamesOfTheirColumns() throws IOException {
    List<Path> parts =
        List.of(file("1.tsv", "a\tb\n1\t2\na\tb\n3\t4\n"), file("2.csv", "b,a\n6,5\n"));
    assertThat(DataTable.read(parts, warning -> {}).column("a")).containsExactly(1L, 3L, 5L);
    List<Path> others = List.of(parts.get(0), file("3.csv", "a,c\n1,2\n"));
    assertThatThrownBy(() -> DataTable.read(others, warning -> {}))
        .hasMessageContaining("3.csv, line 1");
    Path bare = file("4.csv", "1,2\n3,4\n");
    assertThatThrownBy(() -> DataTable.read(bare)).hasMessageContaining("needs a header");
  }

  /** The bounds are those of printed tables of Student's distribution. */
  @ParameterizedTest
  @CsvSource({"1,12.706", "2,4.303", "3,3.182", "4,2.776", "9,2.262", "30,2.042", "1000,1.962"})
  void numbersGetStudentsInterval(int degrees, double bound) {
    int n = degrees + 1;
    Estimate estimate = Estimate.of(IntStream.rangeClosed(1, n).boxed().toList());
    double error = Math.sqrt((n + 1) / 12.0);
    assertThat(estimate.mean()).isEqualTo((n + 1) / 2.0);
    assertThat((estimate.high() - estimate.mean()) / error).isCloseTo(bound, within(0.001));
    assertThat((estimate.mean() - estimate.low()) / error).isCloseTo(bound, within(0.001));
  }

  /** Wilson's bounds are the shares p from which the mean is 1.96 standard errors away. */
  @Test
  void yesAndNoGetWilsonsInterval() {
    Estimate some = Estimate.of(IntStream.range(0, 20).mapToObj(i -> i < 3).toList());
    for (double p : List.of(some.low(), some.high())) {
      assertThat(Math.abs(0.15 - p) / Math.sqrt(p * (1 - p) / 20)).isCloseTo(1.96, within(0.001));
    }
    Estimate all = Estimate.of(Arrays.asList(true, null, true));
    assertThat(all.count()).isEqualTo(2);
    assertThat(all.high()).isEqualTo(1);
    assertThat(all.low()).isCloseTo(2 / (2 + 1.96 * 1.96), within(0.001));
    assertThat(Estimate.of(List.of(5)).low()).isNaN();
  }
}
