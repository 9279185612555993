package org.kroutes.hopper;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.graphhopper.GraphHopper;
import com.graphhopper.util.CustomModel;
import com.graphhopper.util.JsonFeature;
import com.graphhopper.util.PMap;
import com.graphhopper.util.Parameters;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Collection;
import java.util.HexFormat;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.kroutes.search.Cost;
import org.locationtech.jts.io.WKBWriter;

/**
 * Equal for two requests only if all their edges and turns cost the same.
 *
 * @param changes a digest of what the request adds to its profile; empty if nothing
 */
record WeightingKey(String profile, Cost cost, String changes) {
    /** All the hints by which GraphHopper's own factory weighs whole edges or turns. */
    private static final Set<String> STOCK_HINTS =
            Set.of(CustomModel.KEY, Parameters.Routing.U_TURN_COSTS, "cm_version");

    /** @param stockFactory false if any hint may matter */
    static WeightingKey of(String profile, Cost cost, PMap hints, boolean stockFactory) {
        Map<String, Object> relevant = new TreeMap<>();
        hints.toMap().forEach((name, value) -> {
            if (value != null && (!stockFactory || STOCK_HINTS.contains(name))) {
                relevant.put(name, value);
            }
        });
        if (relevant.isEmpty()) {
            return new WeightingKey(profile, cost, "");
        }
        MessageDigest digest = sha256();
        add(relevant, digest);
        return new WeightingKey(profile, cost, HexFormat.of().formatHex(digest.digest()));
    }

    /** An application can replace the factory only by overriding this method. */
    static boolean hasStockFactory(GraphHopper hopper) {
        for (Class<?> type = hopper.getClass(); type != GraphHopper.class; type = type.getSuperclass()) {
            if (Arrays.stream(type.getDeclaredMethods())
                    .anyMatch(method -> method.getName().equals("createWeightingFactory"))) {
                return false;
            }
        }
        return true;
    }

    boolean isOfProfile() {
        return changes.isEmpty();
    }

    WeightingKey ofProfile() {
        return new WeightingKey(profile, cost, "");
    }

    private static void add(@Nullable Object value, MessageDigest digest) {
        if (value instanceof Map<?, ?> map) {
            addText("map of " + map.size(), digest);
            map.forEach((name, item) -> add(Arrays.asList(name, item), digest));
        } else if (value instanceof Collection<?> items) {
            addText("list of " + items.size(), digest);
            items.forEach(item -> add(item, digest));
        } else if (value instanceof CustomModel model) {
            // GraphHopper finds a compiled model by this text, which rounds the areas.
            addText("model " + model, digest);
            for (JsonFeature area : model.getAreas().getFeatures()) {
                digest.update(area.getGeometry() == null ? new byte[0] : new WKBWriter().write(area.getGeometry()));
            }
        } else if (value instanceof String
                || value instanceof Number
                || value instanceof Boolean
                || value instanceof Enum) {
            addText(value.getClass().getName() + " " + value, digest);
        } else {
            // Any other object may change unseen, so it never counts as seen before.
            addText(value == null ? "null" : UUID.randomUUID().toString(), digest);
        }
    }

    private static void addText(String text, MessageDigest digest) {
        digest.update((text.length() + ":" + text).getBytes(UTF_8));
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }
}
