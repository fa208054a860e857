import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Prints the result of Program.run, and then the microseconds of one call in each sample. See time-script.ts. */
class Harness {
  /** Every result is stored here, so that the compiler cannot drop the work. */
  static volatile Object sink;

  public static void main(String[] args) throws Exception {
    List<String> lines = Files.readAllLines(Path.of(args[0]));
    int warmUpMilliseconds = Integer.parseInt(args[1]);
    int sampleMilliseconds = Integer.parseInt(args[2]);
    int samples = Integer.parseInt(args[3]);
    List<Integer> items = numbersIn(lines.get(0));
    List<Integer> others = numbersIn(lines.get(1));
    Supplier<Object> call = () -> Program.run(items, others, items.get(items.size() / 2));
    System.out.println(Arrays.deepToString(new Object[] {call.get()}));
    microsecondsOf(call, warmUpMilliseconds);
    for (int sample = 0; sample < samples; sample++) System.out.println(microsecondsOf(call, sampleMilliseconds));
  }

  static List<Integer> numbersIn(String line) {
    return Arrays.stream(line.split(" ")).map(Integer::valueOf).collect(Collectors.toList());
  }

  static double microsecondsOf(Supplier<Object> call, int milliseconds) {
    long start = System.nanoTime();
    long calls = 0;
    for (long batch = 1; System.nanoTime() - start < milliseconds * 1_000_000L; batch *= 2) {
      for (long index = 0; index < batch; index++) sink = call.get();
      calls += batch;
    }
    return (System.nanoTime() - start) / 1000.0 / calls;
  }
}
