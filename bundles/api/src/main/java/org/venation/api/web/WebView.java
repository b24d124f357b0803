package org.venation.api.web;

import java.net.URL;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import org.venation.api.Contribution;

/**
 * Extension point: a tab of the web workbench. Its code is the ES module {@code view.js}, which
 * exports {@code mount(element, workbench)}; docs/web-api.md describes both arguments. An open page
 * shows and drops the tab as the service comes and goes.
 *
 * <p>The id is part of a URL, so it keeps to letters, digits, dots and dashes.
 */
@ConsumerType
public interface WebView extends Contribution {
  /** The parts of the window. Each is a stack of tabs. */
  enum Area {
    /** Beside the Navigator. */
    LEFT,
    /** Beside the Result. */
    LOWER_LEFT,
    /** Beside the Editor. */
    CENTER,
    /** Beside the Properties. */
    RIGHT,
    /** Beside the Progress. */
    BOTTOM
  }

  /** The label of the tab. */
  String title();

  /** Where the tab stands. */
  default Area area() {
    return Area.BOTTOM;
  }

  /** Its place among the tabs of its area, lowest first. The built-in views stay below 100. */
  default int order() {
    return 100;
  }

  /**
   * One of the view's files, by default from the folder {@code web/views/ID} of its bundle.
   *
   * @param path a relative path such as {@code view.js}; no part of it starts with a dot
   */
  default Optional<URL> resource(String path) {
    return Optional.ofNullable(getClass().getResource("/web/views/" + id() + "/" + path));
  }
}
