package org.hubcycle.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Words;

/**
 * The installed algorithms of one kind, built-in and plugged in alike.
 *
 * @param <A> the kind, whose name is that of its services file
 */
public abstract class Catalogue<A extends Algorithm<A>> {
    private final Class<A> kind;
    private final ClassLoader loader;

    protected Catalogue(Class<A> kind, ClassLoader loader) {
        this.kind = kind;
        this.loader = loader;
    }

    protected static ClassLoader classPath() {
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        return context != null ? context : Catalogue.class.getClassLoader();
    }

    public List<A> all() {
        return ServiceLoader.load(kind, loader).stream()
                .map(ServiceLoader.Provider::get)
                .toList();
    }

    /**
     * Finds one, and loads none that is listed after it.
     *
     * @throws InvalidInputException if none has that name
     */
    public A named(String name) {
        List<String> names = new ArrayList<>();
        for (A algorithm : ServiceLoader.load(kind, loader)) {
            if (algorithm.name().equalsIgnoreCase(name)) {
                return algorithm;
            }
            names.add(algorithm.name());
        }
        String noun = kind.getSimpleName().toLowerCase(Locale.ROOT);
        throw new InvalidInputException(
                Fault.of(Field.of("solver"), name, "is not a known " + noun, Words.suggest(name, names)));
    }
}
