package org.earshot.recipes.speech;

import java.nio.ByteOrder;

/** The order of the two bytes of a sample in headerless audio. */
public enum Endian {
    LITTLE,
    BIG;

    public ByteOrder order() {
        return this == BIG ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    }
}
