package org.kroutes.graph;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** An immutable network in flat arrays, made by a {@link Builder}. Any number of threads may search it. */
public final class ArrayNetwork implements Network {
    private final int[] tails;
    private final int[] heads;
    private final double[] costs;
    private final double[] lengths;
    private final int[] opposites;
    private final int[] firstOut;
    private final int[] nextOut;
    private final int[] firstIn;
    private final int[] nextIn;
    private final TurnTable turnCosts;
    private final BitSet centroids;
    private final double[] positions;
    private final double costPerDistance;
    private final @Nullable ArrayNetwork reweighted;

    private ArrayNetwork(Builder builder, double[] costs) {
        this.costs = costs;
        tails = Arrays.copyOf(builder.tails, costs.length);
        heads = Arrays.copyOf(builder.heads, costs.length);
        lengths = Arrays.copyOf(builder.lengths, costs.length);
        opposites = Arrays.copyOf(builder.opposites, Math.min(costs.length, builder.opposites.length));
        firstOut = new int[builder.nodeCount];
        firstIn = new int[builder.nodeCount];
        nextOut = chain(tails, firstOut);
        nextIn = chain(heads, firstIn);
        turnCosts = builder.turnCosts.toTable(costs.length);
        centroids = (BitSet) builder.centroids.clone();
        positions = Arrays.copyOf(builder.positions, builder.positions.length == 0 ? 0 : 2 * builder.nodeCount);
        boolean negative = Arrays.stream(costs).anyMatch(cost -> cost < 0);
        costPerDistance = negative || positions.length == 0 ? 0 : leastCostPerDistance();
        reweighted = negative ? new ArrayNetwork(builder, Reweighting.nonNegativeCosts(this)) : null;
    }

    public static Builder builder() {
        return new Builder();
    }

    private static int[] chain(int[] nodeOfLink, int[] first) {
        Arrays.fill(first, NO_LINK);
        int[] next = new int[nodeOfLink.length];
        for (int link = next.length - 1; link >= 0; link--) {
            next[link] = first[nodeOfLink[link]];
            first[nodeOfLink[link]] = link;
        }
        return next;
    }

    /** Measured on the links, so that the bound holds whatever the units of costs and positions are. */
    private double leastCostPerDistance() {
        double least = Double.POSITIVE_INFINITY;
        for (int link = 0; link < costs.length; link++) {
            double distance = distance(tails[link], heads[link]);
            if (distance > 0) {
                least = Math.min(least, costs[link] / distance);
            }
        }
        return Double.isFinite(least) ? least * (1 - 1e-6) : 0;
    }

    private double distance(int a, int b) {
        double dx = positions[2 * a] - positions[2 * b];
        double dy = positions[2 * a + 1] - positions[2 * b + 1];
        return Math.sqrt(dx * dx + dy * dy);
    }

    /** This network if no cost is negative; else one without negative costs that ranks all routes the same. */
    public ArrayNetwork withoutNegativeCosts() {
        return reweighted == null ? this : reweighted;
    }

    @Override
    public int nodeCount() {
        return firstOut.length;
    }

    @Override
    public int linkCount() {
        return costs.length;
    }

    @Override
    public int tail(int link) {
        return tails[link];
    }

    @Override
    public int head(int link) {
        return heads[link];
    }

    @Override
    public double cost(int link) {
        return costs[link];
    }

    @Override
    public double length(int link) {
        return lengths[link];
    }

    @Override
    public int opposite(int link) {
        return link < opposites.length ? opposites[link] : NO_LINK;
    }

    @Override
    public int firstOut(int node) {
        return firstOut[node];
    }

    @Override
    public int nextOut(int link) {
        return nextOut[link];
    }

    @Override
    public int firstIn(int node) {
        return firstIn[node];
    }

    @Override
    public int nextIn(int link) {
        return nextIn[link];
    }

    @Override
    public boolean hasTurnCosts() {
        return !turnCosts.isEmpty() || !centroids.isEmpty();
    }

    @Override
    public double turnCost(int in, int out) {
        if (centroids.get(heads[in])) {
            return Double.POSITIVE_INFINITY;
        }
        return turnCosts.cost(in, out);
    }

    @Override
    public double lowerBound(int fromNode, int toNode) {
        return costPerDistance == 0 ? 0 : costPerDistance * distance(fromNode, toNode);
    }

    /** Collects links, numbered in the order they are added. A node exists once its number or a higher one is used. */
    public static final class Builder {
        private int nodeCount;
        private int linkCount;
        private int[] tails = new int[16];
        private int[] heads = new int[16];
        private int[] opposites = new int[0];
        private double[] costs = new double[16];
        private double[] lengths = new double[16];
        private double[] positions = new double[0];
        private final TurnTable.Collector turnCosts = new TurnTable.Collector();
        private final BitSet centroids = new BitSet();

        private Builder() {}

        /** Adds a node that may have no link. */
        public Builder addNode(int node) {
            if (node < 0) {
                throw new IllegalArgumentException("Nodes are numbered from 0, but got " + node);
            }
            nodeCount = Math.max(nodeCount, node + 1);
            return this;
        }

        /** Adds a one-way link whose length is the size of its cost, and returns its number. */
        public int addLink(int from, int to, double cost) {
            return addLink(from, to, cost, Math.abs(cost));
        }

        /** Adds a one-way link and returns its number. */
        public int addLink(int from, int to, double cost, double length) {
            if (!Double.isFinite(cost) || !Double.isFinite(length) || length < 0) {
                throw new IllegalArgumentException("The link from " + from + " to " + to
                        + " needs a finite cost and a length of 0 or more, but has " + cost + " and " + length);
            }
            addNode(from).addNode(to);
            if (linkCount == costs.length) {
                tails = Arrays.copyOf(tails, 2 * linkCount);
                heads = Arrays.copyOf(heads, 2 * linkCount);
                costs = Arrays.copyOf(costs, 2 * linkCount);
                lengths = Arrays.copyOf(lengths, 2 * linkCount);
            }
            tails[linkCount] = from;
            heads[linkCount] = to;
            costs[linkCount] = cost;
            lengths[linkCount] = length;
            return linkCount++;
        }

        /** Sets the cost of following link {@code in} by link {@code out}. */
        public Builder turnCost(int in, int out, double cost) {
            if (Math.min(in, out) < 0 || Math.max(in, out) >= linkCount || heads[in] != tails[out]) {
                throw new IllegalArgumentException("Link " + out + " does not start where link " + in + " ends");
            }
            if (Double.isNaN(cost) || cost < 0) {
                throw new IllegalArgumentException("A turn cost must be 0 or more, but is " + cost);
            }
            turnCosts.add(in, out, cost);
            return this;
        }

        public Builder banTurn(int in, int out) {
            return turnCost(in, out, Double.POSITIVE_INFINITY);
        }

        /** Makes the node a centroid: routes may start and end at it, but not pass through it. */
        public Builder noThroughTraffic(int node) {
            addNode(node);
            centroids.set(node);
            return this;
        }

        /** Makes two links the directions of one road, which only one of several disjoint routes may use. */
        public Builder twoWay(int link, int opposite) {
            if (Math.min(link, opposite) < 0
                    || Math.max(link, opposite) >= linkCount
                    || heads[link] != tails[opposite]
                    || tails[link] != heads[opposite]) {
                throw new IllegalArgumentException("Link " + opposite + " is not the way back of link " + link);
            }
            int known = opposites.length;
            if (known < linkCount) {
                opposites = Arrays.copyOf(opposites, costs.length);
                Arrays.fill(opposites, known, opposites.length, NO_LINK);
            }
            if (opposites[link] != opposites[opposite]) {
                throw new IllegalArgumentException("Link " + link + " or " + opposite + " has a way back already");
            }
            opposites[link] = opposite;
            opposites[opposite] = link;
            return this;
        }

        /** Places a node on a plane, in any unit. Positions speed searches up and never change the costs found. */
        public Builder position(int node, double x, double y) {
            if (!Double.isFinite(x) || !Double.isFinite(y)) {
                throw new IllegalArgumentException("Node " + node + " cannot lie at " + x + ", " + y);
            }
            addNode(node);
            if (2 * node >= positions.length) {
                positions = Arrays.copyOf(positions, 4 * nodeCount);
            }
            positions[2 * node] = x;
            positions[2 * node + 1] = y;
            return this;
        }

        /**
         * Builds the network.
         *
         * @throws NegativeCycleException if the link costs round some cycle add up to less than 0
         */
        public ArrayNetwork build() {
            return new ArrayNetwork(this, Arrays.copyOf(costs, linkCount));
        }
    }
}
