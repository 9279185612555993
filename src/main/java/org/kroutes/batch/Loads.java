package org.kroutes.batch;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.kroutes.format.routes.Answer;
import org.kroutes.format.routes.PairResult;
import org.kroutes.format.routes.links.KnownLinks;
import org.kroutes.graph.Route;
import org.kroutes.search.SearchResult;

/**
 * The flows of some pairs, summed on each link and direction. A pair's flow is split into parts of nine decimals that add
 * up to it, and sums are exact. So flow is conserved to the last digit, and the order of adding changes nothing.
 */
public final class Loads implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int DECIMALS = 9;

    private final HashMap<Integer, BigDecimal> onLink = new HashMap<>();
    private BigDecimal loaded = fixed(0);
    private BigDecimal lost = fixed(0);

    /** By the number of the link in the stored network; only those with a flow. */
    public SortedMap<Integer, BigDecimal> byLink() {
        return new TreeMap<>(onLink);
    }

    /** The flow of the pairs that have routes. */
    public BigDecimal loaded() {
        return loaded;
    }

    /** The flow of the pairs that failed. */
    public BigDecimal lost() {
        return lost;
    }

    /** Splits the flow by the routes' probabilities. Without a logit parameter the best route takes all. */
    void add(PairResult pair) {
        if (pair.pair().flow() == 0) {
            return;
        }
        BigDecimal flow = fixed(pair.pair().flow());
        Answer answer = pair.answer();
        if (answer == null) {
            lost = lost.add(flow);
            return;
        }
        loaded = loaded.add(flow);
        SearchResult result = answer.result();
        KnownLinks links = answer.knownLinks();
        BigDecimal rest = flow;
        if (result.options().logit().isPresent()) {
            for (int i = 1; i < result.routes().size(); i++) {
                BigDecimal part =
                        fixed(pair.pair().flow() * result.probability(i)).min(rest);
                add(result.routes().get(i), part, links);
                rest = rest.subtract(part);
            }
        }
        add(result.routes().get(0), rest, links);
    }

    private void add(Route route, BigDecimal flow, KnownLinks links) {
        int previous = -1;
        for (int i = 0; flow.signum() > 0 && i < route.size(); i++) {
            int link = links.original(route.link(i));
            // A snapped point cuts a link in two, which is still driven once.
            if (link != previous) {
                onLink.merge(link, flow, BigDecimal::add);
            }
            previous = link;
        }
    }

    void add(Loads other) {
        other.onLink.forEach((link, flow) -> onLink.merge(link, flow, BigDecimal::add));
        loaded = loaded.add(other.loaded);
        lost = lost.add(other.lost);
    }

    boolean isEmpty() {
        return loaded.signum() == 0 && lost.signum() == 0;
    }

    private static BigDecimal fixed(double flow) {
        return BigDecimal.valueOf(flow).setScale(DECIMALS, RoundingMode.HALF_EVEN);
    }

    void write(DataOutput out) throws IOException {
        write(loaded, out);
        write(lost, out);
        out.writeInt(onLink.size());
        int previous = 0;
        for (Map.Entry<Integer, BigDecimal> load : byLink().entrySet()) {
            out.writeInt(load.getKey() - previous);
            write(load.getValue(), out);
            previous = load.getKey();
        }
    }

    static Loads read(DataInput in) throws IOException {
        Loads loads = new Loads();
        loads.loaded = readFlow(in);
        loads.lost = readFlow(in);
        int link = 0;
        for (int left = in.readInt(); left > 0; left--) {
            link += in.readInt();
            loads.onLink.put(link, readFlow(in));
        }
        return loads;
    }

    private static void write(BigDecimal flow, DataOutput out) throws IOException {
        byte[] bytes = flow.unscaledValue().toByteArray();
        out.writeByte(bytes.length);
        out.write(bytes);
    }

    private static BigDecimal readFlow(DataInput in) throws IOException {
        byte[] bytes = new byte[in.readUnsignedByte()];
        in.readFully(bytes);
        return new BigDecimal(new BigInteger(1, bytes), DECIMALS);
    }
}
