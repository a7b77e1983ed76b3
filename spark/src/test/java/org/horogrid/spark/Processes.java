package org.horogrid.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.spark.launcher.JavaModuleOptions;

/** The JVMs that a test starts, all of which end with it. */
final class Processes implements AutoCloseable {
    static final Path HOME = Path.of("target/home").toAbsolutePath();
    static final Path JAR = Path.of("target/horogrid-spark.jar").toAbsolutePath();
    static final String CLASSES =
            JAR + File.pathSeparator + Path.of("target/test-classes").toAbsolutePath();

    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private final Path folder;
    private final List<Process> started = new ArrayList<>();

    record Jvm(Process process, Path outFile, Path errFile) {
        String out() throws IOException {
            return Files.readString(outFile);
        }

        String err() throws IOException {
            return Files.readString(errFile);
        }

        void await(Callable<Boolean> condition) throws Exception {
            long deadline = System.nanoTime() + PATIENCE.toNanos();
            while (!condition.call()) {
                assertThat(process.isAlive() && System.nanoTime() < deadline)
                        .as(err())
                        .isTrue();
                Thread.sleep(50);
            }
        }

        Jvm ends(int status) throws Exception {
            assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
                    .as("it ends; so far it said: %s", err())
                    .isTrue();
            assertThat(process.exitValue()).as(err()).isEqualTo(status);
            return this;
        }
    }

    Processes(Path folder) throws IOException {
        this.folder = folder;
        Files.writeString(HOME.resolve("RELEASE"), "");
    }

    /** The command, with the launcher's quiet log. */
    Jvm horogrid(String words) throws IOException {
        return program("org.horogrid.cli.Main", words.split(" "));
    }

    /** The same for any main class, of the jar or of the tests. */
    Jvm program(String main, String... words) throws IOException {
        List<Object> arguments = new ArrayList<>(
                List.of("-Dlog4j2.configurationFile=classpath:org/horogrid/spark/quiet.properties", main));
        arguments.addAll(List.of(words));
        return java(CLASSES + File.pathSeparator, arguments);
    }

    /** One of Spark's own programs, which does not have Horogrid on its class path. */
    Jvm spark(String main, Object... arguments) throws IOException {
        Stream<Object> head = Stream.of("-Dspark.master.rest.enabled=false", "org.apache.spark.deploy." + main);
        return java("", Stream.concat(head, Stream.of(arguments)).toList());
    }

    private Jvm java(String classes, List<Object> arguments) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        Stream.of(JavaModuleOptions.defaultModuleOptions().split(" "))
                .filter(option -> option.startsWith("--add-opens"))
                .forEach(command::add);
        command.addAll(List.of("-Xmx1g", "-cp", classes + HOME.resolve("jars") + "/*"));
        arguments.forEach(argument -> command.add(argument.toString()));
        Path out = Files.createTempFile(folder, "jvm", ".out");
        Path err = Files.createTempFile(folder, "jvm", ".err");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().put("SPARK_HOME", HOME.toString());
        builder.environment().put("SPARK_SCALA_VERSION", "2.13");
        builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
        started.add(builder.start());
        return new Jvm(started.get(started.size() - 1), out, err);
    }

    /** Ends a process and all that it started, as the loss of their machine would. */
    static void kill(Process process) {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly().onExit().join();
        children.forEach(ProcessHandle::destroyForcibly);
        children.forEach(child ->
                child.onExit().completeOnTimeout(child, 5, TimeUnit.SECONDS).join());
    }

    @Override
    public void close() {
        started.forEach(Processes::kill);
    }
}
