package org.bmgsh.io.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bmgsh.graph.BmgException;
import org.bmgsh.graph.internal.work.Work;
import org.bmgsh.io.internal.text.FormatException;
import org.bmgsh.io.internal.text.InputLimits;
import org.jspecify.annotations.Nullable;

/**
 * JSON as a tree of {@link Map}, {@link Iterable}, {@link String}, {@link Number}, {@link Boolean}
 * and null. It needs only Jackson's streaming core, which starts much faster than its data binding.
 */
public final class Json {
  private static final JsonFactory FACTORY =
      new JsonFactoryBuilder()
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
          .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
          // Python writes NaN and Infinity.
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(InputLimits.NESTING)
                  .maxStringLength(InputLimits.LINE)
                  .maxNameLength(InputLimits.WORD)
                  .build())
          .build();

  private Json() {}

  /** A tree as one line. Anything that is not one of the tree's types is written as its text. */
  public static String write(@Nullable Object tree) {
    if (tree instanceof String plain && needsNoEscape(plain)) {
      return '"' + plain + '"'; // A log hashes long lists item by item, and a generator is dear.
    }
    StringWriter text = new StringWriter();
    try {
      write(tree, text);
    } catch (IOException e) {
      throw new BmgException("This value is nested too deeply for JSON, or contains itself.", e);
    }
    return text.toString();
  }

  private static boolean needsNoEscape(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c > '~' || c == '"' || c == '\\') {
        return false;
      }
    }
    return true;
  }

  /** Writes a tree as one line, without a line end, and leaves the writer open. */
  public static void write(@Nullable Object tree, Writer out) throws IOException {
    try (JsonGenerator json = FACTORY.createGenerator(out)) {
      write(tree, json);
    }
  }

  private static void write(@Nullable Object value, JsonGenerator json) throws IOException {
    if (value == null) {
      json.writeNull();
    } else if (value instanceof Boolean truth) {
      json.writeBoolean(truth);
    } else if (value instanceof Double || value instanceof Float) {
      json.writeNumber(((Number) value).doubleValue());
    } else if (value instanceof Number number) {
      json.writeNumber(number.toString());
    } else if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        json.writeFieldName(String.valueOf(entry.getKey()));
        write(entry.getValue(), json);
      }
      json.writeEndObject();
    } else if (value instanceof Iterable<?> items && !(value instanceof Path)) {
      json.writeStartArray();
      for (Object item : items) {
        Work.checkpoint();
        write(item, json);
      }
      json.writeEndArray();
    } else {
      json.writeString(value.toString());
    }
  }

  /**
   * The tree of one JSON value: maps keep their order, whole numbers are {@link Integer}, {@link
   * Long} or {@link BigInteger}, the smallest that fits, and other numbers are {@link Double}.
   */
  public static @Nullable Object parse(String text) {
    try (JsonParser json = parser(new StringReader(text))) {
      try {
        if (json.nextToken() == null) {
          throw error("JSON", json, "There is no value.");
        }
        Object tree = value(json);
        if (json.nextToken() != null) {
          throw error("JSON", json, "Text follows the value.");
        }
        return tree;
      } catch (JsonProcessingException e) {
        throw error("JSON", json, e);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static @Nullable Object value(JsonParser json) throws IOException {
    if (json.hasToken(JsonToken.START_OBJECT)) {
      Map<String, @Nullable Object> map = new LinkedHashMap<>();
      for (String key; (key = json.nextFieldName()) != null; ) {
        json.nextToken();
        map.put(key, value(json));
      }
      return map;
    } else if (json.hasToken(JsonToken.START_ARRAY)) {
      List<@Nullable Object> list = new ArrayList<>();
      while (json.nextToken() != JsonToken.END_ARRAY) {
        list.add(value(json));
      }
      return list;
    }
    return switch (json.currentToken()) {
      case VALUE_NULL -> null;
      case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> json.getNumberValue();
      default -> json.getText();
    };
  }

  /** A streaming parser that keeps to {@link InputLimits}. */
  public static JsonParser parser(Reader in) throws IOException {
    return FACTORY.createParser(in);
  }

  /** An error at the parser's current token. */
  public static FormatException error(String file, JsonParser json, String problem) {
    JsonLocation at = json.currentTokenLocation();
    return new FormatException(file, at.getLineNr(), Math.max(1, at.getColumnNr()), problem);
  }

  /** Jackson's complaint as a located error, without its advice to programmers. */
  public static FormatException error(String file, JsonParser json, JsonProcessingException e) {
    String reason =
        e instanceof JsonEOFException
            ? "the text ends too early"
            : e.getOriginalMessage()
                .replaceAll(
                    "(?s)(, from `| \\(for \\w+ starting| \\(start marker|: enable `|: maybe a).*",
                    "");
    if (e instanceof StreamConstraintsException) {
      reason += ")";
    }
    JsonLocation at = e.getLocation() != null ? e.getLocation() : json.currentLocation();
    return new FormatException(
        file, at.getLineNr(), Math.max(1, at.getColumnNr()), "Not valid JSON: " + reason + ".");
  }
}
