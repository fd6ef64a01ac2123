package org.rankstat.datafiles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rankstat.datafiles.Reading.describe;
import static org.rankstat.datafiles.Reading.longForm;
import static org.rankstat.datafiles.Reading.read;
import static org.rankstat.datafiles.Reading.refused;
import static org.rankstat.datafiles.Reading.text;
import static org.rankstat.datafiles.Reading.warnings;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ColumnsTest {
  private static DataRequest all(String table) {
    return text(table).allValues(true).group("g");
  }

  @Test
  void anUnknownColumnListsTheHeader() {
    refused(
        text("A title\nlength;supp\n1;a\n").values(List.of("lenght")).group("supp"),
        "no column \"lenght\"",
        "Did you mean \"length\"",
        "Row 2 has \"length\", \"supp\"");
    refused(all("v,g\n1,a\n2,b\n").exclude(List.of("w")), "no column \"w\"");
  }

  @Test
  void namesMustPickOneColumnEach() {
    refused(longForm("v,g,v\n1,a,2\n"), "columns 1 and 3", "Rename");
    assertThat(read(longForm("V,g,v\n1,a,2\n3,b,4\n"))).isEqualTo("a[2] b[4]");
    refused(longForm("v,g\n1,a\n").by("G"), "--group", "--by");
    refused(text("v,g\n1,2\n").columns(List.of("v", "v")), "Name each column once");
  }

  @Test
  void wideFormCountsTheBlanksOfTheShorterColumn() {
    assertThat(read(text("b,a\n1,2\n3,\n").columns(List.of("b", "a")))).isEqualTo("b[1 3] a[2] -1");
    refused(text("b,a\n1,\n").columns(List.of("b", "a")), "Column \"a\" is empty");
    assertThat(read(text("a,b,s\n1,2,q\n3,4,p\n").columns(List.of("a", "b")).by("s")))
        .isEqualTo("p: a[3] b[4] | q: a[1] b[2]");
  }

  @Test
  void allValuesSkipsTextAndRowNamesAndGivesReasonsForTheRest() {
    String table = ",name,v,g,empty,dirty,v,\n1,Al,1,a,,x,5,9\n2,Bo,2,b,NA,3,6,9\n";
    DataSet data = DataFiles.read(all(table));
    assertThat(data.pairs())
        .extracting(NamedSamples::column)
        .containsExactly("v", "empty", "dirty", "v (column 7)");
    assertThat(describe(data.pairs().get(0))).isEqualTo("a[1] b[2]");
    assertThat(data.pairs().get(1).problem()).contains("is empty");
    assertThat(data.pairs().get(2).problem()).contains("row 2, column \"dirty\"");
    assertThat(describe(data.pairs().get(3))).isEqualTo("a[5] b[6]");
    assertThat(String.join(" ", data.warnings())).contains("\"name\"", "number 8");
    refused(all("name,g\nAl,a\nBo,b\n"), "no column of numbers");
  }

  @Test
  void identifiersAreFlaggedAndCanBeExcluded() {
    String table = "ID,v,g\n7,1,a\n9,2,b\n";
    assertThat(DataFiles.read(all(table)).pairs().get(0).warnings())
        .singleElement()
        .asString()
        .contains("--exclude");
    assertThat(read(all(table).exclude(List.of("id")))).isEqualTo("a[1] b[2]");
  }

  @Test
  void namedColumnsMayBeEmptyInABatchButNeverHoldText() {
    assertThat(read(text("v,w,g\n1,1,a\n,2,b\n").values(List.of("w", "v")).group("g")))
        .startsWith("a[1] b[2] | Group \"b\" is empty");
    refused(longForm("v,g\n1,a\n,b\n"), "Group \"b\" is empty", "column \"v\"");
    refused(
        text("v,w,g\n1,1,a\nx,2,b\n").values(List.of("w", "v")).group("g"), "row 3, column \"v\"");
  }

  @Test
  void subsetsAreSortedAndAnEmptyOneGetsItsReason() {
    String table = "v,g,s\n1,a,10\n2,b,10\n3,b,9\n4,a,9.0\n5,a,11\n6,b,\nNA,b,9\n";
    assertThat(read(longForm(table).by("s")))
        .startsWith("9: a[4] b[3] -1 | 10: a[1] b[2] | 11: Group \"b\" is empty in subset \"11\"");
    assertThat(String.join(" ", warnings(longForm(table).by("s"))))
        .contains("1 row without a label", "same number");
  }

  @Test
  void countsAreNeverExpanded() {
    assertThat(read(longForm("v,g,n\n1,a,1e9\n1,a,2.0\n2,b,3\n5,b,0\nNA,b,4\n").count("n")))
        .isEqualTo("a[1x1000000002] b[2x3] -4");
    assertThat(read(longForm("v,g,n\n1,a,\"1,234\"\n2,b,3\n").count("n").decimal("point")))
        .isEqualTo("a[1x1234] b[2x3]");
    refused(longForm("v,g,n\n1,a,1\n2,b,0\n").count("n"), "Group \"b\" is empty");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-1", "2.5", "", "NA", "many", "Inf", "1e16", "1,234", "1,000", "1.000"})
  void badCountsNameTheirCell(String count) {
    refused(longForm("v;g;n\n1;a;1\n2;b;" + count + "\n").count("n"), "row 3, column \"n\"");
  }

  @Test
  void optionsAreCheckedBeforeTheFile() {
    refused(text(""), "--value", "--group", "--columns");
    refused(longForm("").allValues(true), "not both");
    refused(longForm("").groups(List.of("a")), "two different labels");
    refused(longForm("").exclude(List.of("a")), "--exclude needs --all-values");
    refused(longForm("").decimal("x"), "point or comma");
    refused(longForm("").delimiter("ab"), "--delimiter");
    refused(longForm("").encoding("no such"), "--encoding");
    refused(longForm("").sheet("1"), "not a workbook");
    refused(text("").columns(List.of("a", "b")).count("n"), "--count");
    refused(text("").columns(List.of("a")), "two columns");
    refused(longForm("").headerRow(0).optionNames(name -> "<" + name + ">"), "<header-row>");
  }
}
