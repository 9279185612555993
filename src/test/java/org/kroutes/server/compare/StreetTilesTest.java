package org.kroutes.server.compare;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.graphhopper.GraphHopper;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.kroutes.testing.Maps;

class StreetTilesTest {
    private static JsonNode streetsAt(GraphHopper hopper, double lat, double lon, int zoom) throws IOException {
        Tile corner = new Tile(zoom, 0, 0);
        Tile tile = new Tile(zoom, corner.column(lon) / 1024, corner.row(lat) / 1024);
        return new ObjectMapper().readTree(new StreetTiles(hopper).json(tile));
    }

    @Test
    void projectsAsWebMapsDo() {
        Tile world = new Tile(1, 0, 0);

        assertThat(world.column(90)).isEqualTo(768);
        assertThat(world.row(0)).isEqualTo(512);
        assertThat(world.row(66.51326)).isEqualTo(256);
        assertThat(new Tile(2, 1, 0).boundsWithMargin().contains(45, 90)).isTrue();
        assertThat(new Tile(2, 1, 0).boundsWithMargin().contains(-45, 90)).isFalse();
    }

    @Test
    void aSmallMapIsDrawnWholeFromAfar() throws IOException {
        assertThat(streetsAt(Maps.sampleTown(), 23.5, 122.5, 10).findValuesAsText("level"))
                .contains("1", "3");
        assertThat(streetsAt(Maps.sampleTown(), 50, 8, 10)).isEmpty();
    }

    @Test
    void minorRoadsAndNamesAppearCloseUp() throws IOException {
        GraphHopper city = Maps.real("zhongli-pingzhen.osm.pbf");
        JsonNode far = streetsAt(city, 24.9894, 121.3135, 10);
        JsonNode near = streetsAt(city, 24.9894, 121.3135, 16);

        assertThat(far.findValuesAsText("level")).containsOnly("0", "1");
        assertThat(far.findValues("name")).isEmpty();
        assertThat(near.findValuesAsText("level")).contains("3", "4");
        assertThat(near.findValuesAsText("name")).anyMatch(name -> name.contains("中正路"));
    }
}
