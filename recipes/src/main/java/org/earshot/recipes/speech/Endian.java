package org.earshot.recipes.speech;

import java.nio.ByteOrder;
import org.apiguardian.api.API;

/** The order of the two bytes of a sample in headerless audio. */
@API(status = API.Status.INTERNAL)
public enum Endian {
    LITTLE,
    BIG;

    public ByteOrder order() {
        return this == BIG ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    }
}
