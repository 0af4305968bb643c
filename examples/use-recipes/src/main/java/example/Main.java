package example;

import org.earshot.recipes.publication.RunResult;
import org.earshot.recipes.publication.Verdict;
import org.earshot.recipes.run.Earshot;

/** Asks whether sub-band energy beats MFCC on the demo's synthetic speech. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        RunResult result = Earshot.recipe("demo").frontEnds("mfcc", "subband-energy-drs").run();
        Verdict verdict = result.verdict("subband-energy-drs");
        double gain = verdict.improvement().orElseThrow().value();
        System.out.printf("%s than %s, with %.0f%% fewer errors%n", verdict.decision(), verdict.baseline(), gain);
        System.out.println("The report is " + result.report());
    }
}
