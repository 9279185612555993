package org.kroutes.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kroutes.server.Requests.TRIP;

import java.io.StringReader;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.kroutes.testing.TestServer;
import org.kroutes.testing.TestServer.Reply;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class GpxTest {
    private final TestServer server = TestServer.sampleTown();

    @Test
    void eachRouteIsATrackWithThePointsOfTheJson() throws Exception {
        Reply gpx = server.get("/kroutes?type=gpx&k=4&" + TRIP);
        assertThat(gpx.header("Content-Type")).isEqualTo("application/gpx+xml");
        assertThat(texts(gpx, "/gpx/trk/name")).containsExactly("Route 1", "Route 2", "Route 3", "Route 4");
        assertThat(texts(gpx, "/gpx/rte | /gpx/wpt")).isEmpty();
        assertThat(texts(gpx, "/gpx/trk[4]/trkseg/trkpt/@lat"))
                .isEqualTo(server.get("/kroutes?points_encoded=false&k=4&" + TRIP)
                        .json()
                        .at("/paths/3/points/coordinates")
                        .valueStream()
                        .map(point -> point.get(1).asText())
                        .toList());
        assertThat(server.post("/route", Requests.body("'kroutes.k':4,'type':'gpx'"))
                        .body())
                .isEqualTo(gpx.body());
    }

    @Test
    void theGpxOptionsOfRouteApplyAndTextStaysText() throws Exception {
        Reply gpx = server.get("/kroutes?type=gpx&k=2&gpx.route=true&gpx.waypoints=true&gpx.millis=0&" + TRIP
                + "&gpx.trackname=%3Ca%3E%26%01%E4%B8%AD");
        assertThat(texts(gpx, "/gpx/trk/name")).containsExactly("<a>& 中 1", "<a>& 中 2");
        assertThat(texts(gpx, "/gpx/wpt")).hasSize(2);
        assertThat(texts(gpx, "/gpx/rte/rtept[last()]/desc")).hasSize(2).containsOnly("Arrive at destination");
        Instant arrival = Instant.parse(
                texts(gpx, "/gpx/trk[1]/trkseg/trkpt[last()]/time").get(0));
        assertThat(Duration.between(Instant.EPOCH, arrival).toMillis())
                .isEqualTo(server.get("/kroutes?" + TRIP)
                        .json()
                        .at("/paths/0/time")
                        .asLong());
    }

    @Test
    void anErrorIsGpxToo() throws Exception {
        for (String fault : List.of("k=0", "details=nothing", "k=%01")) {
            Reply reply = server.get("/kroutes?type=gpx&" + TRIP + "&" + fault);
            assertThat(reply.status()).isEqualTo(400);
            assertThat(texts(reply, "/gpx/metadata/extensions/message").get(0)).contains(fault.split("=")[0]);
        }
    }

    private static List<String> texts(Reply reply, String path) throws Exception {
        Document document = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(reply.body())));
        NodeList nodes = (NodeList)
                XPathFactory.newDefaultInstance().newXPath().evaluate(path, document, XPathConstants.NODESET);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> nodes.item(i).getTextContent())
                .toList();
    }
}
