package org.bmgsh.shell.engine;

/** What a command may do beyond the workspace. A replay does none of it without {@code --trust}. */
public enum Risk {
  GROOVY("runs Groovy"),
  WRITES_FILE("writes a file"),
  WRITES_OUTPUT("writes to standard output"),
  RUNS_FILE("runs another file"),
  TRUSTS_CODE("trusts Groovy from a file"),
  TRUSTS_LOG("trusts another log");

  private final String words;

  Risk(String words) {
    this.words = words;
  }

  /** "writes a file", to follow the command as its subject. */
  @Override
  public String toString() {
    return words;
  }
}
