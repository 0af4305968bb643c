package org.earshot.corpora.text;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/** Reads JSON objects, one a line or all in one array. */
@API(status = API.Status.INTERNAL)
public final class JsonLines {
    /** Python writes NaN for a missing number. */
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    /**
     * One object.
     *
     * @param place the file, and the line where it starts
     */
    public record Entry(String place, JsonNode object) {
        /** Its plain values as text, by key. The key {@code b} inside {@code a} is {@code a.b}. */
        public Map<String, String> values() {
            Map<String, String> values = new LinkedHashMap<>();
            gather("", object, values);
            return values;
        }

        private static void gather(String prefix, JsonNode parent, Map<String, String> values) {
            for (Map.Entry<String, JsonNode> field : parent.properties()) {
                JsonNode value = field.getValue();
                if (value.isObject()) {
                    gather(prefix + field.getKey() + ".", value, values);
                } else if (!value.isArray()) {
                    values.put(prefix + field.getKey(), text(value));
                } else if (value.valueStream().allMatch(JsonNode::isValueNode)) {
                    values.put(
                            prefix + field.getKey(),
                            value.valueStream().map(Entry::text).collect(Collectors.joining(" ")));
                }
            }
        }

        private static String text(JsonNode value) {
            return value.isNull() || (value.isDouble() && Double.isNaN(value.doubleValue()))
                    ? ""
                    : Normalizer.normalize(Line.trim(value.asText()), Normalizer.Form.NFC);
        }

        public InputException mistake(String cause) {
            return new InputException(place + ": " + cause);
        }
    }

    private JsonLines() {}

    /**
     * Reads a file.
     *
     * @throws InputException naming the line, if it holds anything else
     */
    public static List<Entry> read(Path file, TextDecoder decoder) {
        List<Entry> entries = new ArrayList<>();
        int line = 1;
        try (JsonParser parser = MAPPER.createParser(decoder.read(file))) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                line = parser.currentTokenLocation().getLineNr();
                if (token == JsonToken.START_OBJECT) {
                    entries.add(new Entry(file + ":" + line, MAPPER.readTree(parser)));
                } else if (token != JsonToken.START_ARRAY && token != JsonToken.END_ARRAY) {
                    throw new InputException(file + ":" + line + ": expected a JSON object");
                }
            }
        } catch (JsonProcessingException e) {
            String cause =
                    e.getOriginalMessage().replaceFirst("(?s)[:(\n].*", "").strip();
            throw new InputException(
                    file + ":"
                            + (e.getLocation() == null ? line : e.getLocation().getLineNr()) + ": not valid JSON: "
                            + cause,
                    e);
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
        return entries;
    }
}
