package io.weaklink.cli.output;

/** What the process tells its caller. */
public final class ExitStatus {
    public static final int DONE = 0;
    public static final int NOT_MET = 1;
    public static final int WRONG_INPUT = 2;
    public static final int LIMIT = 3;
    public static final int BUG = 70;

    private ExitStatus() {}
}
