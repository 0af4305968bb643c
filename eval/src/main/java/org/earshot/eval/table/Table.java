package org.earshot.eval.table;

import java.util.List;
import org.apiguardian.api.API;

/** A table, before it is given a format. Every row has a cell for each heading. */
@API(status = API.Status.STABLE)
public record Table(String caption, List<String> headings, List<List<Cell>> rows) {
    public Table {
        if (rows.stream().anyMatch(row -> row.size() != headings.size())) {
            throw new IllegalArgumentException("every row needs " + headings.size() + " cells");
        }
    }

    /** Whether a column holds names, which are set flush left. */
    boolean isNames(int column) {
        return rows.stream().anyMatch(row -> row.get(column).isName());
    }
}
