package org.earshot.recipes.contender;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class FingerprintTest {
    private record Shape(int states, Optional<String> pause) {}

    private record Other(int states, Optional<String> pause) {}

    @Test
    void valuesThatPrintAlikeAreToldApart() {
        assertThat(List.of(
                        Fingerprint.of(List.of("a", "b")),
                        Fingerprint.of(List.of("a, b")),
                        Fingerprint.of("a", "b"),
                        Fingerprint.of("ab", ""),
                        Fingerprint.of(new Shape(3, Optional.empty())),
                        Fingerprint.of(new Shape(3, Optional.of(""))),
                        Fingerprint.of(new Shape(4, Optional.empty())),
                        Fingerprint.of(new Other(3, Optional.empty()))))
                .doesNotHaveDuplicates();
    }

    @Test
    void orderCountsInAListButNotInASetOrAMap() {
        List<String> one = List.of("left", "right");
        List<String> other = List.of("right", "left");
        assertThat(Fingerprint.of(one)).isNotEqualTo(Fingerprint.of(other));
        assertThat(Fingerprint.of(new LinkedHashSet<>(one))).isEqualTo(Fingerprint.of(new LinkedHashSet<>(other)));
        Map<String, Integer> map = new TreeMap<>(Map.of("a", 1, "b", 2));
        assertThat(Fingerprint.of(map)).isEqualTo(Fingerprint.of(new TreeMap<>(map).descendingMap()));
    }

    @Test
    void anObjectWithNoValueIsRefused() {
        assertThatThrownBy(() -> Fingerprint.of(List.of(new Object()))).hasMessageContaining("has no fingerprint");
    }
}
