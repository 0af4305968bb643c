package org.earshot.eval.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** A table's rows, put together a column at a time. */
@API(status = API.Status.INTERNAL)
public final class Columns {
    private final List<String> keys;
    private final List<String> headings = new ArrayList<>();
    private final List<List<Cell>> rows;

    /** Starts with an empty row for each key. */
    public Columns(List<String> keys) {
        this.keys = List.copyOf(keys);
        rows = Stream.<List<Cell>>generate(ArrayList::new).limit(keys.size()).toList();
    }

    public void add(String heading, Function<String, Cell> cellOfKey) {
        headings.add(heading);
        for (int row = 0; row < keys.size(); row++) {
            rows.get(row).add(cellOfKey.apply(keys.get(row)));
        }
    }

    public Table toTable(String caption) {
        return new Table(caption, headings, rows);
    }

    /** Blocks with the same headings, one below another. */
    static Table stack(String caption, List<Columns> blocks) {
        return new Table(
                caption,
                blocks.get(0).headings,
                blocks.stream().flatMap(block -> block.rows.stream()).toList());
    }
}
