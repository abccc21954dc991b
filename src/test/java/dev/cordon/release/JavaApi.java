package dev.cordon.release;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * What a Java caller may rely on, as one line for each fact. A change that breaks a caller takes a line away, and a
 * harmless one only adds lines. So a type that callers can extend has one line with everything that they must implement.
 */
final class JavaApi {
    private JavaApi() {}

    /** The promised classes of this build. */
    static SortedSet<String> lines() {
        return lines(new ClassFileImporter()
                        .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                        .importPackages("dev.cordon.core", "dev.cordon.format")
                        .stream()
                        .filter(type -> !type.getPackageName().contains(".internal"))
                        .map(JavaClass::reflect));
    }

    static SortedSet<String> lines(Stream<Class<?>> types) {
        SortedSet<String> lines = new TreeSet<>();
        types.filter(JavaApi::visible)
                .forEach(type -> describe(
                        type,
                        fact -> lines.add(
                                (type.getName() + ": " + fact).replaceAll("dev\\.cordon\\.|java\\.lang\\.", ""))));
        return lines;
    }

    private static void describe(Class<?> type, Consumer<String> facts) {
        facts.accept(type.isInterface() ? "interface" : type.isEnum() ? "enum" : type.isRecord() ? "record" : "class");
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(parent -> !parent.equals(Object.class))
                .forEach(parent -> facts.accept("is a " + parent.getTypeName()));
        if (!Modifier.isFinal(type.getModifiers()) && !type.isSealed() && !type.isEnum()) {
            facts.accept("can be extended by implementing "
                    + Stream.of(type.getMethods())
                            .filter(method -> Modifier.isAbstract(method.getModifiers()))
                            .map(method -> signature(method, method.getName()))
                            .sorted()
                            .toList());
        }
        Stream.of(type.getDeclaredFields())
                .filter(JavaApi::visible)
                .forEach(field ->
                        facts.accept(scope(field) + field.getGenericType().getTypeName() + " " + field.getName()));
        Stream.of(type.getDeclaredConstructors())
                .filter(JavaApi::visible)
                .forEach(constructor -> facts.accept(scope(constructor) + signature(constructor, "new")));
        for (Method method : type.getDeclaredMethods()) {
            if (visible(method)) {
                facts.accept(scope(method) + method.getGenericReturnType().getTypeName() + " "
                        + signature(method, method.getName()));
            }
        }
    }

    private static String signature(Executable call, String name) {
        StringBuilder text = new StringBuilder(name).append('(');
        text.append(String.join(
                ", ",
                Stream.of(call.getGenericParameterTypes())
                        .map(Type::getTypeName)
                        .toList()));
        text.append(call.isVarArgs() ? "...)" : ")");
        Stream.of(call.getExceptionTypes())
                .forEach(thrown -> text.append(" throws ").append(thrown.getName()));
        return text.toString();
    }

    private static String scope(Member member) {
        return (Modifier.isProtected(member.getModifiers()) ? "protected " : "")
                + (Modifier.isStatic(member.getModifiers()) ? "static " : "");
    }

    private static boolean visible(Member member) {
        return !member.isSynthetic() && (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
    }

    private static boolean visible(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || visible(type.getEnclosingClass()));
    }
}
