package org.bmgsh.shell.engine;

import org.bmgsh.shell.inputs.FileReads;
import org.bmgsh.shell.log.StepResults;
import org.bmgsh.shell.syntax.Step;

/**
 * What the commands share that run for one step of a file or of the console.
 *
 * @param trace that of the top-level command
 */
record StepScope(Step step, CommandInputs trace, FileReads reads, StepResults results) {}
