package org.earshot.frontend.enhancement;

/** A count of floating-point operations. A subtraction or a comparison counts as an addition. */
public record Operations(int additions, int multiplications, int divisions) {}
