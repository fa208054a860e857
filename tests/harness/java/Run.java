import java.lang.reflect.*;
import java.nio.file.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.function.Function;
import java.util.stream.*;
import model.User;

/** Runs each named unit on every input, and writes one outcome a line. */
public class Run {
  static final int TIME_LIMIT_SECONDS = 10;

  public static void main(String[] args) throws Exception {
    Path directory = Paths.get(args[0]);
    List<String> inputs = Files.readAllLines(directory.resolve("inputs.txt"));
    ExecutorService threads = Executors.newCachedThreadPool();
    for (String id : Arrays.copyOfRange(args, 1, args.length)) {
      Path error = directory.resolve(id + ".error");
      if (Files.exists(error)) continue;
      try {
        String outcomes = threads.submit(() -> outcomes(id, inputs)).get(TIME_LIMIT_SECONDS, TimeUnit.SECONDS);
        Files.write(directory.resolve(id + ".outcomes"), outcomes.getBytes("UTF-8"));
      } catch (TimeoutException | ExecutionException failure) {
        Files.write(error, ("does not run: " + failure).getBytes("UTF-8"));
      }
    }
    System.exit(0);
  }

  static String outcomes(String id, List<String> inputs) throws Exception {
    Class<?> unit = Class.forName(id + ".Case");
    Method run = unit.getMethod("run", List.class, List.class, List.class, List.class, int.class, List.class);
    StringJoiner lines = new StringJoiner("\n");
    for (String input : inputs) {
      String outcome = outcome(unit.getConstructor().newInstance(), run, input.split("\\|"));
      lines.add(outcome.replace(id + ".Case", "Case").replace("\n", "\\n"));
    }
    return lines.toString();
  }

  static String outcome(Object instance, Method run, String[] input) throws IllegalAccessException {
    List<Object> log = new ArrayList<>();
    List<?> xs = list(input[0], ",", Integer::valueOf);
    List<?> ys = list(input[1], ",", Integer::valueOf);
    List<?> users = list(input[2], ";", fields -> user(fields, log));
    List<?> words = list(input[3], ",", String::new);
    List<List<?>> arguments = Arrays.asList(xs, ys, users, words);
    String before = arguments.toString();

    String result;
    try {
      Object value = run.invoke(instance, xs, ys, users, words, Integer.parseInt(input[4]), log);
      result = "returns " + (arguments.stream().anyMatch(list -> list == value) ? "the argument " : "") + show(value);
    } catch (InvocationTargetException thrown) {
      result = "throws " + thrown.getCause().getClass().getName();
    } catch (RuntimeException thrownByLazyResult) {
      result = "returns what throws " + thrownByLazyResult.getClass().getName();
    }
    String after = arguments.toString();
    return result + "; effects " + show(log) + "; arguments " + (after.equals(before) ? "unchanged" : after);
  }

  static String show(Object value) {
    if (value == null) return "null";
    if (value instanceof String) return "\"" + value + "\"";
    if (value instanceof Number && !(value instanceof Integer)) return value.getClass().getSimpleName() + " " + value;
    if (value instanceof Optional) return "Optional " + show(((Optional<?>) value).orElse(null));
    if (value instanceof Map) return "Map " + show(((Map<?, ?>) value).entrySet().iterator());
    if (value instanceof Map.Entry) return show(((Map.Entry<?, ?>) value).getKey()) + "=" + show(((Map.Entry<?, ?>) value).getValue());
    if (value instanceof BaseStream) return "Stream " + show(((BaseStream<?, ?>) value).iterator());
    if (value instanceof Collection) return (value instanceof Set ? "Set " : "") + show(((Collection<?>) value).iterator());
    if (value.getClass().isArray()) {
      return "array " + show(IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i)).iterator());
    }
    if (value instanceof Iterator) {
      StringJoiner elements = new StringJoiner(", ", "[", "]");
      ((Iterator<?>) value).forEachRemaining(element -> elements.add(show(element)));
      return elements.toString();
    }
    String text = value.toString();
    return text.endsWith("@" + Integer.toHexString(value.hashCode())) ? "an object" : text;
  }

  static User user(String text, List<Object> log) {
    String[] f = text.split(":", -1);
    return new User(Integer.parseInt(f[0]), f[1], Integer.parseInt(f[2]), Boolean.parseBoolean(f[3]),
        list(f[4], ",", String::new), Integer.parseInt(f[5]), f[6].equals("null") ? null : f[6], log);
  }

  static <T> List<T> list(String text, String terminator, Function<String, T> parse) {
    String[] parts = text.split(terminator, -1);
    return Arrays.stream(parts, 0, parts.length - 1).map(parse).collect(Collectors.toCollection(ArrayList::new));
  }
}
