package influence.benchmarks.peers;

import influence.benchmarks.trial.Run;
import java.util.List;
import java.util.regex.Pattern;

/** What a program printed, with its wall time and its peak resident memory. */
record Output(String text, double wallSeconds, double peakMib) {
  /** The first group of every match of a pattern. There must be one. */
  List<String> all(String pattern) {
    List<String> found =
        Pattern.compile(pattern, Pattern.MULTILINE)
            .matcher(text)
            .results()
            .map(match -> match.group(1))
            .toList();
    if (found.isEmpty()) {
      throw new IllegalStateException("Expected /" + pattern + "/ in this output:\n" + text);
    }
    return found;
  }

  /** The number that follows a label at the start of a line. */
  double number(String label) {
    return Double.parseDouble(all("^" + Pattern.quote(label) + "\\s*([-+.e\\d]+)").get(0));
  }

  List<Integer> integers(String pattern) {
    return all(pattern).stream().map(Integer::valueOf).toList();
  }

  Run run(double seconds) {
    return Run.of(seconds).with(Run.PEAK_MIB, peakMib);
  }
}
