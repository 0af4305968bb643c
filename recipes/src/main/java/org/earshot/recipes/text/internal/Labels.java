package org.earshot.recipes.text.internal;

import java.math.BigDecimal;
import java.util.Locale;
import org.apiguardian.api.API;

/** The one spelling of a constant or a number, wherever a user meets it. */
@API(status = API.Status.INTERNAL)
public final class Labels {
    private Labels() {}

    /** In lower case, with hyphens. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** In its shortest plain form. */
    public static String of(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
