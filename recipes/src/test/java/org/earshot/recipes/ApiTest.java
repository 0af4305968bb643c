package org.earshot.recipes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.junit.jupiter.api.Test;

/** Every public type says whether users should build on it, and those that they should are enough by themselves. */
class ApiTest {
    private static List<Class<?>> publicTypes() throws IOException, ClassNotFoundException {
        List<Class<?>> types = new ArrayList<>();
        for (String module : List.of("frontend", "corpora-links", "eval", "recognizer", "recipes")) {
            Path root = Path.of("..", module, "src/main/java");
            try (Stream<Path> files = Files.walk(root)) {
                for (Path file : files.filter(
                                one -> one.getFileName().toString().matches("[A-Z]\\w*\\.java"))
                        .toList()) {
                    String name = root.relativize(file)
                            .toString()
                            .replace(".java", "")
                            .replace(File.separatorChar, '.');
                    types.add(Class.forName(name, false, ApiTest.class.getClassLoader()));
                }
            }
        }
        types.removeIf(type -> !Modifier.isPublic(type.getModifiers()));
        return types;
    }

    private static boolean isMarked(AnnotatedElement element, API.Status status) {
        return element.isAnnotationPresent(API.class)
                && element.getAnnotation(API.class).status() == status;
    }

    @Test
    void everyPublicTypeIsMarked() throws Exception {
        assertThat(publicTypes()).hasSizeGreaterThan(200).allSatisfy(type -> {
            assertThat(type).hasAnnotation(API.class);
            assertThat(isMarked(type, API.Status.DEPRECATED))
                    .as(type.getName())
                    .isEqualTo(type.isAnnotationPresent(Deprecated.class));
        });
    }

    @Test
    void noTypeInAPackageNamedInternalIsOffered() throws Exception {
        assertThat(publicTypes())
                .filteredOn(type -> type.getPackageName().endsWith(".internal"))
                .isNotEmpty()
                .allMatch(type -> isMarked(type, API.Status.INTERNAL));
    }

    @Test
    void noStableMemberNeedsAnInternalType() throws Exception {
        List<String> leaks = new ArrayList<>();
        List<Class<?>> types = publicTypes();
        List<Pattern> others = types.stream()
                .filter(type -> !isMarked(type, API.Status.STABLE))
                .map(type -> Pattern.compile(Pattern.quote(type.getName()) + "\\b"))
                .toList();
        types.stream()
                .filter(type -> isMarked(type, API.Status.STABLE))
                .flatMap(ApiTest::signatures)
                .forEach(signature -> others.stream()
                        .filter(other -> other.matcher(signature).find())
                        .forEach(other -> leaks.add(signature)));
        assertThat(leaks).isEmpty();
    }

    private static Stream<String> signatures(Class<?> type) {
        return Stream.of(
                        Stream.<Class<?>>ofNullable(type.getSuperclass())
                                .map(parent -> type.getName() + " extends " + parent.getName()),
                        offered(type.getDeclaredConstructors()).map(Constructor::toGenericString),
                        offered(type.getDeclaredMethods()).map(Method::toGenericString),
                        offered(type.getDeclaredFields()).map(Field::toGenericString),
                        Stream.of(type.getDeclaredClasses())
                                .filter(nested -> isOffered(nested, nested.getModifiers()))
                                .flatMap(ApiTest::signatures))
                .flatMap(signatures -> signatures);
    }

    private static <M extends Member & AnnotatedElement> Stream<M> offered(M[] members) {
        return Stream.of(members).filter(member -> !member.isSynthetic() && isOffered(member, member.getModifiers()));
    }

    private static boolean isOffered(AnnotatedElement element, int modifiers) {
        return (Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers))
                && !isMarked(element, API.Status.INTERNAL);
    }
}
