package org.earshot.recipes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.earshot.corpora.corpus.Corpus;
import org.earshot.corpora.layout.CorpusReader;
import org.earshot.corpora.text.InputException;
import org.earshot.corpora.text.TextDecoder;
import org.earshot.corpora.transcript.PronouncingDictionary;
import org.earshot.corpora.transcript.Transcript;
import org.earshot.corpora.transcript.Transcripts;
import org.earshot.eval.alignment.Aligner;
import org.earshot.frontend.chain.FeatureExtractor;
import org.earshot.frontend.chain.FrontEndSpec;
import org.earshot.frontend.feature.FeatureReader;
import org.earshot.frontend.feature.FeatureWriter;
import org.earshot.frontend.feature.Features;
import org.earshot.frontend.stage.FrontEndException;
import org.earshot.recipes.folder.ResultFiles;
import org.earshot.recipes.folder.ResultReader;
import org.earshot.recipes.recipe.RecipeReader;
import org.earshot.recipes.scoring.Scoring;
import org.earshot.recognizer.grammar.Grammars;
import org.earshot.recognizer.graph.WordGraph;
import org.earshot.recognizer.hmm.Lexicon;
import org.earshot.recognizer.model.SpeechModel;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every reader of users' files, on a good file that is cut or changed at random, and as other systems would save it.
 */
class DamagedInputTest {
    private static final TextDecoder TEXT = TextDecoder.automatic();
    private static final Lexicon LEXICON = Lexicon.wholeWords(List.of("é", "日本", "نعم"));
    private static final String NOISE = "()<>[]{}\"'\\/*|;,.:=-+#$%&@ \t\n0129eé";

    @TempDir
    Path folder;

    /** A reader, a file that it takes, and what it makes of that, in a form that can be compared. */
    record Sample(String name, String text, Function<Path, Object> reader) {
        @Override
        public String toString() {
            return name;
        }
    }

    static Stream<Sample> samples() {
        Function<Path, Object> transcripts = file -> new Scoring(file, TEXT, Aligner.SCLITE).score(file, warning -> {});
        Function<Path, Object> results =
                file -> new ResultReader(file, TEXT, warning -> {}).read().all();
        return Stream.of(
                new Sample("a.trn", "é 日本 (s-1)\n<s> نعم(2) </s> (s-2 -10)\n", transcripts),
                new Sample("a.txt", "s-1 é 日本\ns-2 نعم\n", transcripts),
                new Sample("a.ctm", "u 1 0.5 0.2 é\nu 1 0.1 0.2 日本 0.9\n", transcripts),
                new Sample("a.mlf", "#!MLF!#\n\"*/u.lab\"\n0 10 é -3\n\\346\\227\\245\n.\n", transcripts),
                new Sample(
                        "a.dic",
                        "é E\né(2) E I\n日本 N I\n",
                        file -> PronouncingDictionary.read(file, TEXT).pronunciations()),
                new Sample(
                        "a.gram",
                        "#JSGF V1.0;\ngrammar a;\npublic <s> = (/2/ é | /1/ 日本)+ [<t>];\n<t> = نعم {x};\n",
                        DamagedInputTest::grammar),
                new Sample(
                        "a.arpa",
                        "\\data\\\nngram 1=3\nngram 2=1\n\\1-grams:\n-1 </s>\n-1 é -0.5\n-2"
                                + " 日本\n\\2-grams:\n-0.1 é 日本\n\\end\\\n",
                        DamagedInputTest::grammar),
                new Sample("grid.csv", "system,é,日本\nold,90.5,80\n\"new, too\",95,\n", results),
                new Sample(
                        "results.csv",
                        "frontend,condition,snr,tokens,substitutions,deletions,insertions\né,c,5,90,1,2,3\n",
                        results),
                new Sample(
                        "list.csv",
                        "path,text,speaker,split,start,end\nx.wav,é 日本,نعم,train,0,1.5\n",
                        DamagedInputTest::corpus),
                new Sample("wav.scp", "u x.wav\n", file -> corpus(file.getParent())),
                new Sample(
                        "a.yaml",
                        "corpus: fsdd\nmodel: {base: phone, states: 4}\nenvironments:\n"
                                + "  é: {noise: white-noise, snr: [5, -5]}\n"
                                + "conditions:\n  c: {test: é}\nfrontends: [{use: nssm, set: {moments.bands:"
                                + " [4, 8]}}]\ntables: {t: {means: {m: {c: 1}}}}\n",
                        DamagedInputTest::recipe));
    }

    private static Object grammar(Path file) {
        WordGraph graph = Grammars.read(file, LEXICON, TEXT, warning -> {});
        return List.of(graph.words(), graph.arcs());
    }

    private static Object corpus(Path path) {
        Corpus corpus = new CorpusReader(TEXT).read(path);
        if (!corpus.problems().isEmpty()) {
            throw InputException.of(path.toString(), corpus.problems());
        }
        return corpus.utterances();
    }

    private static Object recipe(Path file) {
        return new RecipeReader(TEXT, new RecipeReader.Overrides("", List.of(), List.of(), List.of()))
                .read(file.toString())
                .experiments()
                .get(0)
                .conditions()
                .toString();
    }

    @BeforeEach
    void writeWhatListsName() throws IOException {
        Files.writeString(folder.resolve("x.wav"), "");
        Files.writeString(folder.resolve("text"), "u é\n");
    }

    private Object read(Sample sample, String text, Charset charset) throws IOException {
        return sample.reader().apply(Files.write(folder.resolve(sample.name()), text.getBytes(charset)));
    }

    private static String damaged(String text, Random random) {
        StringBuilder changed = new StringBuilder(text);
        for (int edits = 1 + random.nextInt(3); edits > 0 && changed.length() > 0; edits--) {
            int at = random.nextInt(changed.length());
            switch (random.nextInt(7)) {
                case 0 -> changed.setLength(at);
                case 1, 2 -> changed.delete(at, at + 1 + random.nextInt(4));
                case 3 -> changed.insert(at, "99999999999999999999");
                default -> changed.insert(at, NOISE.charAt(random.nextInt(NOISE.length())));
            }
        }
        return changed.toString();
    }

    @ParameterizedTest
    @MethodSource("samples")
    void aFileSavedAnotherWayGivesTheSameResult(Sample sample) throws IOException {
        String text = sample.text();
        Object expected = read(sample, text, UTF_8);
        List<String> twins = new ArrayList<>(List.of(
                "\uFEFF" + text,
                text.replace("\n", "\r\n"),
                text.replace('\n', '\r'),
                text.strip(),
                "\n" + text.replace("\n", " \n\n"),
                Normalizer.normalize(text, Normalizer.Form.NFD)));
        if (!sample.name().equals("grid.csv")) {
            Stream.of('\t', '\u00A0', '\u3000').forEach(space -> twins.add(text.replace(' ', space)));
        }

        for (String twin : twins) {
            assertThat(read(sample, twin, UTF_8)).as(twin).isEqualTo(expected);
        }
        assertThat(read(sample, text, StandardCharsets.UTF_16)).isEqualTo(expected);
        assertThat(read(sample, text, StandardCharsets.UTF_16LE)).isEqualTo(expected);
    }

    @ParameterizedTest
    @MethodSource("samples")
    @Tag("slow")
    void aDamagedFileGivesAResultOrAnErrorThatNamesIt(Sample sample) throws IOException {
        Random random = new Random(sample.name().hashCode());
        for (int trial = 0; trial < 500; trial++) {
            String text = damaged(sample.text(), random);
            Throwable failure = catchThrowable(() -> read(sample, text, UTF_8));

            if (failure != null) {
                assertThat(failure).as(text).isInstanceOf(InputException.class).hasMessageContaining(folder.toString());
            }
        }
    }

    @Test
    @Tag("slow")
    void damagedXmlGivesFeaturesOrAnErrorThatNamesIt() {
        String xml = FrontEndSpec.named("stacked").toXml();
        Random random = new Random(1);
        assertThat(FrontEndSpec.parse("copy", xml).toXml()).isEqualTo(xml);
        for (int trial = 0; trial < 300; trial++) {
            String text = damaged(xml, random);
            Throwable failure = catchThrowable(
                    () -> new FeatureExtractor(FrontEndSpec.parse("copy", text)).extract(Whistles.say(List.of(), 1)));

            if (failure != null) {
                assertThat(failure)
                        .as(text)
                        .isInstanceOf(FrontEndException.class)
                        .hasMessageStartingWith("copy");
            }
        }
    }

    /** The checksum is mended each time, so that the damage reaches the parser. */
    @Test
    @Tag("slow")
    void aDamagedModelLoadsOrIsRefused() throws IOException {
        byte[] whole = Files.readAllBytes(Path.of("src/test/resources/format-1.model"));
        Random random = new Random(1);
        for (int trial = 0; trial < 1500; trial++) {
            byte[] bytes = whole.clone();
            bytes[trial % 2 == 0 ? random.nextInt(4000) : bytes.length - 1 - random.nextInt(3000)] =
                    (byte) random.nextInt();
            CRC32 checksum = new CRC32();
            checksum.update(bytes, 0, bytes.length - 4);
            ByteBuffer.wrap(bytes).putInt(bytes.length - 4, (int) checksum.getValue());
            Path file = Files.write(folder.resolve("damaged.model"), bytes);
            Throwable failure = catchThrowable(() -> SpeechModel.load(file).decoder());

            assertThat(failure == null || failure instanceof InputException)
                    .as("trial %d: %s", trial, failure)
                    .isTrue();
        }
    }

    @Test
    @Tag("slow")
    void featureFilesAndTranscriptsComeBackAsTheyWereWritten() throws IOException {
        Random random = new Random(1);
        for (int trial = 0; trial < 100; trial++) {
            Features features = new FeatureExtractor(FrontEndSpec.named("mfcc-static"))
                    .extract(Whistles.say(List.of(), trial).slice(0, 200 + random.nextInt(999)));
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            if (trial % 2 == 0) {
                FeatureWriter.htk(features, 9, file);
            } else {
                FeatureWriter.npy(features, file);
            }
            byte[] cut = Arrays.copyOf(file.toByteArray(), random.nextInt(file.size()));
            List<String> words = random.ints(random.nextInt(5), 0, 5)
                    .mapToObj(List.of("é", "日本", "1.5", "it's", "(uh)")::get)
                    .toList();
            Path trn = Files.writeString(folder.resolve("a.trn"), ResultFiles.trnLine(words, Integer.toString(trial)));

            assertThat(FeatureReader.read(file.toByteArray(), 0.01).frames()).isDeepEqualTo(features.frames());
            assertThatThrownBy(() -> FeatureReader.read(cut, 0.01)).isInstanceOf(FrontEndException.class);
            assertThat(Transcripts.read(trn, TEXT).all())
                    .extracting(Transcript::id, Transcript::words)
                    .containsExactly(tuple(Integer.toString(trial), words));
        }
    }
}
