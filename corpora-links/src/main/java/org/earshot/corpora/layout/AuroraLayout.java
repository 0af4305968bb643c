package org.earshot.corpora.layout;

import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.earshot.corpora.corpus.Digits;
import org.earshot.corpora.corpus.Part;
import org.earshot.corpora.corpus.Recording;
import org.earshot.corpora.corpus.Utterance;

/**
 * The Aurora-2 tree, whose paths say everything. The column {@code set} is {@code clean} or {@code multi} in training
 * and A, B or C in tests; {@code noise} and {@code snr} are given where the folder has them.
 */
final class AuroraLayout implements Layout {
    private static final Pattern PATH = Pattern.compile(
            "(?:.*/)?(?:TRAIN|TEST(?<set>[ABC]))/(?<folder>CLEAN(?<clean>[1-4])?|N(?<noisy>[1-4])_SNR(?<snr>-?\\d+))/"
                    + "(?<speaker>[A-Z]+)_(?<digits>[1-9OZ]+)(?<take>[AB])\\.08");
    private static final Map<String, List<String>> NOISES = Map.of(
            "A", List.of("subway", "babble", "car", "exhibition"),
            "B", List.of("restaurant", "street", "airport", "station"),
            "C", List.of("subway-mirs", "street-mirs", "n3-mirs", "n4-mirs"));
    private static final Recording.Headerless FORMAT = new Recording.Headerless(8000, ByteOrder.BIG_ENDIAN);
    private static final String FILES = "(.*/)?(train|test[abc])/[^/]+/[^/]+\\.08";

    @Override
    public String name() {
        return "aurora2";
    }

    @Override
    public String description() {
        return "the Aurora-2 tree";
    }

    @Override
    public boolean recognises(Folder folder) {
        return !folder.matching(FILES).isEmpty();
    }

    @Override
    public void read(Folder folder, CorpusBuilder corpus) {
        // The disc's own scripts, lists and labels say no more than the paths do.
        folder.matching("(.*/)?(recognizer|fe_v[^/]*|docs?)/.*").forEach(corpus::accountFor);
        for (Path file : folder.matching(FILES)) {
            corpus.accountFor(file);
            Matcher path = PATH.matcher(folder.relative(file).toUpperCase(Locale.ROOT));
            if (path.matches()) {
                corpus.add(file.toString(), utterance(path, file));
            } else {
                corpus.problem(file + ": not named as Aurora-2's files are, such as TESTA/N1_SNR20/MAH_139OA.08");
            }
        }
    }

    private static Utterance utterance(Matcher path, Path file) {
        String test = path.group("set");
        String noise = path.group("noisy") != null ? path.group("noisy") : path.group("clean");
        Map<String, String> columns =
                new HashMap<>(Map.of("set", test != null ? test : noise == null ? "clean" : "multi"));
        if (noise != null) {
            columns.put(
                    "noise",
                    NOISES.getOrDefault(test != null ? test : "A", List.of()).get(Integer.parseInt(noise) - 1));
        }
        if (path.group("snr") != null) {
            columns.put("snr", path.group("snr"));
        }
        List<String> words = path.group("digits")
                .chars()
                .mapToObj(digit -> digit == 'O' ? "oh" : Digits.WORDS.get(digit == 'Z' ? 0 : digit - '0'))
                .toList();
        // The same speech recurs in many folders, and the plus sign keeps it together in statistics.
        String id = path.group("speaker") + "-" + path.group("digits") + path.group("take") + "+" + columns.get("set")
                + "_" + path.group("folder");
        return new Utterance(
                id,
                path.group("speaker"),
                words,
                new Recording(file, 0, Double.POSITIVE_INFINITY, Optional.of(FORMAT)),
                test == null ? Part.TRAIN : Part.TEST,
                columns);
    }
}
