package org.horogrid.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.horogrid.spark.Processes.Jvm;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A standalone cluster on the loopback address: a master, and two workers with one executor each. */
class ClusterIT {
    private static final String LONG_RUN = "run --soup 0.3 --radius 15 --rule B2/S23 --steps 1500 --seed 5 --json";

    /** What a shared cluster may have in its spark-defaults.conf. */
    private static final List<String> SITE = List.of(
            "spark.serializer=org.apache.spark.serializer.KryoSerializer",
            "spark.kryo.registrationRequired=true",
            "spark.dynamicAllocation.enabled=true",
            "spark.dynamicAllocation.executorIdleTimeout=1s",
            "spark.speculation=true",
            "spark.excludeOnFailure.enabled=true",
            "spark.task.cpus=2",
            "spark.task.maxFailures=1",
            "spark.scheduler.mode=FAIR",
            "spark.locality.wait=0",
            "spark.default.parallelism=200",
            "spark.driver.maxResultSize=1k",
            "spark.extraListeners=org.apache.spark.scheduler.StatsReportListener");

    private static final String AS_SITE = " --conf " + String.join(" --conf ", SITE);

    @TempDir
    private static Path folder;

    private static Processes daemons;
    private static Jvm worker;
    private static Jvm otherWorker;
    private static String master;
    private static String cluster;
    private static String unbroken;

    /** Ends with each test, so that a run that hangs does not keep the cores from the next. */
    private Processes processes;

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    @BeforeAll
    static void start() throws Exception {
        daemons = new Processes(folder);
        int port = freePort();
        master = "spark://127.0.0.1:" + port;
        cluster = " --master " + master + " --conf spark.executor.cores=1 --conf spark.executor.memory=600m";
        Jvm leader = daemons.spark("master.Master", "--host", "127.0.0.1", "--port", port, "--webui-port", 0);
        unbroken = daemons.horogrid(LONG_RUN + " --out local.hgs").ends(0).out();
        leader.await(() -> leader.err().contains("elected leader"));
        worker = startWorker("first");
        otherWorker = startWorker("second");
    }

    private static Jvm startWorker(String name) throws Exception {
        Jvm started = daemons.spark(
                "worker.Worker", "--host", "127.0.0.1", "--webui-port", 0, "-c", 1, "-m", "1g", "-d", name, master);
        started.await(() -> started.err().contains("Successfully registered"));
        return started;
    }

    @AfterAll
    static void stop() {
        daemons.close();
    }

    @BeforeEach
    void open() throws IOException {
        processes = new Processes(folder);
    }

    @AfterEach
    void close() {
        processes.close();
    }

    private static long savedGeneration(String checkpoints) {
        File[] saved = folder.resolve(checkpoints).toFile().listFiles();
        return Stream.ofNullable(saved)
                .flatMap(Stream::of)
                .filter(one -> one.getName().matches("horogrid-\\d.*") && new File(one, "header").length() > 0)
                .mapToLong(one -> Long.parseLong(one.getName().split("-")[1]))
                .max()
                .orElse(0);
    }

    /** Returns once a run has saved a later generation, and so is under way. */
    private static void awaitProgress(Jvm run, String checkpoints) throws Exception {
        long before = savedGeneration(checkpoints);
        run.await(() -> savedGeneration(checkpoints) > before);
    }

    /** With many parts, an executor nearly always has tasks waiting for it when it dies. */
    @Test
    void aKilledExecutorAndALostWorkerChangeNothing() throws Exception {
        Jvm run = processes.horogrid(LONG_RUN + cluster + AS_SITE
                + " --conf spark.horogrid.patience=25s --parts 5 --checkpoint killed --checkpoint-every 1s"
                + " --out spread.hgs");
        awaitProgress(run, "killed");
        List<ProcessHandle> executors = worker.process().children().toList();
        assertThat(executors).hasSize(1);
        assertThat(executors.get(0).destroyForcibly()).isTrue();

        // The first of these may have been all but written before the kill.
        awaitProgress(run, "killed");
        awaitProgress(run, "killed");
        Processes.kill(otherWorker.process());
        try {
            assertThat(run.ends(0).out()).isEqualTo(unbroken);
        } finally {
            otherWorker = startWorker("second");
        }
        assertThat(run.err()).containsPattern("losses of a part: [2-9]");
        assertThat(folder.resolve("spread.hgs")).hasSameBinaryContentAs(folder.resolve("local.hgs"));
    }

    @Test
    void aKilledDriverResumes() throws Exception {
        Jvm run = processes.horogrid(LONG_RUN + cluster + " --checkpoint resumed --checkpoint-every 1s");
        awaitProgress(run, "resumed");
        run.process().destroyForcibly().waitFor();
        assertThat(run.out()).isEmpty();
        assertThat(processes
                        .horogrid("run --json --resume resumed" + cluster)
                        .ends(0)
                        .out())
                .isEqualTo(unbroken);
    }

    /** The default file system is a view of another folder, as HDFS would be of other disks. */
    @Test
    void aSignalSavesBeforeSparkStopsAndSaysWhere() throws Exception {
        Path plain = folder.toRealPath().resolve("stopped");
        Files.createDirectory(folder.resolve("mounted"));
        Jvm run =
                processes.horogrid(LONG_RUN + AS_SITE + " --master local[2] --checkpoint stopped --checkpoint-every 1s"
                        + " --conf spark.hadoop.fs.defaultFS=viewfs://site/"
                        + " --conf spark.hadoop.fs.viewfs.mounttable.site.link." + plain + "="
                        + folder.resolve("mounted").toUri());
        awaitProgress(run, "mounted");
        run.process().destroy();
        assertThat(run.ends(143).err())
                .contains("interrupted", "--resume", "in 2 parts", "the checkpoints go to viewfs://site" + plain)
                .doesNotContain("\tat ");
        assertThat(plain).doesNotExist();
    }

    @Test
    void executorsThatDieOfMemoryAreARefusal() throws Exception {
        Jvm run = processes.program(Exhauster.class.getName(), master, Processes.CLASSES);
        assertThat(run.ends(0).out()).contains("an executor ran out of memory");
    }

    @Test
    void sparkSubmitRunsTheSameSearch() throws Exception {
        String search = "search --rule B2/S34 --soups 200 --out ";
        processes.horogrid(search + "here").ends(0);
        Path defaults = Files.write(folder.resolve("spark-defaults.conf"), SITE);
        List<Object> arguments =
                new ArrayList<>(List.of("--master", master, "--properties-file", defaults, Processes.JAR));
        arguments.addAll(List.of((search + "there" + cluster).split(" ")));
        processes.spark("SparkSubmit", arguments.toArray()).ends(0);
        assertThat(files("there")).hasSizeGreaterThan(3).isEqualTo(files("here"));
    }

    private static Map<Path, String> files(String name) throws IOException {
        Map<Path, String> files = new TreeMap<>();
        try (Stream<Path> all = Files.walk(folder.resolve(name))) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                files.put(folder.resolve(name).relativize(file), Files.readString(file));
            }
        }
        return files;
    }

    @Test
    void aSweepIsTheSameAndMainReturns() throws Exception {
        String sweep = "sweep --rates 0.02,0.1 --lambdas 1,2 --seeds 3 --radius 3 --out ";
        processes.horogrid(sweep + "here.csv").ends(0);
        Jvm there = processes.program(Caller.class.getName(), (sweep + "there.csv" + cluster + AS_SITE).split(" "));
        assertThat(there.ends(0).err()).contains(Caller.RETURNED);
        assertThat(folder.resolve("there.csv")).hasSameTextualContentAs(folder.resolve("here.csv"));
    }

    @Test
    void whatCannotWorkIsRefusedInPlainWords() throws Exception {
        String run = "run --soup 0.3 --rule B2/S23 --steps 1 --radius ";
        assertThat(processes
                        .horogrid(run + "8 --master spark://127.0.0.1:" + freePort())
                        .ends(2)
                        .err())
                .contains("no Spark master answers")
                .hasLineCount(1);
        assertThat(processes.horogrid(run + "8 --master nonsense").ends(2).err())
                .contains("nonsense")
                .hasLineCount(1);
        assertThat(processes.horogrid(run + "24" + cluster).ends(2).err())
                .contains("give the executors more memory")
                .doesNotContain("\tat ");
        String greedy = " --master " + master + " --conf spark.executor.memory=64g --conf spark.horogrid.patience=2s";
        assertThat(processes.horogrid(run + "8" + greedy).ends(2).err())
                .contains("no executor", "64g")
                .hasLineCount(1);
    }
}
