package io.weaklink.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.weaklink.testing.Pinned;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The public classes and members of the library, as a compiler sees them. */
class ApiTest {
    private static final String PACKAGES = "io\\.weaklink\\.(analysis|budget|failure|format|network)";

    private static final List<Class<?>> TYPES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS).importPackages("io.weaklink").stream()
                    .filter(type -> type.getPackageName().matches(PACKAGES))
                    .<Class<?>>map(JavaClass::reflect)
                    .filter(ApiTest::isVisible)
                    .toList();

    private static boolean isVisible(Class<?> type) {
        return type == null || (Modifier.isPublic(type.getModifiers()) && isVisible(type.getEnclosingClass()));
    }

    private static List<String> signatures() {
        List<String> lines = new ArrayList<>();
        for (Class<?> type : TYPES) {
            lines.add(type.getName() + (type.isInterface() ? ": interface" : ": class"));
            Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                    .filter(parent -> parent != Object.class)
                    .forEach(parent -> lines.add(type.getName() + ": is a " + parent.getTypeName()));
            Stream.<Member[]>of(type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
                    .flatMap(Stream::of)
                    .filter(member -> (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
                    .filter(member -> !member.isSynthetic() && !member.getName().matches("toString|equals|hashCode"))
                    .forEach(member -> lines.add(type.getName() + ": " + declaration(member)));
        }
        return lines;
    }

    private static String declaration(Member member) {
        String text = member instanceof Field field ? field.toGenericString() : ((Executable) member).toGenericString();
        return text.replace(member.getDeclaringClass().getName() + "." + member.getName(), member.getName())
                .replaceAll("\\b(public|final|abstract|default|synchronized) ", "");
    }

    @Test
    void whatWasReleasedIsStillThere() throws IOException {
        Pinned.assertKept(
                "api.txt",
                signatures().stream()
                        .map(line -> line.replaceAll("io\\.weaklink\\.|java\\.(lang|util)\\.", ""))
                        .toList());
    }

    @Test
    void noSignatureNamesAnInternalClassOrAnOptionalLibrary() {
        Set<String> visible = TYPES.stream().map(Class::getName).collect(Collectors.toSet());
        assertThat(Pattern.compile("(\\w+\\.)+[A-Z][\\w$]*")
                        .matcher(String.join("\n", signatures()))
                        .results()
                        .map(MatchResult::group))
                .isNotEmpty()
                .allMatch(name -> visible.contains(name) || name.matches("(java|org\\.jgrapht)\\..*"));
    }
}
