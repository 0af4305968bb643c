package org.earshot.recognizer.grammar;

import edu.cmu.sphinx.jsgf.rule.JSGFRule;
import edu.cmu.sphinx.jsgf.rule.JSGFRuleAlternatives;
import edu.cmu.sphinx.jsgf.rule.JSGFRuleCount;
import edu.cmu.sphinx.jsgf.rule.JSGFRuleName;
import edu.cmu.sphinx.jsgf.rule.JSGFRuleSequence;
import edu.cmu.sphinx.jsgf.rule.JSGFRuleTag;
import edu.cmu.sphinx.jsgf.rule.JSGFRuleToken;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.earshot.corpora.text.Line;
import org.earshot.corpora.transcript.Transcripts;
import org.earshot.recognizer.graph.WordGraph;

/** Writes a JSGF grammar's public rules out as a word graph. Tags are ignored, and a rule may recur only at its end. */
final class JsgfCompiler {
    private static final int MAX_DEPTH = 500;

    /** A rule that is being written out: where it starts, and where it leads. */
    private record Open(int start, int end) {}

    private final JsgfRules root;
    private final Vocabulary vocabulary;
    private final WordGraph graph = new WordGraph();
    private final Map<JsgfRules.Rule, Open> open = new HashMap<>();
    private final List<WordGraph.Arc> returns = new ArrayList<>();
    private int depth;

    JsgfCompiler(JsgfRules root, Vocabulary vocabulary) {
        this.root = root;
        this.vocabulary = vocabulary;
    }

    WordGraph compile() {
        if (root.publicRules().isEmpty()) {
            throw root.mistake("it has no public rule");
        }
        root.publicRules().forEach(rule -> call(rule, WordGraph.START, WordGraph.END));
        Loops.close(graph, returns);
        return graph;
    }

    /** Adds paths from one node to another. No arc leads back into {@code from}, so alternatives can share it. */
    private void span(JSGFRule rule, JsgfRules home, int from, int to) {
        if (++depth > MAX_DEPTH || graph.words().size() > WordGraph.MAX_NODES) {
            throw root.mistake("written out, it passes the limits of " + WordGraph.MAX_NODES + " nodes and " + MAX_DEPTH
                    + " levels");
        }
        if (rule instanceof JSGFRuleToken token) {
            say(Line.words(token.getText()), from, to);
        } else if (rule instanceof JSGFRuleTag tag) {
            span(tag.getRule(), home, from, to);
        } else if (rule instanceof JSGFRuleSequence sequence) {
            int last = from;
            for (int i = 0; i < sequence.getRules().size(); i++) {
                int next = i == sequence.getRules().size() - 1 ? to : graph.addEmpty();
                span(sequence.getRules().get(i), home, last, next);
                last = next;
            }
        } else if (rule instanceof JSGFRuleAlternatives alternatives) {
            choose(alternatives, home, from, to);
        } else if (rule instanceof JSGFRuleCount count) {
            repeat(count, home, from, to);
        } else if (rule instanceof JSGFRuleName name && !name.getRuleName().equals("VOID")) {
            if (name.getRuleName().equals("NULL")) {
                graph.link(from, to, 0);
            } else {
                call(home.resolve(name), from, to);
            }
        }
        depth--;
    }

    private void say(List<String> words, int from, int to) {
        int last = from;
        for (String word : Transcripts.spoken(words)) {
            int node = graph.addWord(vocabulary.find(word).orElse(word));
            graph.link(last, node, 0);
            last = node;
        }
        graph.link(last, to, 0);
    }

    private void choose(JSGFRuleAlternatives alternatives, JsgfRules home, int from, int to) {
        List<Float> weights = alternatives.getWeights();
        double total = weights == null
                ? 0
                : weights.stream().mapToDouble(weight -> weight).sum();
        for (int i = 0; i < alternatives.getRules().size(); i++) {
            if (weights == null) {
                span(alternatives.getRules().get(i), home, from, to);
            } else if (weights.get(i) > 0) {
                int chosen = graph.addEmpty();
                graph.link(from, chosen, Math.log(weights.get(i) / total));
                span(alternatives.getRules().get(i), home, chosen, to);
            }
        }
    }

    private void repeat(JSGFRuleCount count, JsgfRules home, int from, int to) {
        if (count.getCount() != JSGFRuleCount.ONCE_OR_MORE) {
            graph.link(from, to, 0);
        }
        if (count.getCount() == JSGFRuleCount.OPTIONAL) {
            span(count.getRule(), home, from, to);
            return;
        }
        int before = graph.addEmpty();
        int after = graph.addEmpty();
        graph.link(from, before, 0);
        span(count.getRule(), home, before, after);
        graph.link(after, to, 0);
        returns.add(new WordGraph.Arc(after, before, 0));
    }

    private void call(JsgfRules.Rule rule, int from, int to) {
        Open outer = open.get(rule);
        if (outer == null) {
            int start = graph.addEmpty();
            graph.link(from, start, 0);
            open.put(rule, new Open(start, to));
            span(rule.body(), rule.home(), start, to);
            open.remove(rule);
        } else if (outer.end() == to) {
            returns.add(new WordGraph.Arc(from, outer.start(), 0));
        } else {
            throw rule.home()
                    .mistake("the rule <" + rule.name()
                            + "> uses itself before its end; only right recursion is allowed");
        }
    }
}
