package org.horogrid.spark;

/** Calls the command as YARN's application master does, which takes only a return for success. */
final class Caller {
    static final String RETURNED = "main has returned";

    private Caller() {}

    public static void main(String[] args) throws ReflectiveOperationException {
        Class.forName("org.horogrid.cli.Main").getMethod("main", String[].class).invoke(null, (Object) args);
        System.err.println(RETURNED);
    }
}
