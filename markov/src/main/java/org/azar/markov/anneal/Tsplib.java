package org.azar.markov.anneal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.azar.api.input.Wording;

/** The file format of Reinelt's (1991) library. */
final class Tsplib {
    private Tsplib() {}

    static Cities read(String text) {
        Map<String, String> header = new HashMap<>();
        List<double[]> points = new ArrayList<>();
        boolean inCoordinates = false;
        int number = 0;
        for (String line : text.lines().map(String::strip).toList()) {
            number++;
            if (line.isEmpty()) {
                continue;
            }
            if (Character.isLetter(line.charAt(0))) {
                String[] parts = line.split("\\s*:\\s*", 2);
                header.put(
                        parts[0].toUpperCase(Locale.ROOT), parts.length > 1 ? parts[1].toUpperCase(Locale.ROOT) : "");
                inCoordinates = parts[0].equalsIgnoreCase("NODE_COORD_SECTION");
            } else if (inCoordinates) {
                points.add(point(line, number));
            }
        }
        String kind = header.getOrDefault("EDGE_WEIGHT_TYPE", "");
        Cities.Metric metric = Stream.of(Cities.Metric.values())
                .skip(1)
                .filter(each -> each.name().equals(kind))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "its EDGE_WEIGHT_TYPE must be EUC_2D, CEIL_2D, ATT or GEO, not " + Wording.quote(kind)));
        if (!header.getOrDefault("TYPE", "TSP").startsWith("TSP")) {
            throw new IllegalArgumentException(
                    "its TYPE must be TSP, not " + Wording.quote(header.getOrDefault("TYPE", "")));
        }
        if (!header.getOrDefault("DIMENSION", "").equals(Integer.toString(points.size()))) {
            throw new IllegalArgumentException("its DIMENSION is " + Wording.quote(header.getOrDefault("DIMENSION", ""))
                    + ", but it lists " + points.size() + " cities; it may be cut short");
        }
        double[] xs = points.stream().mapToDouble(point -> point[0]).toArray();
        double[] ys = points.stream().mapToDouble(point -> point[1]).toArray();
        return Cities.of(xs, ys, metric);
    }

    private static double[] point(String line, int number) {
        String[] parts = line.split("\\s+", -1);
        String fault = "line " + number + " must hold a city's number and two coordinates, not " + Wording.quote(line);
        if (parts.length != 3) {
            throw new IllegalArgumentException(fault);
        }
        try {
            return new double[] {Double.parseDouble(parts[1]), Double.parseDouble(parts[2])};
        } catch (NumberFormatException malformed) {
            throw new IllegalArgumentException(fault, malformed);
        }
    }

    /** In kilometres, between latitudes and longitudes that are written as degrees.minutes. */
    static double overTheEarth(double latitude, double longitude, double otherLatitude, double otherLongitude) {
        double across = Math.cos(radians(longitude) - radians(otherLongitude));
        double apart = Math.cos(radians(latitude) - radians(otherLatitude));
        double together = Math.cos(radians(latitude) + radians(otherLatitude));
        return Math.floor(6378.388 * Math.acos(Math.min(1, ((1 + across) * apart - (1 - across) * together) / 2)) + 1);
    }

    /** The library's published optima rest on this short pi. */
    private static double radians(double written) {
        double degrees = (double) (long) written;
        return 3.141592 * (degrees + 5 * (written - degrees) / 3) / 180;
    }
}
