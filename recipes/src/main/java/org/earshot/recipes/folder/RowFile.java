package org.earshot.recipes.folder;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.earshot.corpora.text.InputException;
import org.earshot.corpora.text.Line;
import org.earshot.eval.alignment.Alignment;
import org.earshot.eval.alignment.Edit;
import org.earshot.eval.rate.ErrorCounts;
import org.earshot.eval.row.UtteranceResult;
import org.earshot.eval.row.UtteranceTable;

/** {@code utterances.jsonl}: a flat JSON object for each recognition, one a line. */
final class RowFile {
    static final String NAME = "utterances.jsonl";

    /** Rows are many, and share what they can. */
    private final Map<String, String> texts = new HashMap<>();

    private final Map<Map<String, String>, Map<String, String>> labelSets = new HashMap<>();

    private RowFile() {}

    static void write(UtteranceTable table, OutputStream out) throws IOException {
        try (JsonGenerator json = new JsonFactory()
                .createGenerator(out)
                .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
                .setRootValueSeparator(null)) {
            for (UtteranceResult row : table.rows()) {
                json.writeStartObject();
                describe(row, json);
                count(row, json);
                json.writeEndObject();
                json.writeRaw('\n');
            }
        }
    }

    private static void describe(UtteranceResult row, JsonGenerator json) throws IOException {
        for (String field : List.of(
                "system", "back_end", "part", "train", "id", "utterance", "speaker", "environment", "room", "noise")) {
            json.writeStringField(field, row.field(field));
        }
        for (String field : List.of("snr", "fold", "repeat", "seconds")) {
            json.writeFieldName(field);
            if (row.field(field).isEmpty()) {
                json.writeNull();
            } else {
                json.writeNumber(row.field(field));
            }
        }
        json.writeStringField("audio", row.audio());
        json.writeFieldName("conditions");
        json.writeArray(
                row.conditions().toArray(String[]::new), 0, row.conditions().size());
        json.writeObjectFieldStart("labels");
        for (Map.Entry<String, String> label : new TreeMap<>(row.labels()).entrySet()) {
            json.writeStringField(label.getKey(), label.getValue());
        }
        json.writeEndObject();
    }

    private static void count(UtteranceResult row, JsonGenerator json) throws IOException {
        Alignment alignment = row.alignment();
        ErrorCounts counts = row.counts();
        json.writeStringField("unit", row.unit());
        json.writeStringField("reference", String.join(" ", alignment.reference()));
        json.writeStringField("hypothesis", String.join(" ", alignment.hypothesis()));
        StringBuilder edits = new StringBuilder();
        alignment.edits().forEach(edit -> edits.append(letterOf(edit)));
        json.writeStringField("edits", edits.toString());
        json.writeNumberField("tokens", counts.tokens());
        json.writeNumberField("substitutions", counts.substitutions());
        json.writeNumberField("deletions", counts.deletions());
        json.writeNumberField("insertions", counts.insertions());
    }

    private static Edit editOf(int letter) {
        return Stream.of(Edit.values())
                .filter(edit -> letterOf(edit) == letter)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "its edits must be C, S, D and I, not " + Character.toString(letter)));
    }

    /** As sclite writes them. */
    private static char letterOf(Edit edit) {
        return edit == Edit.MATCH ? 'C' : edit.name().charAt(0);
    }

    /**
     * Reads a file of any length.
     *
     * @throws InputException naming the first line that is not a row
     */
    static UtteranceTable read(Path file) {
        RowFile reader = new RowFile();
        ObjectMapper mapper = new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
        List<UtteranceResult> rows = new ArrayList<>();
        int number = 1;
        try (BufferedReader lines = Files.newBufferedReader(file)) {
            for (String line = lines.readLine(); line != null; line = lines.readLine(), number++) {
                if (!Line.trim(line).isEmpty()) {
                    rows.add(reader.row(mapper.readTree(Line.trim(line))));
                }
            }
        } catch (JsonProcessingException | CharacterCodingException e) {
            throw new InputException(file + ":" + number + ": not a line of JSON in UTF-8", e);
        } catch (IllegalArgumentException e) {
            throw new InputException(file + ":" + number + ": " + e.getMessage(), e);
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
        return new UtteranceTable(rows);
    }

    private UtteranceResult row(JsonNode json) {
        Map<String, String> labels = new HashMap<>();
        json.path("labels").forEachEntry((name, value) -> labels.put(name, value.asText()));
        return UtteranceResult.builder(text(json, "system"), text(json, "id"), alignment(json))
                .recognizer(text(json, "back_end"), text(json, "train"))
                .part(text(json, "part"))
                .conditions(json.path("conditions")
                        .valueStream()
                        .map(name -> shared(name.asText()))
                        .toList())
                .speech(text(json, "utterance"), text(json, "speaker"), labelSets.computeIfAbsent(labels, Map::copyOf))
                .environment(text(json, "environment"), text(json, "room"))
                .noise(text(json, "noise"), number(json, "snr"))
                .replicate((int) number(json, "fold").orElse(0), (int)
                        number(json, "repeat").orElse(1))
                .audio(text(json, "audio"), number(json, "seconds"))
                .unit(text(json, "unit"))
                .build();
    }

    private Alignment alignment(JsonNode json) {
        List<Edit> edits =
                required(json, "edits").chars().mapToObj(RowFile::editOf).toList();
        Alignment alignment = new Alignment(words(json, "reference"), words(json, "hypothesis"), edits);
        if (edits.size() - alignment.count(Edit.INSERTION)
                        != alignment.reference().size()
                || edits.size() - alignment.count(Edit.DELETION)
                        != alignment.hypothesis().size()) {
            throw new IllegalArgumentException("its edits do not fit its reference and hypothesis");
        }
        return alignment;
    }

    private List<String> words(JsonNode json, String key) {
        return Stream.of(required(json, key).split(" ", -1))
                .filter(word -> !word.isEmpty())
                .map(this::shared)
                .toList();
    }

    private String text(JsonNode json, String key) {
        return shared(required(json, key));
    }

    private static String required(JsonNode json, String key) {
        if (!json.path(key).isTextual()) {
            throw new IllegalArgumentException("it has no text under the key '" + key + "'");
        }
        return json.path(key).asText();
    }

    private String shared(String text) {
        return texts.computeIfAbsent(text, first -> text);
    }

    private static OptionalDouble number(JsonNode json, String key) {
        JsonNode value = json.path(key);
        if (!value.isNumber() && !value.isNull()) {
            throw new IllegalArgumentException("it has no number under the key '" + key + "'");
        }
        return value.isNull() ? OptionalDouble.empty() : OptionalDouble.of(value.asDouble());
    }
}
