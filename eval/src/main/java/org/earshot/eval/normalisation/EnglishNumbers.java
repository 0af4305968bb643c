package org.earshot.eval.normalisation;

import com.ibm.icu.text.RuleBasedNumberFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.earshot.eval.alignment.Wording;

/**
 * Spells out figures. They do not show how they were said, so each becomes its usual readings as alternatives: 1984 is
 * a number, a year, or four digits. Words stay as they are, so "forty seven" against "four seven" is still an error.
 */
final class EnglishNumbers {
    private static final Pattern FIGURE = Pattern.compile("(?<money>[$£€])?(?<whole>\\d{1,3}(?:,\\d{3})+(?!\\d)|\\d+)"
            + "(?:\\.(?<fraction>\\d+)|:(?<minutes>[0-5]\\d)(?!\\d)|(?<ordinal>st|nd|rd|th)$|(?<plural>(?<=0)'?s)$)?");
    private static final Map<String, String> SIGNS = Map.of("%", "percent", "&", "and", "+", "plus");
    private static final Map<String, List<String>> MONEY = Map.of(
            "$", List.of("dollar", "cent", "cents"),
            "£", List.of("pound", "penny", "pence"),
            "€", List.of("euro", "cent", "cents"));
    private static final Pattern SCALE = Pattern.compile("thousand|[mb]illion|trillion");
    /** Longer strings of digits are only ever said one by one. */
    private static final int MOST_DIGITS = 15;

    private static final List<String> DIGITS =
            List.of("zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine");
    private static final Wording NOTHING = Wording.of(List.of());

    /** ICU is slow to start, and its formats cannot be shared between threads. */
    private static final ThreadLocal<EnglishNumbers> SPELLER = ThreadLocal.withInitial(EnglishNumbers::new);

    private final RuleBasedNumberFormat format =
            new RuleBasedNumberFormat(Locale.ENGLISH, RuleBasedNumberFormat.SPELLOUT);

    private EnglishNumbers() {}

    /** @param words in lower case, without punctuation */
    static Wording spoken(List<String> words) {
        List<Wording> parts = new ArrayList<>();
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            // The scale of "$5 million" comes before the currency.
            String scale = word.matches("[$£€][\\d.,]*\\d")
                            && i + 1 < words.size()
                            && SCALE.matcher(words.get(i + 1)).matches()
                    ? words.get(++i)
                    : "";
            Matcher figure = FIGURE.matcher(word);
            int done = 0;
            while (figure.find()) {
                parts.add(between(word.substring(done, figure.start()), true));
                parts.add(SPELLER.get().readings(figure, scale));
                done = figure.end();
            }
            parts.add(between(word.substring(done), done > 0));
        }
        return joined(parts.toArray(Wording[]::new));
    }

    private static Wording between(String text, boolean besideFigure) {
        return say(SIGNS.getOrDefault(text, besideFigure && text.matches("[.,:]") ? "" : text));
    }

    private Wording readings(Matcher figure, String scale) {
        String written = figure.group("whole");
        String digits = written.replace(",", "");
        if (digits.length() > MOST_DIGITS) {
            return joined(oneByOne(digits), oneByOne(Objects.requireNonNullElse(figure.group("fraction"), "")));
        }
        long number = Long.parseLong(digits);
        if (figure.group("ordinal") != null) {
            return either(spelt(number, "ordinal"), spelt(number, "ordinal-verbose"));
        } else if (figure.group("plural") != null) {
            return say(text(number, "numbering-year").replaceFirst("y$", "ie") + "s");
        } else if (figure.group("minutes") != null) {
            int minutes = Integer.parseInt(figure.group("minutes"));
            return joined(
                    cardinal(number),
                    minutes == 0
                            ? either(NOTHING, say("o'clock"))
                            : minutes < 10 ? oneByOne(figure.group("minutes")) : cardinal(minutes));
        } else if (figure.group("money") != null) {
            return money(
                    number,
                    Objects.requireNonNullElse(figure.group("fraction"), ""),
                    scale,
                    Objects.requireNonNull(MONEY.get(figure.group("money"))));
        } else if (figure.group("fraction") != null) {
            return decimal(number, figure.group("fraction"));
        } else if (digits.startsWith("0")) {
            return oneByOne(digits);
        }
        return written.contains(",") || number < 10
                ? cardinal(number)
                : either(cardinal(number), inPairs(digits), oneByOne(digits));
    }

    private Wording money(long number, String fraction, String scale, List<String> names) {
        Wording unit = say(names.get(0) + (number == 1 && scale.isEmpty() && fraction.length() != 1 ? "" : "s"));
        if (fraction.length() != 2 || !scale.isEmpty()) {
            return joined(fraction.isEmpty() ? cardinal(number) : decimal(number, fraction), say(scale), unit);
        }
        int cents = Integer.parseInt(fraction);
        Wording change = joined(cardinal(cents), say(names.get(cents == 1 ? 1 : 2)));
        return cents == 0
                ? joined(cardinal(number), unit)
                : number == 0
                        ? change
                        : either(
                                joined(cardinal(number), unit, either(say("and"), NOTHING), change),
                                joined(cardinal(number), either(unit, NOTHING), cardinal(cents)));
    }

    private Wording decimal(long number, String fraction) {
        return joined(
                number == 0 ? either(say("zero"), say("oh"), NOTHING) : cardinal(number),
                say("point"),
                oneByOne(fraction));
    }

    private Wording cardinal(long number) {
        String british = text(number, "cardinal-verbose");
        return either(
                spelt(number, "cardinal"),
                say(british),
                say(british.replaceFirst("^one (?=hundred|thousand|[mb]illion)", "a ")),
                say(text(number, "cardinal").replaceFirst("^one (?=hundred|thousand|[mb]illion)", "a ")));
    }

    /** As years and rooms are said: nineteen eighty four, one oh five, twelve hundred. */
    private Wording inPairs(String digits) {
        if (digits.length() != 3 && digits.length() != 4) {
            return oneByOne(digits);
        }
        int number = Integer.parseInt(digits);
        String last = digits.substring(digits.length() - 2);
        return joined(
                cardinal(number / 100),
                number % 100 == 0 ? say("hundred") : last.startsWith("0") ? oneByOne(last) : cardinal(number % 100));
    }

    private static Wording oneByOne(String digits) {
        return joined(digits.chars()
                .mapToObj(digit -> digit == '0' ? either(say("zero"), say("oh")) : say(DIGITS.get(digit - '0')))
                .toArray(Wording[]::new));
    }

    private Wording spelt(long number, String rules) {
        return say(text(number, rules));
    }

    private String text(long number, String rules) {
        return format.format(number, "%spellout-" + rules).replaceAll("[-,]", " ");
    }

    private static Wording say(String text) {
        return Wording.of(
                Stream.of(text.split(" ", -1)).filter(word -> !word.isEmpty()).toList());
    }

    private static Wording joined(Wording... parts) {
        return new Wording(
                Stream.of(parts).flatMap(part -> part.slots().stream()).toList());
    }

    private static Wording either(Wording... options) {
        List<Wording> distinct = Stream.of(options).distinct().toList();
        return distinct.size() == 1 ? distinct.get(0) : new Wording(List.of(new Wording.Choice(distinct)));
    }
}
