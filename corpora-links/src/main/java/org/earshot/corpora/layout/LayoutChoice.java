package org.earshot.corpora.layout;

import java.util.Map;
import org.apiguardian.api.API;

/**
 * What the user says about how a corpus is laid out.
 *
 * @param layout a layout's name, or a pattern of paths such as <code>{word}/{speaker}_{take}.wav</code>; empty to have
 *     it recognised
 * @param columns the headings of a table by what they hold, such as {@code path} and {@code text}
 * @param normalise whether letter case and punctuation are taken out of the words
 */
@API(status = API.Status.STABLE)
public record LayoutChoice(String layout, Map<String, String> columns, boolean normalise) {
    /** Says nothing. */
    public static final LayoutChoice AUTOMATIC = new LayoutChoice("", Map.of(), false);

    /** This choice, with another's wherever this one says nothing. */
    public LayoutChoice or(LayoutChoice other) {
        return new LayoutChoice(
                layout.isEmpty() ? other.layout : layout,
                columns.isEmpty() ? other.columns : columns,
                normalise || other.normalise);
    }
}
