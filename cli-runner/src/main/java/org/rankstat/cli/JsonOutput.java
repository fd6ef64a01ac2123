package org.rankstat.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.rankstat.analysis.FindingJson;

/** Results as JSON. */
final class JsonOutput {
  private JsonOutput() {}

  /** Writes one JSON value. */
  @FunctionalInterface
  interface Content {
    void write(JsonGenerator json) throws IOException;
  }

  static void print(Console console, Content content) throws IOException {
    JsonGenerator json = new JsonFactory().createGenerator(console.out());
    json.setCharacterEscapes(new ControlEscapes());
    json.setPrettyPrinter(FindingJson.layout());
    content.write(json);
    json.writeRaw('\n');
    json.flush();
  }

  /** JSON itself allows some control characters raw, but a terminal would obey them. */
  private static final class ControlEscapes extends CharacterEscapes {
    private static final long serialVersionUID = 1;
    private static final int DELETE = 0x7F;

    @Override
    public int[] getEscapeCodesForAscii() {
      int[] escapes = standardAsciiEscapesForJSON();
      escapes[DELETE] = ESCAPE_STANDARD;
      return escapes;
    }

    @Override
    public @Nullable SerializableString getEscapeSequence(int c) {
      return Printable.isControl(c) ? new SerializedString(Printable.code((char) c)) : null;
    }
  }
}
