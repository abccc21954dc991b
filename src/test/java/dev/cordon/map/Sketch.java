package dev.cordon.map;

import dev.cordon.format.NetworkBuilder;
import dev.cordon.format.NetworkData;

/** Networks for the map's tests. */
final class Sketch {
    private Sketch() {}

    /** One-way links, written as "a>b b>c". */
    static NetworkBuilder of(String links) {
        return onto(NetworkData.builder(), links);
    }

    static NetworkBuilder onto(NetworkBuilder network, String links) {
        for (String link : links.split(" ", -1)) {
            String[] ends = link.split(">", -1);
            network.link(null, ends[0], ends[1], false);
        }
        return network;
    }

    /** A square lattice without coordinates, whose node row * side + column has that number. */
    static NetworkData lattice(int side) {
        NetworkBuilder network = NetworkData.builder();
        for (int node = 0; node < side * side; node++) {
            network.node("" + node);
        }
        for (int node = 0; node < side * side; node++) {
            if (node % side > 0) {
                network.link(null, "" + (node - 1), "" + node, false);
            }
            if (node >= side) {
                network.link(null, "" + (node - side), "" + node, false);
            }
        }
        return network.build();
    }
}
