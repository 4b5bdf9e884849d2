package org.hubcycle.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hubcycle.design.Designer;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Words;
import org.hubcycle.solver.Solver;
import org.hubcycle.solver.Solvers;
import org.hubcycle.solver.ordering.InnerSearch;
import picocli.CommandLine.Option;

/** The argument that adds other people's solvers, designers, inner searches and Timefold classes. */
final class PluginOptions {
    private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9-]*");
    private static final String SERVICES = "META-INF/services/";

    @Option(
            names = "--plugins",
            paramLabel = "PATH",
            description =
                    "A jar with more solvers, designers or Timefold moves, or a folder of jars or classes. Repeatable.")
    private List<Path> paths = new ArrayList<>();

    /** Runs a command with the plug-ins among {@link Solvers#installed}, on this thread and those that it starts. */
    int run(Callable<Integer> command) throws Exception {
        if (paths.isEmpty()) {
            return command.call();
        }
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        try (URLClassLoader loader = new URLClassLoader(classPath(), Solver.class.getClassLoader())) {
            thread.setContextClassLoader(loader);
            check(loader);
            return command.call();
        } catch (NoClassDefFoundError | IncompatibleClassChangeError e) {
            throw broken(e);
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    private URL[] classPath() throws IOException {
        List<URL> urls = new ArrayList<>();
        for (Path path : paths) {
            urls.add(path.toUri().toURL());
            for (Path jar : jars(path)) {
                try {
                    new JarFile(jar.toFile()).close();
                } catch (IOException e) {
                    throw new InvalidInputException(
                            jar.toString(),
                            Files.exists(jar) ? "cannot be read as a jar" : "no such file or folder",
                            "Give --plugins a jar, or a folder of jars or classes.");
                }
                urls.add(jar.toUri().toURL());
            }
        }
        return urls.toArray(URL[]::new);
    }

    private static List<Path> jars(Path path) {
        if (!Files.isDirectory(path)) {
            return List.of(path);
        }
        try (Stream<Path> files = Files.list(path)) {
            return files.filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new InvalidInputException(path.toString(), "cannot be listed", "Check the folder's permissions.");
        }
    }

    /** Loads everything now, so that a fault shows before any work and names the plug-in. */
    private void check(ClassLoader loader) {
        int added;
        try {
            added = countAdded(Solver.class, Solver::name, loader)
                    + countAdded(Designer.class, Designer::name, loader)
                    + countAdded(InnerSearch.class, InnerSearch::name, loader);
        } catch (InvalidInputException e) {
            throw e;
        } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
            throw broken(e);
        }
        if (added == 0 && paths.stream().noneMatch(PluginOptions::extendsTimefold)) {
            throw fault(
                    "holds no solver or designer, and no class for Timefold",
                    "Name its class in the jar's file " + SERVICES + Solver.class.getName() + " or " + SERVICES
                            + Designer.class.getName() + ".");
        }
    }

    /**
     * A move factory or filter needs no services file, as solver XML names it. Its class file names Timefold's types.
     */
    private static boolean extendsTimefold(Path path) {
        try {
            for (Path jar : jars(path)) {
                try (FileSystem archive = FileSystems.newFileSystem(jar)) {
                    if (namesTimefold(archive.getPath("/"))) {
                        return true;
                    }
                }
            }
            return Files.isDirectory(path) && namesTimefold(path);
        } catch (IOException | UncheckedIOException e) {
            throw new InvalidInputException(
                    path.toString(), "cannot be read: " + e.getMessage(), "Check its permissions.");
        }
    }

    private static boolean namesTimefold(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".class")).toList()) {
                if (new String(Files.readAllBytes(file), StandardCharsets.ISO_8859_1).contains("/timefold/")) {
                    return true;
                }
            }
            return false;
        }
    }

    private <T> int countAdded(Class<T> service, Function<T, String> naming, ClassLoader loader) {
        Map<String, String> classes = new HashMap<>();
        int added = 0;
        for (T provider : ServiceLoader.load(service, loader)) {
            String name = naming.apply(provider);
            String type = provider.getClass().getName();
            if (name == null || !NAME.matcher(name).matches()) {
                throw fault(type + " calls itself '" + name + "'", "Use lower-case letters, digits and hyphens.");
            }
            String other = classes.put(name, type);
            if (other != null) {
                throw fault(type + " calls itself '" + name + "', as " + other + " does", "Give it another name.");
            }
            added += provider.getClass().getClassLoader() == loader ? 1 : 0;
        }
        return added;
    }

    private InvalidInputException broken(Throwable failure) {
        String cause = failure.getCause() == null ? "" : " (" + failure.getCause() + ")";
        return fault(
                "the plug-in cannot be used: " + failure + cause,
                failure instanceof UnsupportedClassVersionError
                        ? "Compile it with --release 17."
                        : "It needs a public class with a public no-argument constructor, built against this version"
                                + " of Hubcycle, and its libraries given with --plugins too.");
    }

    private InvalidInputException fault(String problem, String fix) {
        return new InvalidInputException(
                Words.list(paths.stream().map(Path::toString).toList()), problem, fix);
    }
}
