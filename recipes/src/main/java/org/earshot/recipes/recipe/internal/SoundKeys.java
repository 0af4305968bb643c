package org.earshot.recipes.recipe.internal;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apiguardian.api.API;
import org.earshot.recipes.sound.Channel;
import org.earshot.recipes.sound.Gain;
import org.earshot.recipes.sound.SoundSource;
import org.earshot.recipes.yaml.YamlNode;

/** Reads how speech is recorded, from an environment's keys or from the options of {@code corrupt}. */
@API(status = API.Status.INTERNAL)
public final class SoundKeys {
    /** The largest level, or ratio of levels, that is taken. */
    public static final double MAX_DB = 200;

    private SoundKeys() {}

    /** Any of the three may be absent. */
    public static Channel channel(YamlNode clipDb, YamlNode band, YamlNode codec) {
        return new Channel(
                clipDb.or(0).number(0, 100),
                band.or("full").oneOf(Channel.Band.class),
                codec.or("none").oneOf(Channel.Codec.class));
    }

    public static Optional<Gain> gain(YamlNode node) {
        ToDoubleFunction<String> db = key -> node.get(key).or(0).number(-MAX_DB, MAX_DB);
        return node.only("minDb", "maxDb", "driftDb").isPresent()
                ? Optional.of(node.blame(() ->
                        new Gain(db.applyAsDouble("minDb"), db.applyAsDouble("maxDb"), db.applyAsDouble("driftDb"))))
                : Optional.empty();
    }

    /** A room's source on the microphone that a key names, if it is there. */
    public static SoundSource onChannel(SoundSource room, YamlNode channel) {
        return channel.isPresent() ? room.onChannel(channel.integer(1, 1000)) : room;
    }
}
