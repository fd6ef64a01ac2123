package org.rankstat.catalog;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rankstat.options.Names;

/** The type of an option. Given values are as in JSON: Boolean, BigDecimal, String or List. */
final class OptionType {
  private final Class<?> scalar;
  private final boolean list;

  OptionType(Type type) {
    Type element = type;
    if (type instanceof ParameterizedType generic && generic.getRawType().equals(List.class)) {
      element = generic.getActualTypeArguments()[0];
    }
    list = !element.equals(type);
    scalar = element instanceof Class<?> known ? known : Object.class;
  }

  boolean isList() {
    return list;
  }

  /** What the option takes, to follow "must be". */
  String description() {
    return list ? "a list, each item " + scalarDescription() : scalarDescription();
  }

  private String scalarDescription() {
    if (isBoolean()) {
      return "true or false";
    } else if (isInt() || isLong()) {
      return "a whole number";
    } else if (isDouble()) {
      return "a number";
    } else if (scalar.isEnum()) {
      return "one of " + String.join(", ", constantNames());
    }
    return scalar == String.class ? "text" : "of a type that rankstat cannot set";
  }

  /** The value that command-line text stands for. Semicolons separate the items of a list. */
  Object parse(String text) {
    return list
        ? Arrays.stream(text.split(";", -1)).map(item -> parseScalar(item.strip())).toList()
        : parseScalar(text);
  }

  private Object parseScalar(String text) {
    if (isBoolean() && (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false"))) {
      return Boolean.valueOf(text);
    }
    try {
      return isInt() || isLong() || isDouble() ? new BigDecimal(text) : text;
    } catch (NumberFormatException notANumber) {
      return text; // which convert refuses
    }
  }

  /** The value in this type, or null if it does not fit. One item may stand for a list. */
  @Nullable Object convert(Object given) {
    if (!list) {
      return convertScalar(given);
    }
    List<Object> items = new ArrayList<>();
    for (Object item : given instanceof List<?> many ? many : List.of(given)) {
      Object converted = convertScalar(item);
      if (converted == null) {
        return null;
      }
      items.add(converted);
    }
    return List.copyOf(items);
  }

  private @Nullable Object convertScalar(Object given) {
    if (given instanceof BigDecimal number) {
      return convertNumber(number);
    }
    if (scalar.isEnum()) {
      int index = constantNames().indexOf(given.toString());
      return index < 0 ? null : scalar.getEnumConstants()[index];
    }
    boolean fits =
        given instanceof Boolean ? isBoolean() : given instanceof String && scalar == String.class;
    return fits ? given : null;
  }

  private @Nullable Object convertNumber(BigDecimal number) {
    try {
      if (isInt()) {
        return number.intValueExact();
      } else if (isLong()) {
        return number.longValueExact();
      }
    } catch (ArithmeticException fractionOrTooLarge) {
      return null;
    }
    return isDouble() && Double.isFinite(number.doubleValue()) ? number.doubleValue() : null;
  }

  private List<String> constantNames() {
    return Arrays.stream(scalar.getEnumConstants()).map(c -> Names.of((Enum<?>) c)).toList();
  }

  private boolean isBoolean() {
    return scalar == boolean.class || scalar == Boolean.class;
  }

  private boolean isInt() {
    return scalar == int.class || scalar == Integer.class;
  }

  private boolean isLong() {
    return scalar == long.class || scalar == Long.class;
  }

  private boolean isDouble() {
    return scalar == double.class || scalar == Double.class;
  }
}
