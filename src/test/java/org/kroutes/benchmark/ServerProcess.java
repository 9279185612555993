package org.kroutes.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.graphhopper.util.shapes.GHPoint;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kroutes.testing.Maps;
import org.kroutes.testing.RealData;

/** The runnable jar as a server of its own, in a 512 MB heap on loopback. An OutOfMemoryError ends it. */
final class ServerProcess implements AutoCloseable {
    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Process process;
    private final URI application;
    private final URI metrics;

    ServerProcess(String map) throws IOException {
        process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx512m",
                        "-XX:+ExitOnOutOfMemoryError",
                        "-jar",
                        runnableJar().toString(),
                        "server",
                        "--osm=" + RealData.file("osm/" + map + ".osm.pbf"),
                        "--cache=" + Maps.CACHE,
                        "--port=0")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
        BufferedReader printed = process.inputReader(UTF_8);
        application = address(printed, "/maps/");
        metrics = address(printed, "/metrics");
    }

    private static Path runnableJar() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("target"))) {
            return files.filter(file -> file.toString().endsWith("-all.jar"))
                    .findFirst()
                    .orElseThrow(() -> new IOException("There is no runnable jar: run mvn package first"));
        }
    }

    private static URI address(BufferedReader printed, String ending) throws IOException {
        return printed.lines()
                .filter(line -> line.endsWith(ending))
                .map(line -> URI.create(line.substring(line.indexOf("http"))))
                .findFirst()
                .orElseThrow(() -> new IOException("The server did not start"));
    }

    static String query(List<GHPoint> points) {
        return points.stream()
                .map(point -> "&point=" + point.lat + "," + point.lon)
                .collect(Collectors.joining("", "?profile=car", ""));
    }

    HttpResponse<byte[]> get(String path) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(application.resolve(path))
                .timeout(Duration.ofMinutes(2))
                .build();
        return client.send(request, HttpResponse.BodyHandlers.ofByteArray());
    }

    byte[] metrics() throws IOException, InterruptedException {
        return get(metrics.toString()).body();
    }

    boolean isAlive() {
        return process.isAlive();
    }

    /** Sends SIGTERM and waits. */
    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
