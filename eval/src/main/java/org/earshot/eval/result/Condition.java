package org.earshot.eval.result;

/**
 * What systems were trained and tested on. Any label but the name may be empty.
 *
 * @param unit what was counted: {@code word} or {@code phone}
 */
public record Condition(String name, String train, String test, String noise, String snr, String unit) {
    /** A condition of which only the name is known. */
    public static Condition named(String name) {
        return new Condition(name, "", "", "", "", "word");
    }
}
