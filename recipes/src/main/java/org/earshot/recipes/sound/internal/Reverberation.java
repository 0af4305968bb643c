package org.earshot.recipes.sound.internal;

import java.util.List;
import java.util.OptionalDouble;
import org.apiguardian.api.API;
import org.earshot.frontend.audio.Audio;
import org.earshot.recipes.sound.ActiveLevel;
import org.earshot.recipes.sound.Mix;
import org.earshot.recipes.sound.Room;

/**
 * One of some rooms, if there are any, and then a faint hiss. Digital silence makes degenerate models, and both a
 * room's tail and a splice may have some.
 *
 * @param level the RMS that the hiss lies below; empty for the speech's active level
 */
@API(status = API.Status.INTERNAL)
public record Reverberation(List<Room> rooms, OptionalDouble level) implements AudioTransform {
    private static final double HISS = Math.pow(10, -45 / 20.0);

    @Override
    public Audio apply(Audio dry, Draws draws) {
        Audio speech = rooms.isEmpty()
                ? dry
                : rooms.get(draws.room().nextInt(rooms.size())).apply(dry);
        return Mix.overHiss(
                        speech, HISS * level.orElseGet(() -> ActiveLevel.of(dry).rms()), draws.hiss())
                .sum();
    }
}
