package org.earshot.frontend.chain;

import edu.cmu.sphinx.frontend.FrontEnd;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.earshot.frontend.cepstrum.CosineTransform;
import org.earshot.frontend.dynamics.Deltas;
import org.earshot.frontend.spectrum.MelFilterBank;
import org.earshot.frontend.stage.Branches;

/** Works out HTK's parameter kind from the order of a chain's stages. */
final class HtkKind {
    private static final int LPCEPSTRA = 3;
    private static final int MFCC = 6;
    private static final int FBANK = 7;
    private static final int USER = 9;
    private static final int ENERGY = 0x40;
    private static final int ZERO_MEAN = 0x800;
    private static final int C0 = 0x2000;
    private static final int[] DERIVATIVES = {0, 0x100, 0x300, 0x8300};
    private static final Pattern HTK_CHAIN = Pattern.compile("Framer \\[?(PreEmphasis )?(HammingWindow )?"
            + "(Spectrum MelFilterBank Logarithm (?<mfcc>CosineTransform )?|(?<lpcc>LinearPredictionCepstrum ))"
            + "(?<energy>\\|LogEnergy ])?(?<mean>MeanNormalisation )?(Deltas )?");

    private HtkKind() {}

    static int of(Wiring wiring) {
        Matcher chain = HTK_CHAIN.matcher(outline(wiring, wiring.get(wiring.root())));
        // HTK's zero mean leaves the energy alone, and ours does not.
        if (!chain.matches() || (chain.group("energy") != null && chain.group("mean") != null)) {
            return USER;
        }
        int kind = chain.group("mfcc") != null ? MFCC : chain.group("lpcc") != null ? LPCEPSTRA : FBANK;
        kind |= chain.group("energy") != null ? ENERGY : 0;
        kind |= chain.group("mean") != null ? ZERO_MEAN : 0;
        for (Component stage : wiring.used()) {
            if (stage.type() == Deltas.class) {
                kind |= DERIVATIVES[Integer.parseInt(stage.value(Deltas.ORDER))];
            } else if (stage.type() == MelFilterBank.class
                    && Boolean.parseBoolean(stage.value(MelFilterBank.EVERY_BIN))) {
                return USER;
            } else if (stage.type() == CosineTransform.class && Boolean.parseBoolean(stage.value(CosineTransform.C0))) {
                kind |= C0;
            }
        }
        return kind;
    }

    /** The stages' class names in order, with branches as {@code [first |second ]}. */
    private static String outline(Wiring wiring, Component component) {
        List<String> parts = component.references().stream()
                .map(name -> outline(wiring, wiring.get(name)))
                .toList();
        if (component.type() == Branches.class && parts.size() > 1) {
            return "[" + String.join("|", parts) + "]";
        }
        if (component.type() == Branches.class || component.type() == FrontEnd.class) {
            return String.join("", parts);
        }
        return StageClasses.isPlugIn(component.type()) ? "? " : component.type().getSimpleName() + " ";
    }
}
