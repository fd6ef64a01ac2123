package org.rankstat.datafiles;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.rankstat.api.InputException;

/** Checks a request's options, and gives their meaning. */
final class RequestRules {
  private RequestRules() {}

  static void check(DataRequest request) {
    if (request.columns.isEmpty()) {
      checkLongForm(request);
    } else {
      checkWideForm(request);
    }
    if (!request.exclude.isEmpty() && !request.allValues) {
      throw new InputException(
          request.option("exclude") + " needs " + request.option("all-values") + ".");
    }
    for (String name : request.columnNames()) {
      if (Text.strip(name).isEmpty()) {
        throw new InputException("A column name in the options is empty. Look for a stray comma.");
      }
    }
    if (request.headerRow != null
        && (request.headerRow < 1 || request.headerRow > Limits.HEADER_ROW)) {
      throw new InputException(
          request.option("header-row")
              + " is from 1 to "
              + Limits.HEADER_ROW
              + ", not "
              + request.headerRow
              + ".");
    }
    decimalMark(request);
    delimiter(request);
    charset(request);
  }

  private static void checkLongForm(DataRequest request) {
    if (request.group == null || (request.values.isEmpty() && !request.allValues)) {
      throw new InputException(
          "Say which columns of "
              + request.name
              + " to test: "
              + request.option("value")
              + " (or "
              + request.option("all-values")
              + ") with "
              + request.option("group")
              + " if each row has a group label, or "
              + request.option("columns")
              + " if each sample has its own column.");
    }
    if (request.allValues && !request.values.isEmpty()) {
      throw new InputException(
          "Give "
              + request.option("value")
              + " or "
              + request.option("all-values")
              + ", not both.");
    }
    if (!request.groups.isEmpty()
        && (request.groups.size() != 2
            || Text.clean(request.groups.get(0)).equals(Text.clean(request.groups.get(1))))) {
      throw new InputException(
          request.option("groups")
              + " takes two different labels, not "
              + Text.list(request.groups)
              + ".");
    }
  }

  private static void checkWideForm(DataRequest request) {
    if (request.columns.size() != 2) {
      throw new InputException(
          request.option("columns")
              + " takes two columns, one for each sample, not "
              + Text.list(request.columns)
              + ".");
    }
    refuseInWideForm(request, "value", !request.values.isEmpty());
    refuseInWideForm(request, "all-values", request.allValues);
    refuseInWideForm(request, "group", request.group != null);
    refuseInWideForm(request, "groups", !request.groups.isEmpty());
    refuseInWideForm(request, "count", request.count != null);
  }

  private static void refuseInWideForm(DataRequest request, String option, boolean given) {
    if (given) {
      throw new InputException(
          request.option(option)
              + " is for rows with group labels, and "
              + request.option("columns")
              + " for samples in two columns. Give only one of them.");
    }
  }

  /** The decimal mark that was asked for, or 0. */
  static char decimalMark(DataRequest request) {
    if (request.decimal == null) {
      return 0;
    }
    return switch (Text.fold(request.decimal)) {
      case "point", "dot", "." -> '.';
      case "comma", "," -> ',';
      default ->
          throw new InputException(
              request.option("decimal")
                  + " is point or comma, not "
                  + Text.quote(request.decimal)
                  + ".");
    };
  }

  /** The delimiter that was asked for, or 0. */
  static char delimiter(DataRequest request) {
    String given = request.delimiter;
    if (given == null) {
      return 0;
    }
    if (given.length() == 1 && "\"\r\n\0".indexOf(given.charAt(0)) < 0) {
      return given.charAt(0);
    }
    return switch (Text.fold(given)) {
      case "comma" -> ',';
      case "semicolon" -> ';';
      case "tab", "\\t" -> '\t';
      case "space" -> ' ';
      default ->
          throw new InputException(
              request.option("delimiter")
                  + " is comma, semicolon, tab, space or one character other than a quote, not "
                  + Text.quote(given)
                  + ".");
    };
  }

  static @Nullable Charset charset(DataRequest request) {
    if (request.encoding == null) {
      return null;
    }
    try {
      return Charset.forName(request.encoding);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          request.option("encoding")
              + " "
              + Text.quote(request.encoding)
              + " is unknown. Use a name such as UTF-8, windows-1250 or Shift_JIS.",
          e);
    }
  }
}
