package org.kroutes.hopper.load.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.util.concurrent.Uninterruptibles;
import com.graphhopper.util.shapes.BBox;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URLEncoder;
import java.net.UnknownHostException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.kroutes.hopper.load.config.ConfigFile;
import org.kroutes.hopper.load.io.Folders;
import org.kroutes.hopper.load.io.Progress;
import org.kroutes.hopper.load.io.WholeFile;
import org.kroutes.hopper.load.io.WriteException;
import org.kroutes.hopper.load.osm.OsmXml;

/** Downloads all that GraphHopper imports of an area from an Overpass server into a gzipped OSM file. */
final class Overpass {
    static final String URL_KEY = "kroutes.overpass_url";
    static final int ATTEMPTS = 3;

    private static final Duration QUERY_TIME = Duration.ofMinutes(3);
    private static final Duration CONNECT_TIME = Duration.ofSeconds(20);
    private static final Duration BUSY_PAUSE = Duration.ofSeconds(5);
    private static final Duration RATE_LIMIT_PAUSE = Duration.ofSeconds(30);
    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(1);
    private static final int TOO_MANY_REQUESTS = 429;

    /** The ways that GraphHopper's OSMParsers accepts. Ferries are among those with a route. */
    private static final List<String> WAYS =
            List.of("[\"highway\"]", "[\"route\"]", "[\"man_made\"=\"pier\"]", "[\"railway\"=\"platform\"]");

    /** Turn restrictions, and the signposted routes that bike and foot profiles prefer. */
    private static final List<String> RELATIONS =
            List.of("[\"type\"~\"^restriction\"]", "[\"type\"=\"route\"][\"route\"~\"^(bicycle|mtb|hiking|foot)$\"]");

    private final URI server;
    private final Consumer<Duration> pause;
    private final Duration longestSilence;
    private final Progress progress;

    Overpass(URI server, Consumer<Duration> pause, Duration longestSilence, Progress progress) {
        this.server = server;
        this.pause = pause;
        this.longestSilence = longestSilence;
        this.progress = progress;
    }

    static Overpass of(ConfigFile config, Progress progress) throws IOException {
        // The server is silent while the query waits for a slot and runs.
        return new Overpass(
                server(config), Uninterruptibles::sleepUninterruptibly, QUERY_TIME.plusMinutes(1), progress);
    }

    static URI server(ConfigFile config) throws IOException {
        String url =
                config.text(URL_KEY).orElse(ConfigFile.builtIn().text(URL_KEY).orElseThrow());
        if (!url.matches("https?://[^\\s/]+\\S*")) {
            throw new IllegalArgumentException(
                    config.name() + ": " + URL_KEY + " must be an http or https address, not '" + url + "'");
        }
        return URI.create(url);
    }

    /** The file appears only when the answer is complete. */
    void download(BBox bounds, Path file) throws IOException {
        Path folder = file.toAbsolutePath().resolveSibling("");
        try {
            Files.createDirectories(folder);
            try (WholeFile download = new WholeFile(file)) {
                fetch(query(bounds), download);
                checkComplete(download);
                download.commit();
            }
            progress.note(String.format(Locale.ROOT, "Saved %s (%,d bytes)", file, Files.size(file)));
        } catch (FileSystemException | WriteException e) {
            throw new IOException("Cannot save the download in " + folder + " (" + WriteException.reason(e) + ")", e);
        } catch (IOException e) {
            String reason = e instanceof UnknownHostException
                    ? "the host is unknown"
                    : Objects.toString(e.getMessage(), "the answer is cut short");
            throw new IOException(
                    "Cannot download " + Folders.name(file) + " from " + server + ": " + reason
                            + ". Try again later, set " + URL_KEY + " to another server, or give --osm a file",
                    e);
        }
    }

    /** A relation comes without its other members, which may span a continent. */
    private static String query(BBox box) {
        String corners = DoubleStream.of(box.minLat, box.minLon, box.maxLat, box.maxLon)
                .mapToObj(degrees -> BigDecimal.valueOf(degrees).toPlainString())
                .collect(Collectors.joining(","));
        String ways =
                WAYS.stream().map(tags -> "way" + tags + "(" + corners + ");").collect(Collectors.joining());
        String relations = RELATIONS.stream()
                .map(tags -> "relation(bw.roads)" + tags + ";")
                .collect(Collectors.joining());
        return "[out:xml][timeout:" + QUERY_TIME.toSeconds() + "];(" + ways + ")->.roads;(.roads;node(w.roads);"
                + relations + ");out body;";
    }

    private void fetch(String query, WholeFile download) throws IOException {
        progress.note("Asking " + server + " for the area's roads; it may take a few minutes to answer");
        for (int attempt = 1; ; attempt++) {
            HttpURLConnection http = post(query);
            try {
                int status = http.getResponseCode();
                if (status == HttpURLConnection.HTTP_OK) {
                    save(http, download);
                    return;
                }
                String refusal = refusal(status, http.getHeaderField("Location"));
                boolean busy = status == TOO_MANY_REQUESTS || status == HttpURLConnection.HTTP_GATEWAY_TIMEOUT;
                if (!busy || attempt == ATTEMPTS) {
                    throw new IOException(refusal);
                }
                Duration wait = pauseAfter(status, attempt, http);
                if (wait.compareTo(LONGEST_PAUSE) > 0) {
                    throw new IOException(refusal + " and asks to wait " + wait.toSeconds() + " s");
                }
                progress.note("Trying again in " + wait.toSeconds() + " s: " + refusal);
                pause.accept(wait);
            } finally {
                http.disconnect();
            }
        }
    }

    /** After a 429 Overpass asks for half a minute at least, and does not say so in a header. */
    private static Duration pauseAfter(int status, int attempt, HttpURLConnection http) {
        boolean limited = status == TOO_MANY_REQUESTS;
        long usual = (limited ? RATE_LIMIT_PAUSE : BUSY_PAUSE).toSeconds() * attempt;
        long asked = http.getHeaderFieldLong("Retry-After", usual);
        return Duration.ofSeconds(Math.max(asked, limited ? RATE_LIMIT_PAUSE.toSeconds() : 0));
    }

    private static String refusal(int status, @Nullable String location) {
        return switch (status) {
            case TOO_MANY_REQUESTS -> "the server has had too many requests from this address (HTTP 429)";
            case HttpURLConnection.HTTP_GATEWAY_TIMEOUT -> "the server is too busy (HTTP 504)";
            default -> "the server answered HTTP " + status + (location == null ? "" : " and points to " + location);
        };
    }

    /** Unlike HttpClient, this connection can time out in the middle of a body. */
    private HttpURLConnection post(String query) throws IOException {
        HttpURLConnection http = (HttpURLConnection) server.toURL().openConnection();
        http.setConnectTimeout((int) CONNECT_TIME.toMillis());
        http.setReadTimeout((int) longestSilence.toMillis());
        http.setInstanceFollowRedirects(false);
        http.setRequestProperty("User-Agent", "kroutes");
        http.setRequestProperty("Accept", "*/*");
        http.setRequestProperty("Accept-Encoding", "gzip");
        http.setDoOutput(true);
        try (OutputStream body = http.getOutputStream()) {
            body.write(("data=" + URLEncoder.encode(query, UTF_8)).getBytes(UTF_8));
        }
        return http;
    }

    private void save(HttpURLConnection http, WholeFile download) throws IOException {
        boolean packed = Objects.equals(http.getContentEncoding(), "gzip");
        try (InputStream in = http.getInputStream();
                OutputStream file = download.stream();
                OutputStream out = packed ? file : new GZIPOutputStream(file);
                Progress.Task task = progress.start("Downloading bytes", http.getContentLengthLong())) {
            byte[] buffer = new byte[1 << 16];
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                out.write(buffer, 0, count);
                task.advance(count);
            }
        }
    }

    /** A query that fails after the status line was sent ends in a remark, in otherwise well-formed XML. */
    private static void checkComplete(WholeFile download) throws IOException {
        boolean hasWays = false;
        try (InputStream in = new GZIPInputStream(download.read())) {
            XMLStreamReader xml = OsmXml.open(in, UTF_8);
            while (OsmXml.nextElement(xml)) {
                hasWays |= xml.getLocalName().equals("way");
                String remark = xml.getLocalName().equals("remark")
                        ? xml.getElementText().strip()
                        : "";
                if (remark.contains("error")) {
                    throw new IOException("the server gave up with \"" + remark + "\"");
                }
            }
        } catch (XMLStreamException e) {
            throw new IOException("the answer is cut short or is not OSM XML", e);
        }
        if (!hasWays) {
            throw new IOException("the answer has no roads; check the area's corners in " + Area.FILE);
        }
    }
}
