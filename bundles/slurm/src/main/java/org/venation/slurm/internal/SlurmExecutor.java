package org.venation.slurm.internal;

import java.io.IOException;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.venation.api.Monitor;
import org.venation.api.Option;
import org.venation.api.Settings;
import org.venation.api.study.Batch;
import org.venation.api.study.SweepExecutor;
import org.venation.model.InputException;
import org.venation.model.Place;

/** The executor {@code slurm}. */
@Component
public final class SlurmExecutor implements SweepExecutor {
  static final String ID = "slurm";

  @Override
  public String id() {
    return ID;
  }

  @Override
  public String description() {
    return "Submits the missing points to a Slurm cluster as a job array, over a shared folder.";
  }

  @Override
  public List<Option<?>> options() {
    return SlurmOptions.ALL;
  }

  @Override
  public void execute(Batch batch, Settings options, Monitor monitor) {
    try {
      new Submission(new SlurmCommands(), batch, options, monitor).run();
    } catch (IOException e) {
      throw new InputException(
          Place.in(batch.folder().resolve(ID).toString()),
          "The files of the job can't be written here: "
              + e.getMessage()
              + ". Make room or mend the folder, and run the same command again.",
          e);
    }
  }
}
