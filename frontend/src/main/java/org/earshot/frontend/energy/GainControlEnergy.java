package org.earshot.frontend.energy;

import edu.cmu.sphinx.util.props.S4Double;
import edu.cmu.sphinx.util.props.S4Integer;
import org.apache.commons.math3.stat.StatUtils;
import org.apiguardian.api.API;
import org.earshot.frontend.stage.FrameSink;
import org.earshot.frontend.stage.Shape;
import org.earshot.frontend.stage.Stage;
import org.earshot.frontend.stage.Window;

/**
 * Log energy relative to the speech's recent peak (Jakovljević, Janev, Pekar and Mišković). It takes windowed frames
 * and gives one value. Three trackers follow {@code e = Σ (x/32768)²} by {@code y ← γy + (1 − γ)e}, each with one γ
 * for rising and one for falling. A frame is speech when the fast tracker is above the slow one and above the noise.
 * Speech gives {@code ln(e/A)}, where A is the highest peak from this frame to D ahead. Pauses keep the last A that
 * steady speech had, so that noise is not raised.
 */
@API(status = API.Status.STABLE)
public final class GainControlEnergy extends Stage {
    @S4Double(
            defaultValue = 0.30,
            range = {0, 1})
    public static final String PEAK_RISE = "peakRise";

    @S4Double(
            defaultValue = 0.99,
            range = {0, 1})
    public static final String PEAK_FALL = "peakFall";

    @S4Double(
            defaultValue = 0.80,
            range = {0, 1})
    public static final String FAST_RISE = "fastRise";

    @S4Double(
            defaultValue = 0.90,
            range = {0, 1})
    public static final String FAST_FALL = "fastFall";

    @S4Double(
            defaultValue = 0.85,
            range = {0, 1})
    public static final String SLOW_RISE = "slowRise";

    @S4Double(
            defaultValue = 0.95,
            range = {0, 1})
    public static final String SLOW_FALL = "slowFall";

    /** The least peak, and the level held before any speech. */
    @S4Double(
            defaultValue = 1e-3,
            range = {1e-30, 1e30})
    public static final String PEAK_FLOOR = "peakFloor";

    /** What the fast tracker must exceed in speech. */
    @S4Double(
            defaultValue = 1e-4,
            range = {0, 1e30})
    public static final String NOISE_LEVEL = "noiseLevel";

    @S4Double(
            defaultValue = 1e-10,
            range = {1e-300, 1e30})
    public static final String ENERGY_FLOOR = "energyFloor";

    /** D. */
    @S4Integer(
            defaultValue = 10,
            range = {0, 10_000})
    public static final String DELAY_FRAMES = "delayFrames";

    /** How many speech frames in a row renew the held level. */
    @S4Integer(
            defaultValue = 3,
            range = {1, 10_000})
    public static final String STEADY_FRAMES = "steadyFrames";

    private static final double FULL_SCALE_POWER = 32768.0 * 32768;

    // What the trackers note of each frame.
    private static final int ENERGY = 0;
    private static final int PEAK = 1;
    private static final int SPEECH_RUN = 2;

    public GainControlEnergy() {}

    public GainControlEnergy(int delayFrames) {
        set(DELAY_FRAMES, delayFrames);
    }

    @Override
    protected FrameSink begin(Shape input, FrameSink output) {
        Control control = new Control();
        return FrameSink.map(control::track, FrameSink.window(0, control.delay, control::normalise, output));
    }

    private final class Control {
        private final Tracker peak = new Tracker(number(PEAK_RISE), number(PEAK_FALL), number(PEAK_FLOOR));
        private final Tracker fast = new Tracker(number(FAST_RISE), number(FAST_FALL), 0);
        private final Tracker slow = new Tracker(number(SLOW_RISE), number(SLOW_FALL), 0);
        private final double energyFloor = number(ENERGY_FLOOR);
        private final double noiseLevel = number(NOISE_LEVEL);
        private final int delay = integer(DELAY_FRAMES);
        private final int steadyFrames = integer(STEADY_FRAMES);
        private double held = number(PEAK_FLOOR);
        private double speechRun;

        double[] track(double[] frame) {
            double energy = Math.max(energyFloor, StatUtils.sumSq(frame) / FULL_SCALE_POWER);
            boolean speech = fast.follow(energy) > Math.max(slow.follow(energy), noiseLevel);
            speechRun = speech ? speechRun + 1 : 0;
            return new double[] {energy, peak.follow(energy), speechRun};
        }

        double[] normalise(Window notes) {
            double level = 0;
            for (int ahead = 0; ahead <= delay; ahead++) {
                level = Math.max(level, notes.at(ahead)[PEAK]);
            }
            double[] now = notes.at(0);
            if (now[SPEECH_RUN] >= steadyFrames) {
                held = level;
            }
            return new double[] {Math.log(now[ENERGY] / (now[SPEECH_RUN] > 0 ? level : held))};
        }
    }

    private static final class Tracker {
        private final double rise;
        private final double fall;
        private final double floor;
        private double level = Double.NaN;

        Tracker(double rise, double fall, double floor) {
            this.rise = rise;
            this.fall = fall;
            this.floor = floor;
        }

        double follow(double energy) {
            double memory = energy > level ? rise : fall;
            // As a step toward e, so that on a steady signal rounding cannot set two trackers apart.
            level = Math.max(floor, Double.isNaN(level) ? energy : level + (1 - memory) * (energy - level));
            return level;
        }
    }
}
