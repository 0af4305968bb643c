package org.earshot.frontend.chain;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.text.StringEscapeUtils;
import org.earshot.frontend.stage.Stage;

/** Writes components as XML that needs no other file. Our own stages' defaults are spelt out, ready to be edited. */
final class ConfigWriter {
    private ConfigWriter() {}

    static String write(List<Component> components) {
        StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<config>\n");
        for (Component component : components) {
            String properties = properties(component);
            xml.append("  <component name=\"%s\" type=\"%s\""
                    .formatted(escape(component.name()), component.type().getName()));
            xml.append(properties.isEmpty() ? "/>\n" : ">\n" + properties + "  </component>\n");
        }
        return xml.append("</config>\n").toString();
    }

    private static String properties(Component component) {
        Map<String, List<String>> properties = new TreeMap<>(component.properties());
        if (Stage.class.isAssignableFrom(component.type())) {
            for (String name : component.rules().names()) {
                component.rules().defaultValue(name).ifPresent(value -> properties.putIfAbsent(name, List.of(value)));
            }
        }
        StringBuilder xml = new StringBuilder();
        properties.forEach((name, values) -> {
            if (component.isList(name)) {
                xml.append("    <propertylist name=\"%s\">\n".formatted(escape(name)));
                values.forEach(item -> xml.append("      <item>%s</item>\n".formatted(escape(item))));
                xml.append("    </propertylist>\n");
            } else {
                xml.append("    <property name=\"%s\" value=\"%s\"/>\n".formatted(escape(name), escape(values.get(0))));
            }
        });
        return xml.toString();
    }

    private static String escape(String text) {
        return StringEscapeUtils.escapeXml10(text);
    }
}
