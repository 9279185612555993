package example;

import com.graphhopper.GHRequest;
import com.graphhopper.GraphHopper;
import com.graphhopper.ResponsePath;
import com.graphhopper.config.Profile;
import com.graphhopper.util.GHUtility;
import com.graphhopper.util.TurnCostsConfig;
import com.graphhopper.util.shapes.GHPoint;
import java.nio.file.Path;
import java.util.Locale;
import org.kroutes.hopper.KRoutes;
import org.kroutes.search.SearchOptions;

/**
 * Prints the five shortest routes on a GraphHopper of the application's own:
 *
 * <pre>mvn -q compile exec:java -Dexec.args="../../osm/sample-town.osm 23.4946,122.4866 23.5072,122.5115"</pre>
 */
public final class FiveRoutes {
    private FiveRoutes() {}

    public static void main(String[] args) {
        GraphHopper hopper = new GraphHopper()
                .setOSMFile(args[0])
                .setGraphHopperLocation("target/graph-of-" + Path.of(args[0]).getFileName())
                .setEncodedValuesString("car_access, car_average_speed")
                .setProfiles(new Profile("car")
                        .setCustomModel(GHUtility.loadCustomModelFromJar("car.json"))
                        .setTurnCostsConfig(TurnCostsConfig.car()))
                .importOrLoad();

        KRoutes kroutes = new KRoutes(hopper);
        GHRequest request = new GHRequest(GHPoint.fromString(args[1]), GHPoint.fromString(args[2])).setProfile("car");
        SearchOptions options = SearchOptions.builder().k(5).build();
        for (ResponsePath path : kroutes.route(request, options).toResponse().getAll()) {
            System.out.printf(Locale.ROOT, "%.1f m, %d s%n", path.getDistance(), path.getTime() / 1000);
        }
        hopper.close();
    }
}
