package org.earshot.frontend.audio;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.Stream;

/** How a file stores one sample, and its exact value on the 16-bit scale. */
enum SampleEncoding {
    UNSIGNED_8(1),
    SIGNED_8(1),
    SIGNED_16(2),
    SIGNED_24(3),
    SIGNED_32(4),
    FLOAT_32(4),
    FLOAT_64(8),
    MU_LAW(1),
    A_LAW(1);

    private final int bytes;

    SampleEncoding(int bytes) {
        this.bytes = bytes;
    }

    int bytes() {
        return bytes;
    }

    static SampleEncoding signed(int bytes) {
        return ofWidth(bytes, SIGNED_8, SIGNED_16, SIGNED_24, SIGNED_32);
    }

    static SampleEncoding floating(int bytes) {
        return ofWidth(bytes, FLOAT_32, FLOAT_64);
    }

    private static SampleEncoding ofWidth(int bytes, SampleEncoding... candidates) {
        return Stream.of(candidates)
                .filter(encoding -> encoding.bytes == bytes)
                .findFirst()
                .orElseThrow(() -> unsupported("made of samples of " + bytes + " bytes"));
    }

    static ForeignCoding unsupported(String what) {
        return new ForeignCoding(what);
    }

    double next(ByteBuffer data) {
        return switch (this) {
            case SIGNED_8 -> data.get() * 256.0;
            case UNSIGNED_8 -> ((data.get() & 0xff) - 128) * 256.0;
            case SIGNED_16 -> data.getShort();
            case SIGNED_24 ->
                data.order() == ByteOrder.LITTLE_ENDIAN
                        ? (data.get() & 0xff) / 256.0 + data.getShort()
                        : data.getShort() + (data.get() & 0xff) / 256.0;
            case SIGNED_32 -> data.getInt() / 65536.0;
            case FLOAT_32 -> data.getFloat() * 32768.0;
            case FLOAT_64 -> data.getDouble() * 32768.0;
            case MU_LAW -> muLaw(~data.get());
            case A_LAW -> aLaw(data.get() ^ 0x55);
        };
    }

    // The two G.711 codes hold a sign, a three-bit exponent and a four-bit mantissa.
    private static int muLaw(int code) {
        int magnitude = ((((code & 15) << 3) + 132) << ((code >> 4) & 7)) - 132;
        return (code & 0x80) == 0 ? magnitude : -magnitude;
    }

    private static int aLaw(int code) {
        int exponent = (code >> 4) & 7;
        int mantissa = ((code & 15) << 4) + 8;
        int magnitude = exponent == 0 ? mantissa : (mantissa + 256) << (exponent - 1);
        return (code & 0x80) == 0 ? -magnitude : magnitude;
    }
}
