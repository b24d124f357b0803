package org.venation.format.geojson.internal;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.venation.api.Settings;
import org.venation.api.io.Exporter;
import org.venation.api.io.Importer;
import org.venation.testkit.ExporterContract;
import org.venation.testkit.Networks;
import org.venation.testkit.TestFiles;

class GeoJsonExporterTest extends ExporterContract {
  @Override
  protected Exporter exporter() {
    return new GeoJsonExporter();
  }

  @Override
  protected Optional<Importer> importer() {
    return Optional.of(new GeoJsonImporter());
  }

  @Test
  void refusesANetworkThatIsNotGeographic() {
    TestFiles.assertRefused(
        () -> exporter().check(Networks.seven(), Settings.NONE), "--coordinates geographic");
  }
}
