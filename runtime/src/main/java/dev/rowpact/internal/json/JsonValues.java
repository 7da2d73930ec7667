package dev.rowpact.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import dev.rowpact.format.FormatInput;
import dev.rowpact.internal.types.Decimals;
import dev.rowpact.spi.ListView;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.CodingErrorAction;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writes values as JSON, or as the plain text of one cell. */
public final class JsonValues {
    private static final JsonFactory UNLIMITED = factory(Integer.MAX_VALUE, Integer.MAX_VALUE);

    private JsonValues() {}

    /** A factory whose only limits are ours. */
    public static JsonFactory factory(int maxDepth, int maxLength) {
        return JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(maxDepth)
                        .maxStringLength(maxLength)
                        .maxNameLength(maxLength)
                        .maxNumberLength(maxLength)
                        .build())
                .streamWriteConstraints(com.fasterxml.jackson.core.StreamWriteConstraints.builder()
                        .maxNestingDepth(Integer.MAX_VALUE)
                        .build())
                .enable(com.fasterxml.jackson.core.json.JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .disable(com.fasterxml.jackson.core.StreamReadFeature.AUTO_CLOSE_SOURCE)
                .disable(JsonFactory.Feature.CHARSET_DETECTION)
                .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
                .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
                .build();
    }

    static JsonGenerator generator(Writer out) throws IOException {
        return UNLIMITED.createGenerator(out);
    }

    public static String plainText(Object value) {
        if (value instanceof BigDecimal decimal && Math.abs(decimal.scale()) <= 100) {
            return decimal.toPlainString();
        }
        if (value instanceof LocalDateTime time) {
            return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time);
        }
        if (value instanceof LocalTime time) {
            return DateTimeFormatter.ISO_LOCAL_TIME.format(time);
        }
        if (value instanceof OffsetDateTime time) {
            return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time);
        }
        return value instanceof Enum<?> constant ? constant.name() : value.toString();
    }

    public static String write(Object value, int maxDepth) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = generator(text)) {
            write(value, json, maxDepth, maxDepth);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** Writes a value with no list or map in it. NaN and the infinities become strings, as JSON has no words for them. */
    public static void writeScalar(@Nullable Object value, JsonGenerator json) throws IOException {
        if (value == null) {
            json.writeNull();
        } else if (value instanceof Boolean flag) {
            json.writeBoolean(flag);
        } else if (value instanceof Number && Decimals.isPlain(value.toString())) {
            json.writeNumber(plainText(value));
        } else {
            json.writeString(value instanceof byte[] bytes ? strictText(bytes) : plainText(value));
        }
    }

    static IOException tooDeep(int maxDepth) {
        return FormatInput.pastLimit("a value is nested deeper than", maxDepth, "level", "--max-depth");
    }

    /** Copies the value that the parser is at, with its numbers as they were written. */
    static void copy(JsonParser from, JsonGenerator to) throws IOException {
        int open = 0;
        do {
            JsonToken token = from.currentToken();
            open += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
            if (token.isNumeric()) {
                to.writeNumber(from.getText());
            } else {
                to.copyCurrentEvent(from);
            }
        } while (open > 0 && from.nextToken() != null);
    }

    /** Bytes are text. */
    private static @Nullable Object listIfArray(@Nullable Object value) {
        return value != null && value.getClass().isArray() && !(value instanceof byte[]) ? ListView.of(value) : value;
    }

    private static void write(@Nullable Object given, JsonGenerator json, int levelsLeft, int maxDepth)
            throws IOException {
        Object value = given instanceof Optional<?> optional ? optional.orElse(null) : listIfArray(given);
        if (!(value instanceof Map || value instanceof Collection)) {
            writeScalar(value, json);
        } else if (levelsLeft == 0) {
            throw tooDeep(maxDepth);
        } else if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                json.writeFieldName(
                        entry.getKey() instanceof byte[] bytes
                                ? strictText(bytes)
                                : entry.getKey() == null ? "null" : plainText(entry.getKey()));
                write(entry.getValue(), json, levelsLeft - 1, maxDepth);
            }
            json.writeEndObject();
        } else {
            json.writeStartArray();
            for (Object item : (Collection<?>) value) {
                write(item, json, levelsLeft - 1, maxDepth);
            }
            json.writeEndArray();
        }
    }

    /** Bytes that are not UTF-8 become a lone surrogate, which reading then reports. */
    private static String strictText(byte[] bytes) throws IOException {
        return UTF_8.newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .replaceWith("\uDFFF")
                .decode(ByteBuffer.wrap(bytes))
                .toString();
    }

    /** A generator that puts nothing between the values at the top, and leaves the stream open. */
    public static JsonGenerator linesGenerator(OutputStream out) throws IOException {
        return generator(new OutputStreamWriter(out, UTF_8)).setRootValueSeparator(null);
    }

    /** Writes the keys and values of an object into the one that is being written. */
    public static void copyFields(String object, JsonGenerator to) throws IOException {
        try (JsonParser from = UNLIMITED.createParser(object)) {
            from.nextToken();
            for (String key = from.nextFieldName(); key != null; key = from.nextFieldName()) {
                to.writeFieldName(key);
                from.nextToken();
                copy(from, to);
            }
        }
    }
}
