package isobench.bench;

import com.fasterxml.jackson.databind.JsonNode;
import isobench.bench.cli.Cli;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Lists what other programs may rely on, a line for each name. */
final class PromisedNames {
  private static final Pattern FLAG = Pattern.compile("(?m)^ {2,6}(-\\w, )?--[\\w-]+=?");

  private PromisedNames() {}

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  /** A type's own declaration, and those of the members that other programs see. */
  static Set<String> declarations(Class<?> type) {
    Set<String> lines = new TreeSet<>();
    lines.add(Modifier.toString(type.getModifiers()) + (type.isSealed() ? " sealed" : ""));
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .map(Type::getTypeName)
        .forEach(parent -> lines.add("is a " + parent));
    Stream.<Member[]>of(
            type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
        .flatMap(Stream::of)
        .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
        .map(
            member ->
                member instanceof Field field
                    ? declaration(field)
                    : ((Executable) member).toGenericString())
        .map(line -> line.replace(type.getName() + ".", "").replace("java.lang.", ""))
        .forEach(lines::add);
    return lines;
  }

  /** A constant's value is compiled into its users, and an enum's place is its number. */
  private static String declaration(Field field) {
    try {
      Object value = Modifier.isStatic(field.getModifiers()) ? field.get(null) : null;
      return field.toGenericString()
          + (field.isEnumConstant()
              ? " = " + List.of(field.getType().getEnumConstants()).indexOf(value)
              : value instanceof Number || value instanceof String ? " = " + value : "");
    } catch (IllegalAccessException hidden) {
      throw new AssertionError(hidden);
    }
  }

  /** The flags in a command's help, with "=" after each that takes a value. */
  static List<String> flags(String command) {
    return FLAG.matcher(Cli.run(command, "--help").out())
        .results()
        .map(MatchResult::group)
        .flatMap(flags -> Stream.of(flags.strip().split(", ")))
        .toList();
  }

  /** Each key's dotted path with the kind of its value, such as "modes.[].real number". */
  static Set<String> keys(JsonNode json) {
    Set<String> keys = new TreeSet<>();
    addKeys("", json, keys);
    return keys;
  }

  private static void addKeys(String path, JsonNode json, Set<String> keys) {
    if (json.isArray()) {
      keys.add(path + " array");
      json.forEach(item -> addKeys(path + ".[]", item, keys));
    } else if (json.isObject()) {
      json.properties()
          .forEach(
              entry ->
                  addKeys(
                      (path.isEmpty() ? "" : path + ".") + entry.getKey(), entry.getValue(), keys));
    } else {
      keys.add(path + " " + json.getNodeType().name().toLowerCase(Locale.ROOT));
    }
  }
}
