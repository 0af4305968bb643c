package org.earshot.corpora.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.earshot.corpora.Damage;
import org.earshot.corpora.text.InputException;

class LayoutPropertiesTest {
    @Property(seed = "1", tries = 240)
    void everyFormReadsBackAsTheSameCorpus(@ForAll long seed, @ForAll WrittenCorpus.Form form) throws IOException {
        WrittenCorpus written = WrittenCorpus.random(seed);
        Tree tree = written.write(Damage.scratch(), form);

        assertThat(tree.outline()).map(line -> line.replace("@0.0-1.0", "")).isEqualTo(written.outline());
    }

    @Property(seed = "2", tries = 1200)
    @Tag("slow")
    void aDamagedListIsReadOrGivesLinesThatNameAFile(@ForAll long seed, @ForAll WrittenCorpus.Form form)
            throws IOException {
        WrittenCorpus written = WrittenCorpus.random(seed);
        Tree tree = written.write(Damage.scratch(), form);
        List<String> lists = written.lists(form);
        Damage.to(
                tree.root().resolve(lists.get(Math.floorMod(seed, lists.size())).split("=", 2)[0]), seed);

        List<String> problems;
        try {
            problems = assertTimeoutPreemptively(
                    Duration.ofMinutes(1), () -> tree.read().problems());
        } catch (InputException e) {
            problems = e.problems();
        }
        assertThat(problems)
                .allSatisfy(problem ->
                        assertThat(problem).startsWith(tree.root().toString()).doesNotContain("\n", "Exception"));
    }
}
