package sam.diagnostics;

/**
 * How far a batch has come.
 *
 * @param done the jobs that have finished, among them the failed and the resumed
 * @param resumed the jobs that an earlier run had finished
 * @param secondsLeft NaN until a job has finished in this run
 */
public record Progress(String task, int done, int total, int failed, int resumed, double secondsLeft) {}
