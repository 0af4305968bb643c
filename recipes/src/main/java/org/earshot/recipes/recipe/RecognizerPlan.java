package org.earshot.recipes.recipe;

import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.earshot.recipes.contender.OutsideCommand;
import org.earshot.recipes.scoring.Normaliser;
import org.earshot.recognizer.training.Topology;

/** The back end of an experiment, which is the same for all of its front-ends. */
@API(status = API.Status.INTERNAL)
public sealed interface RecognizerPlan permits BackEndPlan, OutsidePlan {
    /** Empty unless the recipe compares several. */
    String name();

    /** Whether a model is trained for each front-end and training set. */
    boolean trains();

    /** Whether the corpus is dealt into folds: if it trains, or must hear the same speech as a rival that does. */
    boolean isFolded();

    /** Whether it needs development speech to search for these tokens. */
    boolean tunes(Token token);

    /** The shape of its models, if they are Earshot's own. */
    Optional<Topology> topology();

    /** What is done to both sides before they are compared. */
    Normaliser normaliser();

    /** The outside programs that it runs. */
    default List<OutsideCommand> commands() {
        return List.of();
    }
}
