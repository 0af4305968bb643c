package org.earshot.recipes.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import org.earshot.eval.table.Escapes;
import org.earshot.eval.table.Table;
import org.earshot.eval.table.TableFormat;
import org.earshot.frontend.audio.Audio;
import org.earshot.frontend.audio.WavWriter;
import org.earshot.recipes.yaml.Resources;

/** An HTML page that needs no other file and has no script. Every text given to it is escaped. */
final class Page {
    private final StringBuilder html = new StringBuilder();

    Page(String title) {
        html.append("<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">")
                .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">")
                .append("<link rel=\"icon\" href=\"data:,\">");
        element("title", title);
        html.append("<style>\n").append(Resources.text("report/page.css")).append("</style></head><body>\n");
        element("h1", title);
    }

    /** The tag may have attributes, as in {@code p class="note"}. */
    Page element(String tag, String text) {
        return within(tag, () -> html.append(Escapes.html(text)));
    }

    Page within(String tag, Runnable content) {
        html.append('<').append(tag).append('>');
        content.run();
        html.append("</").append(tag.split(" ", 2)[0]).append(">\n");
        return this;
    }

    void table(Table table) {
        html.append(TableFormat.HTML.write(table));
    }

    void figure(Figure figure) {
        within("figure", () -> {
            image("plot", "image/svg+xml", figure.svg().getBytes(UTF_8), figure.caption());
            element("figcaption", figure.caption());
        });
    }

    void image(String style, String type, byte[] bytes, String description) {
        html.append("<img class=\"" + style + "\" alt=\"" + Escapes.html(description) + "\" src=\"" + data(type, bytes)
                + "\">");
    }

    /** Brought to one peak level, since noisy mixes can pass full scale and quiet ones be inaudible. */
    void audio(Audio audio) {
        double peak = Math.max(1, audio.peak());
        within(
                "audio controls src=\"" + data("audio/wav", WavWriter.pcm16(audio.scaled(24000 / peak))) + "\"",
                () -> {});
    }

    private static String data(String type, byte[] bytes) {
        return "data:" + type + ";base64," + Base64.getEncoder().encodeToString(bytes);
    }

    String finish() {
        return html + "</body></html>\n";
    }
}
