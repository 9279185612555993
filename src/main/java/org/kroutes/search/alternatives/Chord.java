package org.kroutes.search.alternatives;

/** The ends of a link and the length of its line, in metres of the {@link Plane}. */
record Chord(double x1, double y1, double x2, double y2, double driven) {
    /** Of a link that has no place on the earth. */
    static final Chord NOWHERE = new Chord(Double.NaN, Double.NaN, Double.NaN, Double.NaN, 0);

    /** The plane stretches a country's lengths by less. */
    private static final double DISTORTION = 1.01;

    /** West, south, east and north of the ellipse that a line of this length cannot leave, with a margin. */
    void writeBox(double margin, double[] boxes, int at) {
        double most = DISTORTION * driven;
        double halfWidth = Math.sqrt(Math.abs(most * most - (y2 - y1) * (y2 - y1))) / 2 + margin;
        double halfHeight = Math.sqrt(Math.abs(most * most - (x2 - x1) * (x2 - x1))) / 2 + margin;
        boolean placed = !Double.isNaN(x1);
        boxes[at] = placed ? (x1 + x2) / 2 - halfWidth : Double.POSITIVE_INFINITY;
        boxes[at + 1] = placed ? (y1 + y2) / 2 - halfHeight : Double.POSITIVE_INFINITY;
        boxes[at + 2] = placed ? (x1 + x2) / 2 + halfWidth : Double.NEGATIVE_INFINITY;
        boxes[at + 3] = placed ? (y1 + y2) / 2 + halfHeight : Double.NEGATIVE_INFINITY;
    }

    /** Whether the two point less than 45 degrees apart. */
    boolean runsWith(Chord other) {
        double dot = (x2 - x1) * (other.x2 - other.x1) + (y2 - y1) * (other.y2 - other.y1);
        return dot > Math.abs((x2 - x1) * (other.y2 - other.y1) - (y2 - y1) * (other.x2 - other.x1));
    }
}
