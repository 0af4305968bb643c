package org.earshot.corpora.text;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/** Finds the columns of a table by what they hold: under the heading that the user names, or else under a usual one. */
@API(status = API.Status.INTERNAL)
public final class Headings {
    /** The usual headings of a recording's path. The first that a table has is taken. */
    public static final List<String> PATH = Line.words("""
            path file filename file_name wav wav_filename audio audio_filepath audio_path audio.path filepath file_path
            wav_path wav_file audio_file audio_filename audio_file_path""");

    public static final List<String> TEXT =
            Line.words("text transcript transcription sentence words word label wrd normalized_text txt");
    public static final List<String> SPEAKER =
            Line.words("speaker speaker_id spk client_id spk_id spkid speakerid speaker_name talker talker_id subject"
                    + " participant");
    public static final List<String> ID = Line.words("id utterance utt_id utterance_id uttid utt");

    private static final Pattern JSON = Pattern.compile("[\\[\\s]*\\{\\s*(\".*|$)|\\[");

    private final Map<String, String> named;
    private final String option;

    /**
     * Takes the user's word.
     *
     * @param named headings by role. If all are numbers, from 1, the table has no header
     * @param option how the user gives them
     * @throws InputException if a role is not one of {@code roles}
     */
    public Headings(Map<String, String> named, List<String> roles, String option) {
        this.named = named;
        this.option = option;
        for (String role : named.keySet()) {
            if (!roles.contains(role)) {
                throw new InputException(option + ": '" + role + "' is not one of " + String.join(", ", roles));
            }
        }
    }

    /** Whether the lines that a file starts with are JSON. */
    public static boolean isJson(List<String> firstLines) {
        return !firstLines.isEmpty() && JSON.matcher(firstLines.get(0)).matches();
    }

    /** Whether the lines that a file starts with hold a heading for a role. Damage further down does not matter. */
    public boolean appears(List<String> firstLines, String role, List<String> usual) {
        List<String> wanted = names(role) ? List.of(Sheet.key(named.getOrDefault(role, ""))) : usual;
        return areNumbers()
                || firstLines.stream()
                        .limit(10)
                        .flatMap(Pattern.compile("[,;|\t\"]")::splitAsStream)
                        .map(Sheet::key)
                        .anyMatch(
                                cell -> wanted.stream().anyMatch(key -> key.equals(cell) || key.endsWith("." + cell)));
    }

    /** Whether the user named a role's heading. */
    public boolean names(String role) {
        return named.containsKey(role);
    }

    public boolean areNumbers() {
        return !named.isEmpty() && named.values().stream().allMatch(heading -> heading.matches("\\d{1,3}"));
    }

    /** Reads a table of separated values, or of JSON. */
    public Sheet read(Path file, boolean json, TextDecoder text) {
        return json
                ? Sheet.readJson(file, text)
                : areNumbers() ? Sheet.readWithoutHeader(file, text) : Sheet.read(file, text);
    }

    /**
     * A role's column, or -1 if the table has none.
     *
     * @throws InputException if the user named a heading that it lacks, or the heading comes twice
     */
    public int find(Sheet sheet, String role, List<String> usual) {
        List<String> keys = sheet.header().cells().stream().map(Sheet::key).toList();
        String heading = named.get(role);
        List<String> taken = named.values().stream().map(Sheet::key).toList();
        int column = heading != null
                ? keys.indexOf(Sheet.key(heading))
                : sheet.column(
                        usual.stream().filter(key -> !taken.contains(key)).toArray(String[]::new));
        if (heading != null && column < 0) {
            throw sheet.header().mistake("there is no heading '" + heading + "' among " + quoted(sheet));
        }
        if (column >= 0 && keys.lastIndexOf(keys.get(column)) != column) {
            throw sheet.header()
                    .mistake("two columns are headed '" + sheet.header().get(column) + "'");
        }
        return column;
    }

    /** As {@link #find}, for a role that must be there. */
    public int require(Sheet sheet, String role, List<String> usual) {
        int column = find(sheet, role, usual);
        if (column < 0) {
            throw sheet.header()
                    .mistake("no heading among " + quoted(sheet) + " is known to hold the " + role + "; name it with "
                            + option + " '" + role + "=HEADING', or number the columns from 1 if there is no header");
        }
        return column;
    }

    private static String quoted(Sheet sheet) {
        return sheet.header().cells().stream().limit(20).collect(Collectors.joining("', '", "'", "'"));
    }
}
