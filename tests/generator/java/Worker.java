import java.io.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.stream.*;

/** Answers each line of units (release, whether to run, source) with a line that has the error or the outcomes of each. */
public class Worker {
  static final String UNIT = "\1", FIELD = "\2", LINE_END = "\3";
  static final int TIME_LIMIT_SECONDS = 20;

  public static void main(String[] args) throws Exception {
    PrintStream answers = System.out;
    System.setOut(new PrintStream(Outcomes.EFFECTS));
    var requests = new BufferedReader(new InputStreamReader(System.in));
    for (String line; (line = requests.readLine()) != null; ) {
      var units = new ArrayList<Batch.Unit>();
      for (String unit : line.replace(LINE_END, "\n").split(UNIT)) {
        String[] fields = unit.split(FIELD);
        units.add(new Batch.Unit("unit" + units.size(), fields[0], Boolean.parseBoolean(fields[1]), fields[2]));
      }
      var batch = new Batch();
      units.stream().collect(Collectors.groupingBy(unit -> unit.release)).forEach(batch::compile);
      var answer = new StringJoiner(UNIT);
      for (var unit : units) answer.add(unit.error != null ? unit.error : unit.runs ? FIELD + run(batch, unit) : "");
      answers.println(answer.toString().replace("\n", LINE_END));
    }
    System.exit(0);
  }

  static String run(Batch batch, Batch.Unit unit) throws Exception {
    var task = new FutureTask<>(() -> Outcomes.of(batch.loadClass(unit.name + ".Main")));
    var thread = new Thread(task);
    thread.start();
    try {
      return String.join(FIELD, task.get(TIME_LIMIT_SECONDS, TimeUnit.SECONDS));
    } catch (TimeoutException endless) {
      // From Java 20 a thread cannot be stopped, and spins until the JVM ends.
      if (Runtime.version().feature() < 20) Thread.class.getMethod("stop").invoke(thread);
      return "hangs";
    } catch (ExecutionException unloadable) {
      return "fails with " + unloadable.getCause();
    }
  }
}
