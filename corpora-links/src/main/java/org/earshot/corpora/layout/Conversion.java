package org.earshot.corpora.layout;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.earshot.corpora.corpus.Recording;
import org.earshot.corpora.text.InputException;

/**
 * Works out which file, channel and sample rate a command would give, without running it. Only plain conversions are
 * understood; anything that would change the sound is refused.
 */
final class Conversion {
    private static final Pattern WORD = Pattern.compile("\"([^\"$`\\\\]*)\"|'([^']*)'|(\\|)|([^\\s|]+)");
    private static final Pattern FOR_THE_SHELL = Pattern.compile("[;&<>`*?()\"'\\\\]");
    private static final Pattern STREAM = Pattern.compile("-|pipe:[01]?|/dev/std(in|out)");

    /** By program: the options that change nothing here, and those that are followed by a value that does not. */
    private static final Map<String, List<String>> HARMLESS = Map.of(
            "cat", List.of("", ""),
            "flac", List.of("-[cdsfF]+|--(decode|stdout|silent|totally-silent|force)", "-o"),
            "sph2pipe", List.of("-[pua]", "-f"),
            "sox", List.of("-[qRDG]|-V\\d?|--no-dither|--ignore-length", "-[tbe]|--(type|bits|encoding)"),
            "ffmpeg",
                    List.of(
                            "-(y|vn|nostdin|nostats|hide_banner)",
                            "-(v|loglevel|f|acodec|c:a|codec:a|ab|b:a|sample_fmt|threads)"));

    private final String place;
    private final List<String> inputs = new ArrayList<>();
    private int channel;
    private int sampleRate;

    private Conversion(String place) {
        this.place = place;
    }

    /** @throws InputException with the cause, if the command is not understood */
    static Recording understand(String command, String place, Function<String, Path> locate) {
        Conversion conversion = new Conversion(place);
        Deque<String> stage = new ArrayDeque<>();
        Matcher word = WORD.matcher(command.replaceAll("2> ?/dev/null", "") + "|");
        while (word.find()) {
            if (word.group(3) != null) {
                conversion.follow(stage);
            } else if (word.group(4) != null
                    && FOR_THE_SHELL.matcher(word.group(4)).find()) {
                throw conversion.refusal("'" + word.group() + "' needs a shell");
            } else {
                stage.add(word.group(word.group(1) != null ? 1 : word.group(2) != null ? 2 : 4));
            }
        }
        if (conversion.inputs.size() != 1) {
            throw conversion.refusal("it does not read exactly one file");
        }
        return Recording.of(locate.apply(conversion.inputs.get(0)))
                .onChannel(conversion.channel)
                .resampled(conversion.sampleRate);
    }

    /** Takes all the words of one program's call. */
    private void follow(Deque<String> words) {
        if (words.isEmpty()) {
            return;
        }
        String program = words.remove().replaceFirst(".*/", "");
        List<String> harmless = HARMLESS.get(program);
        if (harmless == null) {
            throw refusal("'" + program + "' is not one of cat, flac, sox, sph2pipe and ffmpeg");
        }
        int files = 0;
        while (!words.isEmpty()) {
            String word = words.remove();
            if (word.matches(harmless.get(1))) {
                if (value(words).matches("raw|[su]\\d+(le|be)?|ul|al|lavfi|concat") && files == 0) {
                    throw refusal("its input has no header; name the file alone, and give --rate");
                }
            } else if (program.equals("sox") && files == 2 && !word.equals("-")) {
                effect(word, words);
            } else if (STREAM.matcher(word).matches()) {
                files++;
            } else if (!word.startsWith("-")) {
                files++;
                inputs.add(word);
            } else if (!word.matches(harmless.get(0))) {
                option(program, word, words, files);
            }
        }
    }

    private void option(String program, String option, Deque<String> words, int filesBefore) {
        switch (program + " " + option) {
            case "ffmpeg -i" -> {}
            case "sph2pipe -c" -> pick(number(value(words)));
            case "ffmpeg -map_channel" -> pick(number(value(words).replaceFirst("^0\\.0\\.", "")) + 1);
            case "ffmpeg -ac", "sox -c", "sox --channels" -> number(value(words));
            case "ffmpeg -ar", "sox -r", "sox --rate" -> {
                if (filesBefore == 0) {
                    throw refusal("it overrides its input's sample rate");
                }
                sampleRate = rate(value(words));
            }
            default -> throw refusal("the option '" + option + "' of " + program + " is not understood");
        }
    }

    private void effect(String effect, Deque<String> words) {
        switch (effect) {
            case "remix" -> {
                String channels = value(words);
                pick(channels.equals("-") ? 0 : number(channels));
            }
            case "channels" -> number(value(words));
            case "rate" -> {
                words.removeIf(word -> word.matches("-[qlmhv]"));
                sampleRate = rate(value(words));
            }
            case "dither" -> {}
            default -> throw refusal("the effect '" + effect + "' would change the sound");
        }
    }

    /** After one channel has been picked, there is no other. */
    private void pick(int number) {
        channel = channel == 0 ? number : channel;
    }

    private String value(Deque<String> words) {
        if (words.isEmpty()) {
            throw refusal("an option lacks its value");
        }
        return words.remove();
    }

    private int rate(String text) {
        int rate = text.matches("\\d{1,3}(\\.\\d+)?k")
                ? (int) Math.round(1000 * Double.parseDouble(text.replace("k", "")))
                : number(text);
        if (rate < 1000) {
            throw refusal("'" + text + "' is no sample rate");
        }
        return rate;
    }

    private int number(String text) {
        if (!text.matches("\\d{1,6}")) {
            throw refusal("'" + text + "' is not understood");
        }
        return Integer.parseInt(text);
    }

    private InputException refusal(String cause) {
        return new InputException(
                place + ": a piped command is never run, and " + cause + "; convert the audio and name the file");
    }
}
