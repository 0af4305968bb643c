package org.earshot.eval.alignment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.apiguardian.api.API;

/** A reference and a hypothesis, and the edits that lead from one to the other. */
@API(status = API.Status.STABLE)
public record Alignment(List<String> reference, List<String> hypothesis, List<Edit> edits) {
    /** One edit with its tokens. The reference is empty for an insertion, and the hypothesis for a deletion. */
    public record Pair(Edit edit, String reference, String hypothesis) {}

    public int count(Edit edit) {
        return Collections.frequency(edits, edit);
    }

    public List<Pair> pairs() {
        Iterator<String> said = reference.iterator();
        Iterator<String> heard = hypothesis.iterator();
        List<Pair> pairs = new ArrayList<>();
        for (Edit edit : edits) {
            pairs.add(new Pair(
                    edit, edit == Edit.INSERTION ? "" : said.next(), edit == Edit.DELETION ? "" : heard.next()));
        }
        return pairs;
    }
}
