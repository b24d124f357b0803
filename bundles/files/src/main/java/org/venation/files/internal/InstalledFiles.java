package org.venation.files.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.venation.api.Monitor;
import org.venation.api.Option;
import org.venation.api.Settings;
import org.venation.api.host.Plugins;
import org.venation.api.io.Connector;
import org.venation.api.io.Document;
import org.venation.api.io.Exporter;
import org.venation.api.io.Imported;
import org.venation.api.io.Importer;
import org.venation.api.io.InputOptions;
import org.venation.api.io.NetworkFiles;
import org.venation.api.io.Output;
import org.venation.api.run.Engine;
import org.venation.api.run.Origin;
import org.venation.api.run.Result;
import org.venation.api.run.RunOptions;
import org.venation.api.solve.Parameters;
import org.venation.model.InputException;
import org.venation.model.Limits;
import org.venation.model.Network;
import org.venation.model.Place;

/** Opens and saves files through whichever importers and exporters are installed at the time. */
@Component
public final class InstalledFiles implements NetworkFiles {
  @Reference volatile List<Importer> importers = List.of();
  @Reference volatile List<Exporter> exporters = List.of();
  @Reference volatile List<Connector> connectors = List.of();

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  volatile @Nullable Plugins plugins;

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  volatile @Nullable Engine engine;

  private Formats formats() {
    return new Formats(importers, exporters, connectors, plugins);
  }

  @Override
  public List<Option<?>> inputOptions() {
    return Formats.options(InputOptions.ALL, importers);
  }

  @Override
  public List<Option<?>> outputOptions() {
    return Formats.options(List.of(), exporters);
  }

  @Override
  public Imported read(Path file, Settings settings, Purpose purpose) {
    List<Option<?>> options = inputOptions();
    settings.check(options);
    return Reading.read(formats(), file, settings.only(options), purpose);
  }

  @Override
  public Exporter exporterFor(String fileName) {
    return formats().exporter(Formats.extension(fileName), Place.in(fileName));
  }

  @Override
  public void checkWritable(Network network, Path file, Settings settings) {
    Place place = Place.in(file.toString());
    try (FileOutput output = new FileOutput(file, settings)) {
      output.stream().flush();
      Exporter exporter = exporterFor(file.toString());
      if (output.mayReplaceInput()) {
        // Only an export shows which second files there are. This one is never committed.
        export(exporter, Document.of(network.withoutConductivities()), settings, output, place);
      } else {
        check(exporter, network, settings, place);
      }
    } catch (IOException e) {
      throw Failures.ofWriting(place, e);
    }
  }

  @Override
  public List<Path> write(Document document, Path file, Settings settings) {
    Place place = Place.in(file.toString());
    Exporter exporter = exporterFor(file.toString());
    try (FileOutput output = new FileOutput(file, settings)) {
      export(exporter, document, settings, output, place);
      return output.commit();
    } catch (IOException e) {
      throw Failures.ofWriting(place, e);
    }
  }

  @Override
  public void write(Document document, String extension, Settings settings, OutputStream stream) {
    Exporter exporter = formats().exporter(extension.toLowerCase(Locale.ROOT), Place.NOWHERE);
    Output output = new StreamOutput(stream);
    try {
      export(exporter, document, settings, output, Place.NOWHERE);
      output.stream().flush();
    } catch (IOException e) {
      throw Failures.ofWriting(Place.in("The output"), e);
    }
  }

  private static void check(Exporter exporter, Network network, Settings settings, Place place) {
    settings.check(exporter.options());
    try {
      Failures.guard(
          "exporter",
          exporter,
          () -> {
            exporter.check(network, settings.only(exporter.options()));
            return network;
          });
    } catch (InputException e) {
      throw Failures.at(place, e);
    }
  }

  private void export(
      Exporter exporter, Document document, Settings settings, Output output, Place place)
      throws IOException {
    check(exporter, document.network(), settings, place);
    Settings own = settings.only(exporter.options());
    try {
      List<String> needed = Failures.guard("exporter", exporter, () -> exporter.analyses(own));
      Document analysed = withAnalyses(document, needed, settings);
      Failures.guard(
          "exporter",
          exporter,
          () -> {
            exporter.write(analysed, own, output);
            return output;
          });
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    } catch (InputException e) {
      throw Failures.at(place, e);
    } catch (OutOfMemoryError e) {
      throw Limits.outOfMemory(place);
    }
  }

  private Document withAnalyses(Document document, List<String> needed, Settings settings) {
    Result result = document.result();
    if (needed.isEmpty()
        || document.network().conductivities().isEmpty()
        || (result != null && needed.stream().allMatch(id -> result.analysis(id).isPresent()))) {
      return document;
    }
    Engine current = engine;
    if (current == null) {
      throw new InputException(
          "It needs the analysis "
              + String.join(" and ", needed)
              + ", and the bundle engine is not running. Launch it: check --features and"
              + " --without.");
    }
    Settings asked = settings.with(RunOptions.ANALYSIS.key(), needed);
    Parameters problem = document.problem();
    if (result == null && problem != null) {
      asked =
          asked
              .with(RunOptions.stating(problem))
              .with(RunOptions.FUNCTIONAL.key(), problem.functional());
    }
    return Document.of(
        result == null
            ? current.evaluate(document.network(), Origin.NONE, asked, Monitor.NONE)
            : current.analyse(result, asked, Monitor.NONE));
  }
}
