package org.rankstat.runtime.internal.config;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rankstat.api.InputException;
import org.rankstat.datafiles.TextDecoder;
import org.rankstat.options.Names;
import org.rankstat.options.Numeral;

/** Turns the text of a config into nodes, within limits of size and depth. */
final class ConfigText {
  static final int MAX_BYTES = 1 << 20;
  static final int MAX_DEPTH = 16;

  /** Keeps arithmetic on a number such as 1e999999999 from taking all memory. */
  private static final int MAX_EXPONENT = 300;

  private final String source;
  private final JsonParser parser;

  private ConfigText(String source, JsonParser parser) {
    this.source = source;
    this.parser = parser;
  }

  static ConfigNode read(Path file) {
    StringWriter text = new StringWriter();
    try (InputStream stream = Files.newInputStream(file)) {
      byte[] bytes = stream.readNBytes(MAX_BYTES + 1);
      checkSize(file.toString(), bytes.length);
      try (Reader reader = TextDecoder.open(new ByteArrayInputStream(bytes))) {
        reader.transferTo(text);
      }
    } catch (NoSuchFileException e) {
      throw new InputException("The config " + file + " does not exist. Check the path.", e);
    } catch (IOException e) {
      throw new InputException(
          "Cannot read the config " + file + " (" + e.getMessage() + "). Name a JSON file.", e);
    }
    return parse(file.toString(), text.toString());
  }

  static ConfigNode parse(String source, String text) {
    checkSize(source, text.length());
    String json = text.startsWith("\uFEFF") ? text.substring(1) : text;
    try (JsonParser parser = new JsonFactory().createParser(json)) {
      return new ConfigText(source, parser).document();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void checkSize(String source, int size) {
    if (size > MAX_BYTES) {
      throw new InputException(
          source
              + " is larger than the limit of 1 MiB for a config. Put its data in a file of"
              + " their own, or split it.");
    }
  }

  private ConfigNode document() throws IOException {
    try {
      if (parser.nextToken() == null) {
        throw new InputException(
            source + " is empty. A config is a JSON object with \"comparisons\" or \"analyses\".");
      }
      ConfigNode root = node("$", 1);
      if (parser.nextToken() != null) {
        throw fault(
            parser.currentTokenLocation(), "More follows the end of the config. Remove it.");
      }
      return root;
    } catch (JsonProcessingException e) {
      JsonLocation place = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
      throw fault(place, "Malformed JSON. " + reason(e));
    }
  }

  /** Jackson's reason, without its advice to programmers. */
  private static String reason(JsonProcessingException e) {
    String message = e.getOriginalMessage();
    if (e instanceof JsonEOFException || message.contains("end-of-input")) {
      return "It ends too early. Close every quote, bracket and brace.";
    } else if (message.contains("comment")) {
      return "JSON has no comments. Remove this one, or use the key \"description\".";
    } else if (message.contains("character escape")) {
      return "A backslash starts an escape. In a path, write / or \\\\ instead.";
    }
    return message.replaceFirst("(?s)(: enable `| \\(for \\w+ starting at|, from `).*", "")
        + ". Look for a missing or extra comma, quote or bracket here.";
  }

  private ConfigNode node(String path, int depth) throws IOException {
    JsonLocation start = parser.currentTokenLocation();
    if (depth > MAX_DEPTH) {
      throw fault(start, "Nested deeper than the limit of " + MAX_DEPTH + " levels. Flatten it.");
    }
    Object value =
        switch (parser.currentToken()) {
          case START_OBJECT -> members(path, depth);
          case START_ARRAY -> items(path, depth);
          case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> numeral(start);
          case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
          case VALUE_STRING -> parser.getText();
          default -> null;
        };
    return new ConfigNode(source, path, start.getLineNr(), value);
  }

  private ConfigNode.Members members(String path, int depth) throws IOException {
    Map<String, ConfigNode> members = new LinkedHashMap<>();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String key = parser.currentName();
      String memberPath = path + "." + Names.shorten(key);
      if (members.containsKey(key)) {
        throw fault(parser.currentTokenLocation(), "Duplicate key " + memberPath + ". Keep one.");
      }
      parser.nextToken();
      members.put(key, node(memberPath, depth + 1));
    }
    return new ConfigNode.Members(members);
  }

  private ConfigNode.Items items(String path, int depth) throws IOException {
    List<ConfigNode> items = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(node(path + "[" + items.size() + "]", depth + 1));
    }
    return new ConfigNode.Items(items);
  }

  private Numeral numeral(JsonLocation start) throws IOException {
    String text = parser.getText();
    String refusal =
        "The number "
            + Names.shorten(text)
            + " is out of range. Its exponent may be from -"
            + MAX_EXPONENT
            + " to "
            + MAX_EXPONENT
            + ".";
    BigDecimal value;
    try {
      value = new BigDecimal(text);
    } catch (NumberFormatException exponentOverflows) {
      throw fault(start, refusal);
    }
    if (Math.abs(value.precision() - 1L - value.scale()) > MAX_EXPONENT) {
      throw fault(start, refusal);
    }
    return new Numeral(text, value);
  }

  private InputException fault(JsonLocation place, String message) {
    return new InputException(
        source
            + ", line "
            + place.getLineNr()
            + ", column "
            + place.getColumnNr()
            + ": "
            + message);
  }
}
