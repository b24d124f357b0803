package org.venation.studies.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.venation.api.Option;
import org.venation.api.Settings;
import org.venation.api.command.Command;
import org.venation.api.command.Terminal;
import org.venation.api.io.Imported;
import org.venation.api.io.NetworkFiles;
import org.venation.api.study.Studies;
import org.venation.model.InputException;

/** The command {@code sweep}. */
@Component
public final class SweepCommand implements Command {
  static final Option<Path> NETWORK =
      Option.path("network", "A network in any installed format, or a study file.");
  private static final Option<Path> OUTPUT =
      Option.path("output", "The folder of the points, summary.csv and report.html.")
          .labelled("DIR");
  private static final Option<Boolean> JSON =
      Option.flag("json", "Print the points as JSON, and nothing else, on standard output.");

  private final Studies studies;
  private final Services services;

  /** Takes the service that does the work. */
  @Activate
  public SweepCommand(@Reference Studies studies, @Reference Services services) {
    this.studies = studies;
    this.services = services;
  }

  @Override
  public String id() {
    return "sweep";
  }

  @Override
  public String description() {
    return "Solves over lists or ranges of parameters and writes a report; run again, it resumes.";
  }

  @Override
  public List<Option<?>> arguments() {
    return List.of(NETWORK);
  }

  @Override
  public List<Option<?>> options() {
    List<Option<?>> options = new ArrayList<>(List.of(OUTPUT, JSON));
    options.addAll(sweepOptions());
    return options;
  }

  /** The options that a study file may set too, each key once. */
  private List<Option<?>> sweepOptions() {
    Map<String, Option<?>> options = new LinkedHashMap<>();
    for (List<Option<?>> some :
        List.of(studies.options(), services.files().inputOptions(), services.figureOptions())) {
      for (Option<?> option : some) {
        options.putIfAbsent(option.key(), option);
      }
    }
    return new ArrayList<>(options.values());
  }

  @Override
  public List<String> examples() {
    return List.of(
        "sweep leaf.json --mu 0:5:0.25 -o leaf-study",
        "sweep Net3.inp --mu 0:90%:10% --executor slurm --partition short -o net3-study",
        "sweep leaf.json --gamma 0.5,0.75 --seed 1:5 -o trees",
        "sweep samples/studies/paper.json -o paper");
  }

  @Override
  public int run(Settings settings, Terminal terminal) {
    if (!settings.has(OUTPUT)) {
      throw new InputException("sweep needs a folder for its points and its report. Add -o DIR.");
    }
    StudyFile study = plan(settings);
    // Bad input in the last sweep of a study must not wait for the others to be solved.
    List<Imported> inputs = new ArrayList<>();
    for (StudyFile.Entry sweep : study.sweeps()) {
      studies.count(sweep.settings());
      inputs.add(
          services
              .files()
              .read(sweep.settings().get(NETWORK), sweep.settings(), NetworkFiles.Purpose.SOLVE));
    }
    Outcomes outcomes = new Outcomes(terminal, settings.get(JSON));
    Path root = settings.get(OUTPUT);
    for (int index = 0; index < inputs.size() && !terminal.cancelled(); index++) {
      StudyFile.Entry sweep = study.sweeps().get(index);
      Imported input = inputs.get(index);
      input.notes().forEach(terminal::note);
      outcomes.add(
          sweep,
          studies.run(
              input.network(),
              input.origin(),
              sweep.settings(),
              root.resolve(sweep.name()),
              terminal,
              point -> {}));
    }
    if (!study.sweeps().get(0).name().isEmpty() && !terminal.cancelled()) {
      outcomes.writeIndex(study.title(), new SweepFolder(root));
    }
    return outcomes.finish();
  }

  /** The sweeps of a study file under the flags given, or the one sweep of a network. */
  private StudyFile plan(Settings settings) {
    Settings flags = settings.only(sweepOptions());
    List<Option<?>> keys = sweepOptions();
    keys.add(NETWORK);
    Optional<StudyFile> file = StudyFile.read(settings.get(NETWORK), keys);
    if (file.isEmpty()) {
      return new StudyFile("", List.of(new StudyFile.Entry("", settings)));
    }
    return new StudyFile(
        file.get().title(),
        file.get().sweeps().stream()
            .map(sweep -> new StudyFile.Entry(sweep.name(), sweep.settings().with(flags)))
            .toList());
  }
}
