package example;

import java.util.List;
import org.earshot.eval.alignment.Aligner;
import org.earshot.eval.rate.ErrorCounts;

/** Counts the errors in one hypothesis. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        List<String> said = List.of("one", "two", "three", "four");
        List<String> heard = List.of("one", "three", "four");
        ErrorCounts counts = ErrorCounts.of(Aligner.SCLITE.align(said, heard));
        System.out.println("word error rate: " + counts.errorRate().orElseThrow() + "%");
    }
}
