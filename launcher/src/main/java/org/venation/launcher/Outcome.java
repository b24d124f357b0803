package org.venation.launcher;

/**
 * How a command ended.
 *
 * @param exitCode its exit code
 * @param out what it wrote on standard output
 * @param err what it wrote on standard error
 */
public record Outcome(int exitCode, String out, String err) {}
