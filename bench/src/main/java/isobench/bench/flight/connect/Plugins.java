package isobench.bench.flight.connect;

import isobench.control.ControllerFactory;
import isobench.control.Laws;
import isobench.plants.BadInput;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.concurrent.ConcurrentHashMap;
import java.util.jar.JarFile;
import org.jspecify.annotations.Nullable;

/** Finds a user's own controller. Its code runs with all the rights of the bench. */
public final class Plugins {
  private record Version(Path jar, FileTime modified) {}

  /** A campaign asks for the same jar for every run, and its classes should be compiled once. */
  private static final Map<Version, ClassLoader> LOADERS = new ConcurrentHashMap<>();

  /** A controller may have much to load. */
  static final long LONGEST_START_NS = 60_000_000_000L;

  private static volatile Runnable beforeLoading = () -> {};

  private Plugins() {}

  /**
   * Lets the program that owns this process prepare it, each time before a user's code is loaded.
   */
  public static void beforeLoading(Runnable preparation) {
    beforeLoading = preparation;
  }

  /**
   * Makes the factory named {@code className}, from {@code jar} or else the class path. With no
   * name it is the one that the jar declares as a service; with neither, the built-in laws.
   *
   * @throws BadInput if there is no such factory, or it cannot be made
   */
  public static ControllerFactory load(@Nullable Path jar, @Nullable String className) {
    if (jar == null && className == null) {
      return Laws::create;
    }
    beforeLoading.run();
    var watch = new ControllerWatch(LONGEST_START_NS, "the limit for loading it");
    return watch.over(
        () -> {
          long entry = watch.enter();
          try {
            return find(jar, className);
          } finally {
            watch.leave(entry);
          }
        });
  }

  private static ControllerFactory find(@Nullable Path jar, @Nullable String className) {
    String place = jar == null ? "the class path" : jar.toString();
    ClassLoader loader = jar == null ? Plugins.class.getClassLoader() : loaderOf(jar);
    try {
      return make(className == null ? declared(loader, place) : loader.loadClass(className), place);
    } catch (ClassNotFoundException e) {
      throw new BadInput(
          place + ": no class is named " + className + "; give the name with its package", e);
    } catch (LinkageError | ServiceConfigurationError e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      throw new BadInput(place + ": the controller cannot be loaded: " + cause, e);
    }
  }

  private static ClassLoader loaderOf(Path jar) {
    if (!Files.exists(jar)) {
      throw new BadInput(jar + ": no such file");
    }
    try {
      var version = new Version(jar.toRealPath(), Files.getLastModifiedTime(jar));
      if (!LOADERS.containsKey(version) && !Files.isDirectory(jar)) {
        new JarFile(jar.toFile()).close(); // a class loader would pass over a broken jar in silence
      }
      URL[] path = {version.jar().toUri().toURL()};
      return LOADERS.computeIfAbsent(
          version, unused -> new URLClassLoader(path, Plugins.class.getClassLoader()));
    } catch (IOException e) {
      throw new BadInput(jar + ": cannot be read as a jar: " + e.getMessage(), e);
    }
  }

  private static Class<?> declared(ClassLoader loader, String place) {
    List<? extends Class<?>> found =
        ServiceLoader.load(ControllerFactory.class, loader).stream()
            .map(ServiceLoader.Provider::type)
            .toList();
    if (found.isEmpty()) {
      throw new BadInput(
          place
              + ": it declares no controller; name the class, or list it in META-INF/services/"
              + ControllerFactory.class.getName());
    }
    if (found.size() > 1) {
      List<String> names = found.stream().map(Class::getName).toList();
      throw new BadInput(place + ": it declares several controllers; name one of " + names);
    }
    return found.get(0);
  }

  private static ControllerFactory make(Class<?> type, String place) {
    String subject = place + ": " + type.getName();
    if (!ControllerFactory.class.isAssignableFrom(type)) {
      throw new BadInput(subject + " does not implement " + ControllerFactory.class.getName());
    }
    try {
      return type.asSubclass(ControllerFactory.class).getConstructor().newInstance();
    } catch (InvocationTargetException e) {
      throw new BadInput(subject + " threw " + e.getCause(), e);
    } catch (ReflectiveOperationException e) {
      throw new BadInput(
          subject + " must be a public class with a public constructor that takes nothing", e);
    }
  }
}
