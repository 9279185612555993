package org.kroutes.search.alternatives;

/** Lines in metres east and north of the first point that is asked for. */
final class Plane {
    private static final double METRES_A_DEGREE = 111_195;

    private double originLat = Double.NaN;
    private double originLon;

    /** Of the origin's latitude. They give the cosine of any other on the trip closely enough. */
    private double cosine;

    private double sine;

    /** From latitude and longitude of each point to x and y. */
    double[] project(double[] degrees) {
        if (degrees.length > 0 && Double.isNaN(originLat)) {
            originLat = degrees[0];
            originLon = degrees[1];
            cosine = Math.cos(Math.toRadians(originLat));
            sine = Math.sin(Math.toRadians(originLat));
        }
        double[] metres = new double[degrees.length];
        for (int i = 0; i < degrees.length; i += 2) {
            double east = degrees[i + 1] - originLon;
            east -= 360 * Math.rint(east / 360);
            metres[i] = METRES_A_DEGREE * east * (cosine - sine * Math.toRadians(degrees[i] - originLat));
            metres[i + 1] = METRES_A_DEGREE * (degrees[i] - originLat);
        }
        return metres;
    }

    static double length(double[] line) {
        double length = 0;
        for (int i = 2; i < line.length; i += 2) {
            length += distance(line[i - 2], line[i - 1], line[i], line[i + 1]);
        }
        return length;
    }

    static boolean isWithin(double metres, double x, double y, double[] line) {
        for (int i = 2; i < line.length; i += 2) {
            double dx = line[i] - line[i - 2];
            double dy = line[i + 1] - line[i - 1];
            double px = x - line[i - 2];
            double py = y - line[i - 1];
            double dot = px * dx + py * dy;
            double squared = dx * dx + dy * dy;
            double along = dot <= 0 ? 0 : dot >= squared ? 1 : dot / squared;
            px -= along * dx;
            py -= along * dy;
            if (px * px + py * py <= metres * metres) {
                return true;
            }
        }
        return false;
    }

    static double distance(double x1, double y1, double x2, double y2) {
        return Math.sqrt((x2 - x1) * (x2 - x1) + (y2 - y1) * (y2 - y1));
    }
}
