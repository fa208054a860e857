import com.sun.tools.javac.api.JavacTaskImpl;
import com.sun.tools.javac.util.Log;
import java.io.*;
import java.net.URI;
import java.util.*;
import javax.lang.model.element.Element;
import javax.tools.*;

/** Compiles units in memory, each in a package of its own, and loads their classes. */
class Batch extends ClassLoader {
  static class Unit extends SimpleJavaFileObject {
    final String name, release, source;
    final boolean runs;
    String error;

    Unit(String name, String release, boolean runs, String source) {
      super(URI.create("memory:///" + name + "/Main.java"), Kind.SOURCE);
      this.name = name;
      this.release = release;
      this.runs = runs;
      this.source = source;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreErrors) {
      return "package " + name + "; " + source;
    }
  }

  static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();
  static final Map<String, StandardJavaFileManager> FILES = new HashMap<>();
  final Map<String, ByteArrayOutputStream> classes = new HashMap<>();

  void compile(String release, List<Unit> units) {
    try {
      compileTogether(release, units);
    } catch (RuntimeException | AssertionError crash) {
      if (units.size() > 1) {
        compile(release, units.subList(0, units.size() / 2));
        compile(release, units.subList(units.size() / 2, units.size()));
      } else if (units.get(0).error == null) units.get(0).error = "javac crashes: " + crash;
    }
  }

  private void compileTogether(String release, List<Unit> units) {
    // Joining strings without invokedynamic spares the JVM a bootstrap for each `+`.
    var options = List.of("--release", release, "-proc:none", "-nowarn", "-g:none", "-Xmaxerrs", "1000000",
        "--should-stop=ifError=FLOW", "-XDstringConcat=inline");
    DiagnosticListener<JavaFileObject> listener = diagnostic -> {
      if (diagnostic.getKind() == Diagnostic.Kind.ERROR && diagnostic.getSource() instanceof Unit unit && unit.error == null) {
        unit.error = diagnostic.getCode().replace("compiler.err.", "") + ": " + diagnostic.getMessage(Locale.ROOT).replace(unit.name + ".", "");
      }
    };
    var task = (JavacTaskImpl) JAVAC.getTask(Writer.nullWriter(), inMemory(release), listener, options, null, units);
    var analysed = new ArrayList<Element>();
    task.analyze().forEach(analysed::add);
    var sound = new HashSet<String>();
    for (Unit unit : units) if (unit.runs && unit.error == null) sound.add(unit.name);
    analysed.removeIf(type -> !sound.contains(type.getEnclosingElement().toString()));
    // javac writes no class after any error. Forgetting the errors saves analysing the sound units again.
    Log.instance(task.getContext()).nerrors = 0;
    task.generate(analysed);
  }

  private JavaFileManager inMemory(String release) {
    return new ForwardingJavaFileManager<>(FILES.computeIfAbsent(release, any -> JAVAC.getStandardFileManager(null, null, null))) {
      @Override
      public JavaFileObject getJavaFileForOutput(Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
        return new SimpleJavaFileObject(URI.create("memory:///" + name), kind) {
          @Override
          public OutputStream openOutputStream() {
            classes.put(name, new ByteArrayOutputStream());
            return classes.get(name);
          }
        };
      }
    };
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (!classes.containsKey(name)) return super.loadClass(name, resolve);
    Class<?> loaded = findLoadedClass(name);
    return loaded != null ? loaded : defineClass(name, classes.get(name).toByteArray(), 0, classes.get(name).size());
  }
}
