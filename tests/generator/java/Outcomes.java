import java.io.ByteArrayOutputStream;
import java.lang.reflect.*;
import java.util.*;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Calls `run` on each input, and tells what it returns or throws, what it prints, and the arguments and fields afterwards. */
class Outcomes {
  static final ByteArrayOutputStream EFFECTS = new ByteArrayOutputStream();
  static final Pattern ACCIDENTAL = Pattern.compile("unit\\d+\\.|\\$\\$Lambda[^@]*|@[0-9a-f]+");

  static List<String> of(Class<?> main) throws ReflectiveOperationException {
    Method run = Arrays.stream(main.getDeclaredMethods()).filter(method -> method.getName().equals("run")).findAny().get();
    run.setAccessible(true);
    var outcomes = new ArrayList<String>();
    for (int index = 0; index < Inputs.SIZES.length; index++) {
      Object[] arguments = new Inputs(index).all(run, 0);
      Object instance = main.getConstructor().newInstance();
      EFFECTS.reset();
      String result;
      try {
        Object value = run.invoke(instance, arguments);
        boolean isArgument = value instanceof Collection && Arrays.stream(arguments).anyMatch(argument -> argument == value);
        result = "returns " + (isArgument ? "the argument " : "") + show(value);
      } catch (InvocationTargetException thrown) {
        result = "throws " + thrown.getCause().getClass().getSimpleName();
      }
      String effects = EFFECTS.toString().replace(System.lineSeparator(), "|");
      outcomes.add(ACCIDENTAL.matcher(result + "; effects " + effects + "; state " + show(arguments) + " " + show(instance)).replaceAll(""));
    }
    return outcomes;
  }

  static String show(Object value) {
    try {
      return showOrThrow(value);
    } catch (Exception thrownLate) {
      return "what throws " + thrownLate.getClass().getSimpleName();
    }
  }

  private static String showOrThrow(Object value) throws Exception {
    if (value == null) return "null";
    if (value instanceof String) return "\"" + value + "\"";
    if (value instanceof Number && !(value instanceof Integer)) return value.getClass().getSimpleName() + " " + value;
    if (value instanceof Optional<?> optional) return "Optional " + show(optional.orElse(null));
    if (value instanceof Supplier<?> supplier) return "gives " + show(supplier.get());
    if (value instanceof Callable<?> callable) return "gives " + show(callable.call());
    if (value instanceof Runnable action) {
      // What it prints is its value and no effect, since a hash set gives its actions in any order.
      byte[] earlier = EFFECTS.toByteArray();
      EFFECTS.reset();
      try {
        action.run();
        return "prints " + EFFECTS.toString().replace(System.lineSeparator(), "|");
      } finally {
        EFFECTS.reset();
        EFFECTS.writeBytes(earlier);
      }
    }
    if (value instanceof Map<?, ?> map) return "Map " + showAll(map.entrySet(), value instanceof LinkedHashMap);
    if (value instanceof Map.Entry<?, ?> entry) return show(entry.getKey()) + "=" + show(entry.getValue());
    if (value instanceof Set<?> set) return "Set " + showAll(set, value instanceof LinkedHashSet || value instanceof SortedSet);
    if (value instanceof Collection<?> all) return showAll(all, true);
    var parts = new ArrayList<>();
    if (value.getClass().isArray()) {
      for (int i = 0; i < Array.getLength(value); i++) parts.add(Array.get(value, i));
      return showAll(parts, true);
    }
    if (value instanceof Enum || !(value.getClass().getClassLoader() instanceof Batch)) return value.toString();
    for (Field field : value.getClass().getDeclaredFields()) {
      field.setAccessible(true);
      if (!Modifier.isStatic(field.getModifiers()) && !field.isSynthetic()) parts.add(field.get(value));
    }
    return value.getClass().getSimpleName() + showAll(parts, true);
  }

  private static String showAll(Collection<?> values, boolean isOrdered) {
    var shown = new ArrayList<String>();
    for (Object value : values) shown.add(show(value));
    if (!isOrdered) Collections.sort(shown);
    return shown.toString();
  }
}
