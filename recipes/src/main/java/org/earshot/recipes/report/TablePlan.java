package org.earshot.recipes.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.earshot.eval.result.Average;
import org.earshot.eval.result.Condition;
import org.earshot.eval.result.Measure;
import org.earshot.eval.result.Results;
import org.earshot.eval.statistics.Comparison;
import org.earshot.eval.statistics.Placebos;
import org.earshot.eval.statistics.Resampling;
import org.earshot.eval.table.DoublingTable;
import org.earshot.eval.table.Table;
import org.earshot.eval.table.Tables;
import org.earshot.frontend.stage.Spelling;
import org.earshot.recipes.yaml.Wildcards;
import org.earshot.recipes.yaml.YamlNode;
import org.earshot.recipes.yaml.YamlReader;

/** One table that a recipe or the command line asks for. */
public final class TablePlan {
    /** What the rows and columns are. The first four have a row for each front-end. */
    enum Layout {
        CONDITIONS,
        SNR,
        NOISE,
        TEST,
        ERRORS,
        NOISE_BY_SNR,
        TRAINING_BY_TEST,
        DOUBLING
    }

    /**
     * How intervals are drawn.
     *
     * @param trained whether the results came from training, so that a single one is only a first look
     */
    public record Statistics(Resampling resampling, long seed, boolean trained) {
        public Statistics(Resampling resampling, long seed) {
            this(resampling, seed, true);
        }

        Comparison compare(Results results, String baseline, Measure measure) {
            return trained
                    ? new Comparison(results, baseline, measure, resampling, seed).ofMethods()
                    : Comparison.ofFinished(results, baseline, measure, resampling, seed);
        }
    }

    private static final int MOST_COLUMNS = 10;

    private final String name;
    private final YamlNode keys;
    private final Layout layout;
    private final Measure measure;

    /** Reads a table's keys. The names in them are checked later. */
    public TablePlan(String name, YamlNode keys) {
        this.name = name;
        this.keys =
                keys.only("layout", "measure", "conditions", "frontends", "baseline", "columns", "means", "meanSnrs");
        layout = keys.get("layout").or("conditions").oneOf(Layout.class);
        measure = keys.get("measure")
                .or(layout == Layout.ERRORS ? "error-rate" : "accuracy")
                .oneOf(Measure.class);
        if (keys.get("meanSnrs").isPresent() && keys.get("meanSnrs").items().size() != 2) {
            throw keys.get("meanSnrs").mistake("expected the lowest and the highest, as in [0, 20]");
        }
        counts(Condition.named(""));
    }

    private static TablePlan of(Layout layout) {
        String name = YamlNode.spell(layout);
        return new TablePlan(name, YamlReader.parse(name, "layout: " + name, ""));
    }

    /** The table that best shows some results, when none is asked for. */
    public static TablePlan usual(Results results) {
        return of(results.conditions().size() > MOST_COLUMNS && hasSnrs(results) ? Layout.SNR : Layout.CONDITIONS);
    }

    /** The other tables that suit some results. */
    public static List<TablePlan> further(Results results, List<TablePlan> asked) {
        ToLongFunction<Function<Condition, String>> kinds =
                label -> results.conditions().stream().map(label).distinct().count();
        boolean crossed = kinds.applyAsLong(Condition::train) > 1
                && kinds.applyAsLong(Condition::train) < results.conditions().size()
                && kinds.applyAsLong(Condition::test) <= MOST_COLUMNS;
        return Stream.of(Layout.TRAINING_BY_TEST, Layout.NOISE_BY_SNR, Layout.ERRORS)
                .filter(layout ->
                        layout == Layout.ERRORS || (layout == Layout.NOISE_BY_SNR ? hasSnrs(results) : crossed))
                .map(layout -> of(layout).withMeanSnrsOf(asked))
                .filter(plan -> asked.stream()
                        .noneMatch(other -> other.name.equals(plan.name)
                                || (other.layout == plan.layout
                                        && !other.keys.get("conditions").isPresent())))
                .toList();
    }

    /** So that all the tables of a report average the same conditions. */
    private TablePlan withMeanSnrsOf(List<TablePlan> others) {
        return others.stream()
                .map(other -> other.keys.get("meanSnrs"))
                .filter(YamlNode::isPresent)
                .findFirst()
                .map(range -> new TablePlan(name, keys.with(List.of("meanSnrs"), range)))
                .orElse(this);
    }

    private static boolean hasSnrs(Results results) {
        return results.conditions().stream()
                        .flatMapToDouble(condition -> condition.snrDb().stream())
                        .distinct()
                        .count()
                > 1;
    }

    /** Refuses a name or pattern that matches none of these conditions. */
    public void checkConditions(List<Condition> conditions) {
        List<String> names = conditions.stream().map(Condition::name).toList();
        keys.get("conditions").items().forEach(pattern -> requireMatch(pattern, pattern.text(), names));
        for (YamlNode mean : Stream.of("columns", "means")
                .flatMap(key -> keys.get(key).entries().values().stream())
                .toList()) {
            Map<String, Double> weights = weights(mean);
            weights.keySet().forEach(pattern -> requireMatch(mean, pattern, names));
            if (weights.values().stream().noneMatch(weight -> weight > 0)) {
                throw mean.mistake("it needs a condition with a weight above zero");
            }
        }
        if (layout == Layout.DOUBLING) {
            requireCleanAndNoisy(conditions.stream()
                    .filter(condition -> admits("conditions", condition.name()))
                    .toList());
        }
        if (layout == Layout.NOISE_BY_SNR
                && conditions.stream().noneMatch(condition -> condition.snrDb().isPresent())) {
            throw keys.get("layout").mistake("no condition has an SNR");
        }
    }

    /** Refuses a name or pattern that matches none of these systems. */
    public void checkSystems(List<String> systems) {
        keys.get("frontends").items().forEach(pattern -> requireMatch(pattern, pattern.text(), systems));
        keys.get("baseline").items().forEach(baseline -> baseline.oneOf(systems));
    }

    private static void requireMatch(YamlNode blamed, String pattern, List<String> names) {
        if (names.stream().noneMatch(name -> Wildcards.matches(pattern, name))) {
            throw blamed.mistake("there is no '" + pattern + "'; " + Spelling.hint(pattern, names));
        }
    }

    public boolean shows(String system) {
        return admits("frontends", system)
                || Placebos.originalOf(system)
                        .filter(original -> admits("frontends", original))
                        .isPresent();
    }

    public TablePlan forAllSystems() {
        return new TablePlan(name, keys.without("frontends"));
    }

    private boolean admits(String key, String candidate) {
        List<String> patterns = keys.get(key).texts();
        return patterns.isEmpty() || patterns.stream().anyMatch(pattern -> Wildcards.matches(pattern, candidate));
    }

    /**
     * Draws the table: once for each unit, and where columns pool conditions, for each training set. The baseline is
     * the table's own, else the usual one, else the first, whichever was run.
     */
    public List<Exhibit> draw(
            Results all, String usualBaseline, Statistics statistics, Function<Results, String> note) {
        Results chosen =
                all.filter(result -> admits("conditions", result.condition().name()) && shows(result.system()));
        boolean pools = keys.get("columns").isPresent()
                || layout == Layout.SNR
                || layout == Layout.NOISE
                || layout == Layout.DOUBLING
                || layout == Layout.TEST;
        List<Exhibit> exhibits = new ArrayList<>();
        for (Results unit : chosen.byUnit()) {
            List<Average> trainings = Average.by(condition -> pools ? condition.train() : "", unit.conditions());
            for (Average training : trainings) {
                Results part = unit.filter(result -> training.weights().containsKey(result.condition()));
                String suffix = (chosen.byUnit().size() > 1
                                ? "-" + part.conditions().get(0).unit()
                                : "")
                        + (trainings.size() > 1 ? "-" + training.label() : "");
                String trained = training.label().isEmpty() ? "" : "Trained on " + training.label() + ". ";
                exhibits.add(draw(part, usualBaseline, statistics, trained + note.apply(part))
                        .named(name + suffix));
            }
        }
        return exhibits;
    }

    private Exhibit draw(Results results, String usualBaseline, Statistics statistics, String note) {
        String baseline = Stream.concat(keys.get("baseline").texts().stream(), Stream.of(usualBaseline))
                .filter(results.systems()::contains)
                .findFirst()
                .orElse(results.systems().get(0));
        Comparison comparison = statistics.compare(withOwnPlacebos(results, baseline), baseline, measure);
        List<Condition> conditions = results.conditions();
        List<Condition> counted = conditions.stream().anyMatch(this::counts)
                ? conditions.stream().filter(this::counts).toList()
                : conditions;
        List<Average> columns =
                switch (layout) {
                    case SNR -> Average.bySnr(conditions);
                    case NOISE ->
                        Average.by(condition -> condition.noise().isEmpty() ? "clean" : condition.noise(), counted);
                    case TEST -> Average.by(Condition::test, counted);
                    default ->
                        keys.get("columns").isPresent()
                                ? averages("columns", conditions)
                                : conditions.stream().map(Average::of).toList();
                };
        List<Average> means = means(counted);
        Tables tables = new Tables(comparison, note);
        double[] range = meanSnrs();
        Table table =
                switch (layout) {
                    case ERRORS -> tables.errors();
                    case NOISE_BY_SNR ->
                        range.length == 0 ? tables.noiseBySnr() : tables.noiseBySnr(range[0], range[1]);
                    case TRAINING_BY_TEST -> trainingByTest(tables, conditions);
                    case DOUBLING -> doubling(comparison, statistics, note);
                    default -> tables.summary(columns, means);
                };
        List<Average> compared = Stream.concat(
                        columns.stream()
                                .filter(column -> means.stream()
                                        .noneMatch(mean -> mean.label().equals(column.label()))),
                        means.stream())
                .toList();
        return new Exhibit(name, table, comparison, means.get(means.size() - 1), compared);
    }

    private Table doubling(Comparison comparison, Statistics statistics, String note) {
        requireCleanAndNoisy(comparison.results().conditions());
        return DoublingTable.of(comparison, statistics.resampling(), statistics.seed(), note);
    }

    private void requireCleanAndNoisy(List<Condition> conditions) {
        if (conditions.stream()
                        .map(condition -> condition.snrDb().isPresent())
                        .distinct()
                        .count()
                < 2) {
            throw keys.get("layout").mistake("it needs conditions with an SNR, and a clean one");
        }
    }

    /** A copy of any other front-end is no control for this baseline. */
    private static Results withOwnPlacebos(Results results, String baseline) {
        List<String> systems = results.systems();
        return results.filter(result -> result.system().equals(baseline)
                || Placebos.originalOf(result.system())
                        .filter(systems::contains)
                        .map(baseline::equals)
                        .orElse(true));
    }

    /** This is Aurora's summary, so results on Aurora's grid of SNRs are averaged as it averages them. */
    private Table trainingByTest(Tables tables, List<Condition> conditions) {
        double[] range = meanSnrs();
        if (range.length > 0) {
            return conditions.stream().anyMatch(this::counts)
                    ? tables.trainingByTest(range[0], range[1])
                    : tables.trainingByTest();
        }
        boolean aurora = IntStream.of(0, 5, 10, 15, 20)
                .allMatch(snr -> conditions.stream().anyMatch(condition -> condition.hasSnrWithin(snr, snr)));
        return aurora ? tables.trainingByTest(0, 20) : tables.trainingByTest();
    }

    private double[] meanSnrs() {
        return keys.get("meanSnrs").items().stream()
                .mapToDouble(end -> end.number(-200, 200))
                .sorted()
                .toArray();
    }

    /** Whether a condition enters the means. */
    private boolean counts(Condition condition) {
        double[] range = meanSnrs();
        return range.length == 0 || condition.hasSnrWithin(range[0], range[1]);
    }

    private List<Average> means(List<Condition> counted) {
        List<Average> means = averages("means", counted);
        boolean alone = counted.size() == 1 && layout == Layout.CONDITIONS;
        return !means.isEmpty() ? means : List.of(alone ? Average.of(counted.get(0)) : Average.of("Mean", counted));
    }

    private List<Average> averages(String key, List<Condition> counted) {
        List<Average> means = new ArrayList<>();
        keys.get(key).entries().forEach((label, mean) -> {
            Map<Condition, Double> weights = new LinkedHashMap<>();
            weights(mean).forEach((pattern, weight) -> {
                List<Condition> matched = counted.stream()
                        .filter(condition -> weight > 0 && Wildcards.matches(pattern, condition.name()))
                        .toList();
                // A weight is shared among the conditions that its pattern matches; in a plain list each counts once.
                matched.forEach(
                        condition -> weights.merge(condition, mean.isMap() ? weight / matched.size() : 1, Double::max));
            });
            if (!weights.isEmpty()) {
                means.add(new Average(label, weights));
            }
        });
        return means;
    }

    private static Map<String, Double> weights(YamlNode mean) {
        Map<String, Double> weights = new LinkedHashMap<>();
        if (mean.isMap()) {
            mean.entries().forEach((pattern, weight) -> weights.put(pattern, weight.number(0, 1e9)));
        } else {
            mean.texts().forEach(pattern -> weights.put(pattern, 1.0));
        }
        return weights;
    }
}
