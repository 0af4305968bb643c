package org.earshot.recipes.speech;

import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;

/** What one speaker's takes have in common: their usual level, and the background that they were recorded in. */
final class Voice {
    /** Takes recorded one by one differ in level far more than words said in one breath. */
    private static final double KEPT_SHARE_OF_DEVIATION = 0.5;

    private static final double MOST_DEVIATION = Math.pow(10, 2 / 20.0);
    /** What is nearer to the speech than this is taken to be speech. */
    private static final double LOUDEST_BACKGROUND = Math.pow(10, -12 / 10.0);

    private final double usualRms;
    private final Background usualBackground;

    Voice(List<Take> takes) {
        usualRms = StatUtils.percentile(
                takes.stream().mapToDouble(Take::rms).filter(rms -> rms > 0).toArray(), 50);
        // In takes with no silence, only the quietest of their quiet moments are background.
        Background quietest = Background.mean(takes.stream()
                .map(Take::background)
                .sorted(Comparator.comparingDouble(Background::power))
                .limit(Math.max(1, takes.size() / 3))
                .toList());
        usualBackground = quietest.scaled(quietest.power() > LOUDEST_BACKGROUND * usualRms * usualRms ? 0 : 1);
    }

    /** Whether no take has any sound. */
    boolean isSilent() {
        return Double.isNaN(usualRms);
    }

    /** The gain that brings a take to within 2 dB of {@link Splicer#LEVEL}. */
    double gain(Take take) {
        double deviation = Math.pow(take.rms() / usualRms, KEPT_SHARE_OF_DEVIATION);
        return take.rms() == 0
                ? 0
                : Splicer.LEVEL * Math.max(1 / MOST_DEVIATION, Math.min(MOST_DEVIATION, deviation)) / take.rms();
    }

    /** A take's background, after its gain. */
    Background background(Take take) {
        return (take.hasSilence() ? take.background() : usualBackground).scaled(gain(take));
    }
}
