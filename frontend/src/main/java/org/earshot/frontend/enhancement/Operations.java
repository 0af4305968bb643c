package org.earshot.frontend.enhancement;

import org.apiguardian.api.API;

/** A count of floating-point operations. A subtraction or a comparison counts as an addition. */
@API(status = API.Status.STABLE)
public record Operations(int additions, int multiplications, int divisions) {}
