import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.TypeVariable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.ToolProvider;
import com.sun.source.util.JavacTask;

/** Prints each public method of the named classes: class, name, parameters, result, static, checked, first release. */
public class Describe {
  public static void main(String[] names) throws Exception {
    Map<Integer, JavacTask> releases = new TreeMap<>();
    for (int release = 8; release <= Runtime.version().feature(); release++) {
      List<String> options = List.of("--release", String.valueOf(release), "-Xlint:-options");
      releases.put(release, (JavacTask) ToolProvider.getSystemJavaCompiler().getTask(null, null, null, options, null, null));
    }
    for (String name : names) {
      Class<?> type = Class.forName(name.replaceAll("(\\.[A-Z]\\w*)\\.", "$1\\$"));
      Map<String, Integer> since = new TreeMap<>();
      releases.forEach((release, task) -> {
        var element = task.getElements().getTypeElement(name);
        if (element == null) return;
        for (var method : ElementFilter.methodsIn(task.getElements().getAllMembers(element))) {
          since.putIfAbsent(method.getSimpleName() + " " + parametersOf(task, method), release);
        }
      });
      for (Method method : type.getMethods()) {
        if (method.isBridge() && isOverridden(type, method)) continue;
        String parameters = Arrays.stream(method.getParameterTypes()).map(Class::getCanonicalName).collect(Collectors.joining(","));
        boolean isChecked = Arrays.stream(method.getGenericExceptionTypes())
            .anyMatch(thrown -> thrown instanceof Class<?> known && !RuntimeException.class.isAssignableFrom(known));
        System.out.println(String.join("\t", name, method.getName(), parameters, resultOf(method),
            "" + Modifier.isStatic(method.getModifiers()), "" + isChecked, "" + since.getOrDefault(method.getName() + " " + parameters, 8)));
      }
    }
  }

  /** The class with its interfaces, or `*` for a type variable. */
  private static String resultOf(Method method) {
    if (method.getGenericReturnType() instanceof TypeVariable<?>) return "*";
    return withInterfaces(method.getReturnType()).map(Class::getCanonicalName).collect(Collectors.joining(","));
  }

  private static Stream<Class<?>> withInterfaces(Class<?> type) {
    return Stream.concat(Stream.of(type), Arrays.stream(type.getInterfaces()).flatMap(Describe::withInterfaces));
  }

  private static boolean isOverridden(Class<?> type, Method bridge) {
    return Arrays.stream(type.getMethods()).anyMatch(other -> !other.isBridge() && other.getName().equals(bridge.getName()));
  }

  private static String parametersOf(JavacTask task, ExecutableElement method) {
    return method.getParameters().stream()
        .map(parameter -> task.getTypes().erasure(parameter.asType()).toString().replace("...", "[]"))
        .collect(Collectors.joining(","));
  }
}
