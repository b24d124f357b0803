package org.venation.format.geojson.internal;

import java.io.IOException;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.venation.api.Settings;
import org.venation.api.io.Document;
import org.venation.api.io.Exporter;
import org.venation.api.io.Output;
import org.venation.model.Geometry;
import org.venation.model.InputException;
import org.venation.model.Network;

/** Writes a geographic network as points and lines, for a GIS or a web map. */
@Component
public final class GeoJsonExporter implements Exporter {
  @Override
  public String id() {
    return "geojson";
  }

  @Override
  public String description() {
    return "GeoJSON points and lines with conductivities, fluxes and pressures.";
  }

  @Override
  public List<String> extensions() {
    return List.of("geojson");
  }

  @Override
  public String mediaType() {
    return "application/geo+json";
  }

  @Override
  public void check(Network network, Settings options) {
    Geometry geometry = network.geometry().orElse(null);
    if (geometry == null || !geometry.isGeographic()) {
      throw new InputException(
          "GeoJSON needs longitudes and latitudes, which this network lacks. Write GraphML or CSV,"
              + " or use --coordinates geographic if its x and y are degrees.");
    }
  }

  @Override
  public void write(Document document, Settings options, Output output) throws IOException {
    GeoJsonWriter.write(document, output.stream());
  }
}
