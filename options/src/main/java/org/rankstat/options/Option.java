package org.rankstat.options;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The one declaration of an option. Its flag, help, completion, config key and schema entry follow
 * from it, and {@link OptionValues} carries its value.
 */
public final class Option<T> {
  private final String flag;
  private final String label;
  private final ValueType<T> type;
  private final @Nullable T usual;
  private final String help;
  private final String keyHelp;

  private Option(
      String flag,
      String label,
      ValueType<T> type,
      @Nullable T usual,
      String help,
      String keyHelp) {
    this.flag = flag;
    this.label = label;
    this.type = type;
    this.usual = usual;
    this.help = help;
    this.keyHelp = keyHelp;
  }

  /** An option whose flag is such as "--header-row". The label stands for its value in help. */
  public static <T> Option<T> of(String flag, String label, ValueType<T> type, String help) {
    return new Option<>(flag, label, type, type.whenAbsent(), help, help);
  }

  /** A flag without a value, and a key that is true or false. */
  public static Option<Boolean> toggle(String flag, String help) {
    return of(flag, "", ValueTypes.TOGGLE, help);
  }

  /** The path that a command takes without a flag. The key of "FILE" is "file". */
  public static Option<Path> argument(String label, String help) {
    return of(label, label, ValueTypes.PATH, help);
  }

  public Option<T> withDefault(T value) {
    return new Option<>(flag, label, type, value, help, keyHelp);
  }

  /** For a key that the flag's help would not describe. */
  public Option<T> withKeyHelp(String text) {
    return new Option<>(flag, label, type, usual, help, text);
  }

  /** The name on the command line. An argument's has no hyphen in front. */
  public String flag() {
    return flag;
  }

  /** The name in a config: --header-row is headerRow. */
  public String key() {
    StringBuilder key = new StringBuilder();
    for (String word : flag.toLowerCase(Locale.ROOT).split("-", -1)) {
      key.append(key.isEmpty() ? word : Character.toUpperCase(word.charAt(0)) + word.substring(1));
    }
    return key.toString();
  }

  /** Empty for a toggle. */
  public String label() {
    return label;
  }

  public String help() {
    return help;
  }

  public ValueType<T> type() {
    return type;
  }

  /** The key's entry in a JSON schema. */
  public Map<String, Object> schema() {
    Map<String, Object> schema = ValueType.object("description", keyHelp);
    schema.putAll(type.schema());
    return schema;
  }

  @Nullable T usual() {
    return usual;
  }
}
