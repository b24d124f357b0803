package org.venation.slurm.internal;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.venation.model.InputException;

/** What the executor needs of Slurm. A refusal is an {@link InputException} with Slurm's words. */
interface Cluster {
  /** One task of a job array. */
  record Task(String job, int index) {}

  /** The most tasks that an array may have. */
  int arrayLimit();

  /** The tasks of the jobs with these names that are waiting, running or ending. */
  Set<Task> queued(Collection<String> jobs);

  /** Runs sbatch and returns the job's id. */
  String submit(List<String> arguments);
}
