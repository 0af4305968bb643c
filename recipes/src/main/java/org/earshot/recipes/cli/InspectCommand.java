package org.earshot.recipes.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.earshot.corpora.text.InputException;
import org.earshot.frontend.audio.Audio;
import org.earshot.frontend.chain.FrontEndSpec;
import org.earshot.recipes.report.Inspection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Draw a recording's log mel picture and energy tracks, clean against noisy.",
        footer = {
            "%nExample:",
            "  earshot inspect --frontends mfcc,subband-energy-drs --out tracks.html clean.wav noisy.wav"
        })
final class InspectCommand extends AudioCommand {
    @Option(names = "--frontends", split = ",", paramLabel = "NAME|FILE.xml", description = "Default: mfcc.")
    private List<String> frontEnds = new ArrayList<>();

    @Writes
    @Option(names = "--out", required = true, paramLabel = "FILE.html", description = "The page to write.")
    private Path out;

    @Parameters(
            arity = "1..2",
            paramLabel = "CLEAN [NOISY]",
            hideParamSyntax = true,
            description = "The same speech, without and with noise.")
    private List<Path> files;

    @Override
    Work prepare(Call call) {
        List<FrontEndSpec> specs = (frontEnds.isEmpty() ? List.of("mfcc") : frontEnds)
                .stream().map(FrontEndSpec::named).toList();
        specs.forEach(spec -> spec.files().forEach(call.files()::reads));
        return () -> draw(specs, call);
    }

    private int draw(List<FrontEndSpec> specs, Call call) {
        List<Audio> read = files.stream().map(materials(call).audio()::read).toList();
        int rate = read.stream().mapToInt(Audio::sampleRate).min().orElseThrow();
        Map<String, Audio> recordings = new LinkedHashMap<>();
        for (int i = 0; i < read.size(); i++) {

            if (read.get(i).seconds() < 0.1) {
                throw new InputException(files.get(i) + ": it is too short to draw");
            }
            int length = Math.min(
                    read.get(i).length(), Inspection.MAX_SECONDS * read.get(i).sampleRate());
            if (length < read.get(i).length()) {
                call.terminal().warn(files.get(i) + ": only its first " + Inspection.MAX_SECONDS + " s are drawn");
            }
            recordings.put(
                    (i == 0 ? "clean: " : "noisy: ") + files.get(i).getFileName(),
                    read.get(i).slice(0, length).resampled(rate));
        }
        call.files().write(out, Inspection.write(recordings, specs, call.terminal()::warn));
        return Main.OK;
    }
}
