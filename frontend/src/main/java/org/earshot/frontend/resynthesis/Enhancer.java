package org.earshot.frontend.resynthesis;

import edu.cmu.sphinx.frontend.FrontEnd;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.earshot.frontend.audio.Audio;
import org.earshot.frontend.cepstrum.CosineTransform;
import org.earshot.frontend.chain.FrontEndSpec;
import org.earshot.frontend.dynamics.Deltas;
import org.earshot.frontend.energy.LogEnergy;
import org.earshot.frontend.etsi.ServerFeatures;
import org.earshot.frontend.spectrum.Logarithm;
import org.earshot.frontend.spectrum.MelFilterBank;
import org.earshot.frontend.stage.Branches;
import org.earshot.frontend.stage.FrontEndException;

/**
 * The noise reduction of a front-end, as audio of the same length and with no delay. It suits the front-ends that
 * clean the spectrum and then take ordinary cepstra. Any number of threads may share one.
 */
@API(status = API.Status.STABLE)
public final class Enhancer {
    /** What every recogniser does for itself in some form, so that nothing of a method is lost in leaving it out. */
    private static final Set<Class<?>> ORDINARY = Set.of(
            FrontEnd.class,
            Branches.class,
            MelFilterBank.class,
            Logarithm.class,
            CosineTransform.class,
            LogEnergy.class,
            Deltas.class,
            ServerFeatures.class);

    private final Resynthesis resynthesis;

    private Enhancer(Resynthesis resynthesis) {
        this.resynthesis = resynthesis;
    }

    /**
     * The enhancer in a front-end.
     *
     * @throws FrontEndException with the reason, if it has none, or if some of its method works on features
     */
    public static Enhancer of(FrontEndSpec spec) {
        try {
            Resynthesis resynthesis = EtsiResynthesis.of(spec)
                    .or(() -> MagnitudeResynthesis.of(spec))
                    .orElseThrow(() -> new FrontEndException("no stage of it enhances the spectrum"));
            for (String stage : spec.stageNames()) {
                if (!resynthesis.stages().contains(stage) && !ORDINARY.contains(spec.typeOf(stage))) {
                    throw new FrontEndException("what its stage '" + stage + "' does cannot be turned back into sound");
                }
            }
            return new Enhancer(resynthesis);
        } catch (FrontEndException e) {
            throw new FrontEndException(spec.name() + " gives features and no audio, since " + e.getMessage(), e);
        }
    }

    /** The names of the built-in front-ends that have one. */
    public static List<String> builtIns() {
        return FrontEndSpec.builtIns().keySet().stream()
                .filter(Enhancer::isEnhancer)
                .toList();
    }

    private static boolean isEnhancer(String name) {
        try {
            of(FrontEndSpec.named(name));
            return true;
        } catch (FrontEndException featuresOnly) {
            return false;
        }
    }

    /**
     * Enhances a recording.
     *
     * @throws FrontEndException if the stages do not suit the audio
     */
    public Audio enhance(Audio noisy, Consumer<String> warnings) {
        return noisy.length() == 0 ? noisy : resynthesis.apply(noisy, warnings);
    }
}
