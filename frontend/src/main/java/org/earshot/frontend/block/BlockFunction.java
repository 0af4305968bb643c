package org.earshot.frontend.block;

import java.util.function.UnaryOperator;
import org.apiguardian.api.API;

/** A function of a frame that remembers no other, defined on a block of them. An instance serves one thread. */
@API(status = API.Status.INTERNAL)
public abstract class BlockFunction implements UnaryOperator<double[]> {
    /** Returns a block of its own, which holds until the next call, and leaves the argument as it is. */
    public abstract Block applyToBlock(Block frames);

    /** Takes one frame through a block. */
    @Override
    public final double[] apply(double[] frame) {
        Block one = new Block(frame.length).holding(1);
        one.setFrame(0, frame);
        return applyToBlock(one).frame(0);
    }

    public static BlockFunction of(UnaryOperator<Block> function) {
        return new BlockFunction() {
            @Override
            public Block applyToBlock(Block frames) {
                return function.apply(frames);
            }
        };
    }
}
