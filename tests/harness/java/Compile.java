import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.*;
import java.util.*;
import javax.tools.*;

/** Compiles each unit at the oldest allowed release that accepts its original. A failure leaves an .error file. */
public class Compile {
  record Unit(String id, String original, int oldestRelease, int newestRelease) {
    static Unit parse(String line) {
      String[] fields = line.split(" ");
      return new Unit(fields[0], fields[1], Integer.parseInt(fields[2]), Integer.parseInt(fields[3]));
    }
  }

  static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();
  static Path directory;
  static String classPath;

  public static void main(String[] args) throws IOException {
    directory = Path.of(args[0]);
    classPath = args[2];
    Files.createDirectory(directory.resolve("classes"));
    var shared = List.of("Run.java", "model/User.java", "model/CrudRepository.java", "model/JpaRepository.java");
    var errors = errorsByFolder(shared.stream().map(name -> Path.of(args[1], name)).toList(), 8);
    if (!errors.isEmpty()) throw new IllegalStateException(errors.toString());

    var pending = new ArrayList<>(Files.readAllLines(directory.resolve("units.txt")).stream().map(Unit::parse).toList());
    for (int release = 8; !pending.isEmpty(); release++) compileAt(release, pending);
  }

  static void compileAt(int release, List<Unit> pending) throws IOException {
    var batch = new ArrayList<>(pending.stream().filter(unit -> unit.oldestRelease() <= release).toList());
    // One error stops javac from writing any class, so the batch is compiled again without the units that failed.
    while (!batch.isEmpty()) {
      var errors = errorsByFolder(batch.stream().map(unit -> directory.resolve(unit.id() + "/Case.java")).toList(), release);
      if (errors.isEmpty()) break;
      batch.removeIf(unit -> errors.containsKey(unit.original()) && release < unit.newestRelease());
      for (Unit unit : List.copyOf(batch)) {
        if (!errors.containsKey(unit.id())) continue;
        batch.remove(unit);
        if (!unit.id().equals(unit.original()) && release < unit.newestRelease() && !compilesAlone(unit.original(), release)) continue;
        Files.writeString(directory.resolve(unit.id() + ".error"), "does not compile on Java " + release + ": " + errors.get(unit.id()));
        pending.remove(unit);
      }
    }
    pending.removeAll(batch);
  }

  /** A syntax error elsewhere in a batch hides the type errors of an original. */
  static boolean compilesAlone(String id, int release) throws IOException {
    return errorsByFolder(List.of(directory.resolve(id + "/Case.java")), release).isEmpty();
  }

  static Map<String, String> errorsByFolder(List<Path> sources, int release) throws IOException {
    var diagnostics = new DiagnosticCollector<JavaFileObject>();
    var options = List.of("--release", "" + release, "-cp", classPath, "-d", directory.resolve("classes").toString(), "-proc:none", "-nowarn", "-Xmaxerrs", "100000");
    try (var files = JAVAC.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8)) {
      JAVAC.getTask(null, files, diagnostics, options, null, files.getJavaFileObjectsFromPaths(sources)).call();
    }
    var errors = new HashMap<String, String>();
    for (var diagnostic : diagnostics.getDiagnostics()) {
      if (diagnostic.getKind() != Diagnostic.Kind.ERROR) continue;
      String folder = Path.of(diagnostic.getSource().toUri()).getParent().getFileName().toString();
      errors.putIfAbsent(folder, diagnostic.getMessage(Locale.ROOT));
    }
    return errors;
  }
}
