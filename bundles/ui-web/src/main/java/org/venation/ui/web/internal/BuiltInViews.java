package org.venation.ui.web.internal;

import java.util.Locale;
import org.osgi.service.component.annotations.Component;
import org.venation.api.web.WebView;

/** The views that come with the workbench. They are services like those of any other bundle. */
public final class BuiltInViews {
  private BuiltInViews() {}

  /** A view whose files lie where {@link WebView#resource} looks by default. */
  public abstract static class View implements WebView {
    private final String title;
    private final Area area;
    private final int order;
    private final String description;

    View(String title, Area area, int order, String description) {
      this.title = title;
      this.area = area;
      this.order = order;
      this.description = description;
    }

    @Override
    public String id() {
      return title.toLowerCase(Locale.ROOT);
    }

    @Override
    public String title() {
      return title;
    }

    @Override
    public Area area() {
      return area;
    }

    @Override
    public int order() {
      return order;
    }

    @Override
    public String description() {
      return description;
    }
  }

  @Component(service = WebView.class)
  public static final class NavigatorView extends View {
    public NavigatorView() {
      super("Navigator", Area.LEFT, 10, "Samples, generators, files and past runs.");
    }
  }

  @Component(service = WebView.class)
  public static final class ResultView extends View {
    public ResultView() {
      super(
          "Result",
          Area.LOWER_LEFT,
          10,
          "The status, the gap and the figures of the design that is shown.");
    }
  }

  @Component(service = WebView.class)
  public static final class EditorView extends View {
    public EditorView() {
      super("Editor", Area.CENTER, 10, "The network and its design, to look at and to change.");
    }
  }

  @Component(service = WebView.class)
  public static final class StudyView extends View {
    public StudyView() {
      super("Study", Area.CENTER, 20, "Sweeps and their charts.");
    }
  }

  @Component(service = WebView.class)
  public static final class CompareView extends View {
    public CompareView() {
      super("Compare", Area.CENTER, 30, "Two runs side by side.");
    }
  }

  @Component(service = WebView.class)
  public static final class PluginsView extends View {
    public PluginsView() {
      super("Plugins", Area.CENTER, 40, "Bundles, their services and the active eigen-backend.");
    }
  }

  @Component(service = WebView.class)
  public static final class PropertiesView extends View {
    public PropertiesView() {
      super("Properties", Area.RIGHT, 10, "The problem, and the options of the chosen services.");
    }
  }

  @Component(service = WebView.class)
  public static final class ProgressView extends View {
    public ProgressView() {
      super("Progress", Area.BOTTOM, 10, "Jobs, with a live chart of the objective and the bound.");
    }
  }

  @Component(service = WebView.class)
  public static final class TableView extends View {
    public TableView() {
      super("Table", Area.BOTTOM, 20, "The edges and the nodes in rows.");
    }
  }

  @Component(service = WebView.class)
  public static final class ProblemsView extends View {
    public ProblemsView() {
      super("Problems", Area.BOTTOM, 30, "Notes and errors, linked to their places.");
    }
  }
}
