package org.hubcycle.release;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lists what a program can use of a type, one fact a line, so that an addition changes no line. */
final class Signatures {
    private static final Set<String> ON_EVERY_TYPE = Set.of("equals", "hashCode", "toString");

    private final Class<?> type;
    private final List<String> lines = new ArrayList<>();
    private final boolean extendable;
    private final Predicate<Member> listed;

    private Signatures(Class<?> type, Predicate<Member> listed) {
        this.type = type;
        this.listed = listed;
        extendable = !type.isSealed()
                && !Modifier.isFinal(type.getModifiers())
                && (type.isInterface()
                        || Stream.of(type.getDeclaredConstructors()).anyMatch(Signatures::isVisible));
    }

    static void add(Class<?> type, String heading, ApiListing listing) {
        add(type, heading, member -> true, listing);
    }

    static void add(Class<?> type, String heading, Predicate<Member> listed, ApiListing listing) {
        new Signatures(type, listed)
                .lines()
                .forEach(line -> listing.add(heading, line.replaceAll("\\bjava\\.lang\\.(?=[A-Z])", "")));
    }

    private List<String> lines() {
        lines.add("is " + kind() + variables(type.getTypeParameters()));
        if (extendable) {
            lines.add("is open to subtypes");
            addAbstractMethods();
        }
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            if (isVisible(constructor) && listed.test(constructor)) {
                lines.add(access(constructor)
                        + (Modifier.isAbstract(type.getModifiers()) ? "super" : "new")
                        + parameters(constructor));
            }
        }
        addMembers(type);
        return lines;
    }

    private String kind() {
        if (type.isInterface()) {
            return "an interface";
        }
        return type.isEnum() ? "an enum" : type.isRecord() ? "a record" : "a class";
    }

    /** With those of its supertypes, so that a member may move up. */
    private void addMembers(Class<?> owner) {
        if (owner.getName().startsWith("org.hubcycle.")) {
            Stream.of(owner.getDeclaredFields()).filter(Signatures::isVisible).forEach(this::addField);
            Stream.of(owner.getDeclaredMethods())
                    .filter(listed)
                    .filter(method -> isVisible(method) && !ON_EVERY_TYPE.contains(method.getName()))
                    .filter(method ->
                            owner == type || !(owner.isInterface() && Modifier.isStatic(method.getModifiers())))
                    .forEach(this::addMethod);
            Stream.concat(Stream.ofNullable(owner.getGenericSuperclass()), Stream.of(owner.getGenericInterfaces()))
                    .forEach(this::addSupertype);
        }
    }

    private void addSupertype(Type supertype) {
        Class<?> raw = (Class<?>) (supertype instanceof ParameterizedType generic ? generic.getRawType() : supertype);
        if (Modifier.isPublic(raw.getModifiers())
                && !Set.of(Object.class, Record.class, Enum.class).contains(raw)) {
            lines.add("extends " + supertype.getTypeName());
        }
        addMembers(raw);
    }

    private void addField(Field field) {
        lines.add(
                access(field) + field.getName() + ": " + field.getGenericType().getTypeName());
    }

    private void addMethod(Method method) {
        String closed = extendable && Modifier.isFinal(method.getModifiers()) ? "final " : "";
        lines.add(access(method) + closed + method.getName() + parameters(method) + ": "
                + method.getGenericReturnType().getTypeName());
    }

    private void addAbstractMethods() {
        Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getDeclaredMethods()))
                .filter(method ->
                        Modifier.isAbstract(method.getModifiers()) && !ON_EVERY_TYPE.contains(method.getName()))
                .forEach(method -> lines.add(ApiListing.DEMAND + method.getName() + parameters(method)));
    }

    private static boolean isVisible(Member member) {
        return !member.isSynthetic()
                && (Modifier.isPublic(member.getModifiers()) || Modifier.isProtected(member.getModifiers()));
    }

    private static String access(Member member) {
        return (Modifier.isProtected(member.getModifiers()) ? "protected " : "")
                + (Modifier.isStatic(member.getModifiers()) ? "static " : "");
    }

    private static String parameters(Executable member) {
        String list = names(member.getGenericParameterTypes(), ", ");
        return variables(member.getTypeParameters())
                + "(" + (member.isVarArgs() ? list.replaceFirst("\\[]$", "...") : list) + ")"
                + (member.getExceptionTypes().length == 0
                        ? ""
                        : " throws " + names(member.getGenericExceptionTypes(), ", "));
    }

    private static String variables(TypeVariable<?>[] variables) {
        return variables.length == 0
                ? ""
                : Stream.of(variables)
                        .map(variable -> variable.getName() + " extends " + names(variable.getBounds(), " & "))
                        .collect(Collectors.joining(", ", "<", ">"));
    }

    private static String names(Type[] types, String separator) {
        return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(separator));
    }
}
