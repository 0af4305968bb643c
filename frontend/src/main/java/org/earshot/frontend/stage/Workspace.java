package org.earshot.frontend.stage;

import java.util.function.Consumer;
import org.earshot.frontend.block.Block;
import org.jspecify.annotations.Nullable;

/** The block in which one span after another is laid out. Branches that ask for the same span share the work. */
final class Workspace {
    private @Nullable Block block;
    private @Nullable Span holder;

    Block filled(Span span, Consumer<Block> fill) {
        if (block == null || block.size() != span.size()) {
            block = new Block(span.size());
        }
        if (holder != span) {
            holder = span;
            fill.accept(block.holding(span.count()));
        }
        return block;
    }
}
