package dev.botsieve.benchmark;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** Repeated measurements, by name. */
final class Figures {
  private final Map<String, List<Double>> values = new LinkedHashMap<>();

  void add(String name, double value) {
    values.computeIfAbsent(name, unused -> new ArrayList<>()).add(value);
    System.err.printf(Locale.ROOT, "  %s: %,.2f%n", name, value);
  }

  double median(String name) {
    List<Double> sorted = sorted(name);
    return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
  }

  /** Prints each median with the range of its values; of eight or more, of their middle half. */
  void print(String unit, int decimals) {
    String number = "%,." + decimals + "f";
    for (String name : values.keySet()) {
      List<Double> sorted = sorted(name);
      int outer = sorted.size() < 8 ? 0 : sorted.size() / 4;
      System.out.printf(
          Locale.ROOT,
          "%-52s %12s %s (" + number + " to " + number + ", n=%d)%n",
          name,
          String.format(Locale.ROOT, number, median(name)),
          unit,
          sorted.get(outer),
          sorted.get(sorted.size() - 1 - outer),
          sorted.size());
    }
  }

  /** Prints the ratio of two medians, if both were measured. */
  void printRatio(String of, String to) {
    if (values.containsKey(of) && values.containsKey(to)) {
      System.out.printf(Locale.ROOT, "%8.2f = %s / %s%n", median(of) / median(to), of, to);
    }
  }

  /** Prints the median of the ratios within each round, with their range. */
  void printRatioByRound(String of, String to) {
    List<Double> above = values.get(of);
    List<Double> below = values.get(to);
    if (above != null && below != null) {
      Figures ratios = new Figures();
      ratios.values.put(
          of + " / " + to,
          IntStream.range(0, above.size()).mapToObj(i -> above.get(i) / below.get(i)).toList());
      ratios.print("", 2);
    }
  }

  private List<Double> sorted(String name) {
    return values.get(name).stream().sorted().toList();
  }
}
