package org.earshot.recognizer.grammar;

import edu.cmu.sphinx.jsgf.JSGFRuleGrammar;
import edu.cmu.sphinx.jsgf.JSGFRuleGrammarFactory;
import edu.cmu.sphinx.jsgf.JSGFRuleGrammarManager;
import edu.cmu.sphinx.jsgf.parser.JSGFParser;
import edu.cmu.sphinx.jsgf.parser.ParseException;
import edu.cmu.sphinx.jsgf.parser.Token;
import edu.cmu.sphinx.jsgf.rule.JSGFRule;
import edu.cmu.sphinx.jsgf.rule.JSGFRuleName;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.earshot.corpora.text.InputException;
import org.earshot.corpora.text.TextDecoder;
import org.earshot.corpora.text.UserPaths;
import org.earshot.frontend.stage.Spelling;

/** One JSGF file, through Sphinx4's parser. Imports are files beside it, named after their grammars. */
final class JsgfRules {
    /** A rule, with the file in which its own references are looked up. */
    record Rule(String name, JSGFRule body, JsgfRules home) {}

    /** A comment, quotation, tag, rule's name or weight, which is kept as it is; a sign; or, in the group, a word. */
    private static final Pattern LEXEME =
            Pattern.compile("//.*|/\\*(?s:.*?)(?:\\*/|\\z)|\"(?:\\\\.|[^\"\\\\\n])*+\"?|\\{(?:\\\\.|[^}\\\\])*+}?"
                    + "|<[^>\\s]*>?|/[^/\n]*/|[=;\\[\\]]|([^\\s=;|*+<>()\\[\\]{}/\"\\\\\\p{Cc}]+)");

    private final Path file;
    private final TextDecoder text;
    private final JSGFRuleGrammar grammar;
    private final Map<Path, JsgfRules> opened;

    JsgfRules(Path file, TextDecoder text) {
        this(file, text, new HashMap<>());
    }

    private JsgfRules(Path file, TextDecoder text, Map<Path, JsgfRules> opened) {
        this.file = file;
        this.text = text;
        this.opened = opened;
        // The header is blanked: the text is already decoded, and the parser takes only some spellings of it.
        String source = text.read(file).replaceAll("\\p{Z}", " ").replaceFirst("^(\\s*)#JSGF[^;\\n]*;?", "$1");
        try {
            grammar = new JSGFParser(
                            new StringReader(digestible(Normalizer.normalize(source, Normalizer.Form.NFC)) + "\n"))
                    .GrammarUnit(new JSGFRuleGrammarFactory(new JSGFRuleGrammarManager()));
        } catch (ParseException e) {
            Token found = e.currentToken == null ? null : e.currentToken.next;
            throw new InputException(
                    found == null
                            ? file + ": not valid JSGF: " + e.getMessage()
                            : file + ":" + found.beginLine + ": not valid JSGF: unexpected "
                                    + (found.image.isEmpty() ? "end of file" : "'" + found.image + "'"),
                    e);
        } catch (RuntimeException | Error e) {
            // Its scanner reports bad characters by throwing errors.
            if (e instanceof OutOfMemoryError) {
                throw e;
            }
            throw new InputException(
                    file + ": not valid JSGF: "
                            + (e instanceof StackOverflowError ? "it is nested too deeply" : e.getMessage()),
                    e);
        }
        opened.put(file, this);
    }

    /**
     * Rewrites what JSGF allows and the parser does not: an optional part goes in round brackets, so that it can be
     * repeated, and a word with punctuation goes in quotes.
     */
    private static String digestible(String source) {
        boolean[] inRule = {false};
        return LEXEME.matcher(source).replaceAll(lexeme -> {
            String text = lexeme.group();
            inRule[0] = text.equals("=") || (inRule[0] && !text.equals(";"));
            boolean odd = inRule[0] && lexeme.group(1) != null && !text.matches("[\\p{L}\\d]+");
            return Matcher.quoteReplacement(
                    text.equals("[") ? "([" : text.equals("]") ? "])" : odd ? '"' + text + '"' : text);
        });
    }

    InputException mistake(String cause) {
        return new InputException(file + ": " + cause);
    }

    List<Rule> publicRules() {
        return grammar.getRuleNames().stream()
                .filter(grammar::isRulePublic)
                .sorted()
                .map(name -> new Rule(name, grammar.getRule(name), this))
                .toList();
    }

    Rule resolve(JSGFRuleName reference) {
        String name = reference.getSimpleRuleName();
        String owner = reference.getSimpleGrammarName();
        if ((owner == null || ("." + grammar.getName()).endsWith("." + owner)) && grammar.getRule(name) != null) {
            return new Rule(name, grammar.getRule(name), this);
        }
        return (owner != null ? Stream.of(reference) : grammar.getImports().stream())
                .filter(source -> List.of(name, "*").contains(source.getSimpleRuleName()))
                .flatMap(source -> imported(source.getSimpleGrammarName()).publicRules().stream())
                .filter(rule -> rule.name().equals(name))
                .findFirst()
                .orElseThrow(() ->
                        mistake("there is no rule <" + name + ">; " + Spelling.hint(name, grammar.getRuleNames())));
    }

    private JsgfRules imported(String name) {
        Path source = Stream.of(".gram", ".jsgf")
                .map(extension -> UserPaths.resolve(UserPaths.folderOf(file), name + extension))
                .filter(Files::exists)
                .findFirst()
                .orElseThrow(() ->
                        mistake("it uses the grammar '" + name + "', but there is no " + name + ".gram beside it"));
        JsgfRules known = opened.get(source);
        return known != null ? known : new JsgfRules(source, text, opened);
    }
}
