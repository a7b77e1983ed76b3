package org.horogrid.spark;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.horogrid.automata.internal.cluster.ClusterConnection;
import org.horogrid.grid.BadInputException;

/** Starts Spark for a master. */
public final class SparkProvider implements ClusterConnection.Provider {
    private static final String STANDALONE = "spark://";
    private static final String LOOPBACK = "127.0.0.1";
    private static final int CONNECT_MILLIS = 5000;

    @Override
    public ClusterConnection connect(String master, Map<String, String> settings) {
        SparkConf conf = new SparkConf().setMaster(master);
        settings.forEach(conf::set);
        if (master.startsWith(STANDALONE)) {
            requireAnswer(master);
        }
        if (master.matches("local.*|spark://(127\\.0\\.0\\.1|localhost):\\d+")) {
            conf.setIfMissing("spark.driver.host", LOOPBACK).setIfMissing("spark.driver.bindAddress", LOOPBACK);
        }
        if (!master.matches("local(\\[.*)?") && !conf.contains("spark.submit.deployMode")) {
            SparkSettings.append(conf, "spark.jars", ownJar());
        }
        try {
            SparkSettings.fit(conf);
            return new SparkCluster(new JavaSparkContext(conf), master);
        } catch (BadInputException e) {
            throw e;
        } catch (Exception e) {
            throw new BadInputException(
                    "Spark cannot start with the master " + master + ": " + SparkErrors.cause(e), e);
        }
    }

    private static String ownJar() {
        try {
            return Path.of(SparkProvider.class
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toUri()
                    .toString();
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Spark itself would try for a minute, and then fail with a message about something else. */
    private static void requireAnswer(String master) {
        List<String> reasons = new ArrayList<>();
        for (String address : master.substring(STANDALONE.length()).split(",", -1)) {
            try (Socket socket = new Socket()) {
                URI uri = new URI(STANDALONE + address);
                if (uri.getHost() == null || uri.getPort() < 0) {
                    throw new URISyntaxException(address, "no host and port");
                }
                socket.connect(new InetSocketAddress(uri.getHost(), uri.getPort()), CONNECT_MILLIS);
                return;
            } catch (URISyntaxException | IllegalArgumentException e) {
                throw new BadInputException(master + " is not a master: write spark://HOST:PORT", e);
            } catch (IOException e) {
                reasons.add(e instanceof UnknownHostException ? "unknown host" : e.getMessage());
            }
        }
        throw new BadInputException("no Spark master answers at " + master + ": " + String.join("; ", reasons));
    }
}
