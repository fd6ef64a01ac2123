package org.rankstat.runtime.internal.config;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rankstat.api.InputException;
import org.rankstat.catalog.OptionException;
import org.rankstat.options.ItemException;
import org.rankstat.options.Names;
import org.rankstat.options.Numeral;
import org.rankstat.options.ValueType;
import org.rankstat.options.Words;

/** A JSON value that knows its place in the config, so that every error can give it. */
final class ConfigNode {
  private final String source;
  private final String path;
  private final int line;
  private final @Nullable Object value;

  record Members(Map<String, ConfigNode> byKey) {}

  record Items(List<ConfigNode> nodes) {}

  /** The value is Members, Items, a Numeral, a String, a Boolean or null. */
  ConfigNode(String source, String path, int line, @Nullable Object value) {
    this.source = source;
    this.path = path;
    this.line = line;
    this.value = value;
  }

  InputException error(String message) {
    return new InputException(place() + message);
  }

  private String place() {
    return source + ", line " + line + ", at " + path + ": ";
  }

  /** Runs code that knows nothing of configs, and gives its errors this place. */
  <T> T placing(Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException e) {
      ConfigNode culprit =
          e instanceof ItemException item
              ? items().get(item.index())
              : e instanceof OptionException fault && isObject()
                  ? find(fault.option()).orElse(this)
                  : this;
      throw new InputException(culprit.place() + e.getMessage(), e);
    }
  }

  InputException expected(String wanted) {
    return error(String.valueOf(ValueType.expected(wanted, plain()).getMessage()));
  }

  /** The value without places. */
  @Nullable Object plain() {
    if (value instanceof Items items) {
      return items.nodes().stream().map(ConfigNode::plain).toList();
    }
    return value instanceof Members members ? members.byKey() : value;
  }

  boolean isObject() {
    return value instanceof Members;
  }

  boolean isList() {
    return value instanceof Items;
  }

  boolean isText() {
    return value instanceof String;
  }

  Map<String, ConfigNode> members() {
    if (value instanceof Members members) {
      return members.byKey();
    }
    throw expected("an object");
  }

  /** Refuses any other key. */
  void allow(List<String> keys) {
    members()
        .forEach(
            (key, member) -> {
              if (!keys.contains(key)) {
                throw member.error(Names.unknown("key", key, keys));
              }
            });
  }

  Optional<ConfigNode> find(String key) {
    return Optional.ofNullable(members().get(key));
  }

  /** Whichever of two keys is given; both is an error. */
  Optional<ConfigNode> findEither(String key, String other) {
    if (find(key).isPresent() && find(other).isPresent()) {
      throw get(other).error("Give either \"" + key + "\" or \"" + other + "\", not both.");
    }
    return find(key).or(() -> find(other));
  }

  ConfigNode get(String key) {
    return find(key).orElseThrow(() -> missing(key));
  }

  InputException missing(String key) {
    return error("The key \"" + key + "\" is missing. Add it.");
  }

  /** The items of a list, which may be empty. */
  List<ConfigNode> items() {
    if (value instanceof Items items) {
      return items.nodes();
    }
    throw expected("a list");
  }

  /** The items of a list that has some, or else this one value. */
  List<ConfigNode> oneOrMore() {
    if (isList() && items().isEmpty()) {
      throw error("The list is empty. Give at least one item.");
    }
    return isList() ? items() : List.of(this);
  }

  String text() {
    if (value instanceof String text) {
      return text;
    }
    throw expected("text in double quotes");
  }

  /** The note that an object may have; otherwise empty. */
  String description() {
    return find("description").map(ConfigNode::text).orElse("");
  }

  /** Text for headings and labels. */
  String name() {
    String name = text();
    if (name.isBlank() || name.length() > 200 || name.chars().anyMatch(Character::isISOControl)) {
      throw expected("one line of 1 to 200 characters");
    }
    return name;
  }

  /** Text, or a number as it is spelled. */
  String word() {
    return value instanceof Numeral number ? number.text() : text();
  }

  /** A path relative to the config's folder. */
  Path pathFrom(Path folder) {
    try {
      if (text().isBlank()) {
        throw expected("a path");
      }
      return folder.resolve(text());
    } catch (InvalidPathException e) {
      throw error("This is not a path: " + e.getReason() + ".");
    }
  }

  BigDecimal decimal() {
    if (value instanceof Numeral number) {
      return number.value();
    }
    throw expected("a number");
  }

  double number() {
    return decimal().doubleValue();
  }

  int integer(int min, int max) {
    if (value instanceof Numeral number
        && number.value().stripTrailingZeros().scale() <= 0
        && number() >= min
        && number() <= max) {
      return number.value().intValue();
    }
    throw expected("a whole number from " + min + " to " + max);
  }

  <E extends Enum<E>> E choice(Class<E> type, String kind) {
    E[] constants = type.getEnumConstants();
    List<String> names = Arrays.stream(constants).map(Words::of).toList();
    return constants[names.indexOf(oneOf(kind, names))];
  }

  String oneOf(String kind, List<String> names) {
    if (!names.contains(text())) {
      throw error(Names.unknown(kind, text(), names));
    }
    return text();
  }

  /** The value as an option takes it. */
  Object option() {
    if (value instanceof Items items) {
      return items.nodes().stream().map(ConfigNode::option).toList();
    } else if (value == null || isObject()) {
      throw expected("the value of an option");
    }
    return value instanceof Numeral number ? number.value() : value;
  }
}
