package org.venation.studies.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.venation.api.Option;
import org.venation.api.Settings;
import org.venation.api.run.RunOptions;

/** The points of a sweep: every combination of the axes' values, under common run options. */
final class Grid {
  private final List<Axis> axes = new ArrayList<>();
  private final Settings common;
  private final int size;

  /** Reads and checks the run options among some settings. */
  Grid(Settings given) {
    Settings fixed = Settings.NONE;
    double count = 1;
    for (Option<?> option : SweepOptions.SWEPT) {
      Optional<Axis> axis = given.text(option).map(text -> Axis.parse(option, text));
      if (axis.isPresent() && axis.get().values().size() > 1) {
        axes.add(axis.get());
        count *= axis.get().values().size();
      } else if (axis.isPresent()) {
        fixed = fixed.with(option.key(), axis.get().values());
      }
    }
    if (count > Axis.MOST_POINTS) {
      throw Axis.tooMany(count);
    }
    for (Option<?> option : RunOptions.ALL) {
      if (!SweepOptions.SWEPT.contains(option) && option != RunOptions.THREADS) {
        List<String> texts =
            option.isRepeatable()
                ? given.asMap().getOrDefault(option.key(), List.of())
                : given.text(option).stream().toList();
        fixed =
            fixed.with(option.key(), texts.stream().map(t -> Axis.standard(option, t)).toList());
      }
    }
    common = fixed;
    size = (int) count;
  }

  int size() {
    return size;
  }

  /** The options that vary. */
  List<Axis> axes() {
    return axes;
  }

  /** The axis that charts run along: of the continuous ones, the last with the most values. */
  Optional<Axis> mainAxis() {
    return axes.stream()
        .filter(Axis::isContinuous)
        .reduce((best, next) -> next.values().size() >= best.values().size() ? next : best);
  }

  /** Everything that decides the results, in a standard form that makes the same grid again. */
  Settings definition() {
    Settings settings = common;
    for (Axis axis : axes) {
      settings = settings.with(axis.key(), String.join(",", axis.values()));
    }
    return settings;
  }

  /** The options that all points share. */
  Settings common() {
    return common;
  }

  /** A point's value on each axis. */
  Settings values(int point) {
    Settings values = Settings.NONE;
    int rest = point;
    for (int place = axes.size() - 1; place >= 0; place--) {
      Axis axis = axes.get(place);
      values = values.with(axis.key(), axis.values().get(rest % axis.values().size()));
      rest /= axis.values().size();
    }
    return values;
  }

  /** All run options of a point. */
  Settings settings(int point) {
    return common.with(values(point));
  }

  /** A point's values on some axes, as in "γ = 1, μ = 0.2". */
  String label(int point, List<Axis> shown) {
    Settings values = values(point);
    return shown.stream()
        .map(axis -> axis.symbol() + " = " + values.text(axis.option()).orElseThrow())
        .collect(Collectors.joining(", "));
  }

  /** A point's values on all axes, or its number if there is no axis. */
  String label(int point) {
    return axes.isEmpty() ? "point " + point : label(point, axes);
  }

  /** A name for a point's files that sorts in order and suits every file system. */
  String name(int point) {
    String number = Integer.toString(point);
    StringBuilder name = new StringBuilder();
    name.append("0".repeat(Integer.toString(size - 1).length() - number.length())).append(number);
    values(point)
        .asMap()
        .forEach((key, value) -> name.append('_').append(key).append('-').append(value.get(0)));
    return name.substring(0, Math.min(name.length(), 150))
        .replace("%", "pc")
        .replaceAll("[^\\w.-]", "_");
  }

  /** At most so many points, evenly spread from the first to the last. */
  List<Integer> spread(int most) {
    int count = Math.min(most, size);
    return IntStream.range(0, count)
        .mapToObj(place -> (int) Math.round(place * (size - 1.0) / Math.max(1, count - 1)))
        .toList();
  }
}
