package org.horogrid.formats;

import java.io.IOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.function.LongConsumer;
import org.horogrid.grid.Point;
import org.horogrid.grid.Tile;
import org.horogrid.grid.Tiling;
import org.horogrid.grid.internal.tree.Numbering;
import org.horogrid.grid.internal.tree.RingWalk;
import org.horogrid.grid.internal.tree.Tree;

/**
 * Writes a disc for other tools, numbered as a {@link org.horogrid.grid.Lattice} is. No table is built: memory is linear
 * in the radius, so the disc may be larger than the heap.
 */
public final class LatticeExport {
    private static final String GRAPHML_HEAD = """
            <?xml version="1.0" encoding="UTF-8"?>
            <!-- %s -->
            <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
            <key id="address" for="node" attr.name="address" attr.type="string"/>
            <key id="ring" for="node" attr.name="ring" attr.type="int"/>
            <key id="x" for="node" attr.name="x" attr.type="double"/>
            <key id="y" for="node" attr.name="y" attr.type="double"/>
            <graph id="disc" edgedefault="undirected">
            """;

    private final Tiling tiling;
    private final int radius;
    private final Numbering numbering;

    private interface Visitor {
        void visit(long number, int ring, RingWalk walk) throws IOException;
    }

    private LatticeExport(Tiling tiling, int radius) {
        this.tiling = tiling;
        this.radius = radius;
        numbering = new Numbering(tiling, radius);
    }

    /**
     * The export of the tiles within {@code radius} of the centre.
     *
     * @throws org.horogrid.grid.BadInputException if the radius is negative
     * @throws org.horogrid.grid.TooLargeException if there are more than 10^17 tiles
     */
    public static LatticeExport of(Tiling tiling, int radius) {
        return new LatticeExport(tiling, radius);
    }

    /** The number of tiles. */
    public long tiles() {
        return numbering.size();
    }

    /** The number of pairs of neighbours in the disc. */
    public long edges() {
        return numbering.edges();
    }

    /** About how long the uncompressed file is, erring on the high side. */
    public double estimateBytes(LatticeFormat format) {
        double number = Long.toString(tiles()).length() + 1;
        double place = number + radius + 48;
        double pairs = 2 * number * edges();
        double body = switch (format) {
            case CSV -> (place + tiling.p()) * tiles() + pairs;
            case EDGES, MTX -> pairs;
            case GRAPHML -> (place + 105) * tiles() + pairs + 26.0 * edges();
        };
        return body + 600;
    }

    /** Writes the whole file. The writer is neither flushed nor closed. */
    public void write(LatticeFormat format, Writer out) throws IOException {
        write(format, out, tiles -> {});
    }

    /** The same, and tells how far it has come, as a count that rises to {@link #tiles}. */
    public void write(LatticeFormat format, Writer out, LongConsumer progress) throws IOException {
        String title = "Horogrid lattice, version 1: " + numbering.name();
        switch (format) {
            case CSV -> writeRows(out, progress);
            case EDGES -> writeEdges(out, "", ",", "\n", 0, progress);
            case GRAPHML -> {
                out.write(GRAPHML_HEAD.replace("%s", title));
                writeNodes(out, done -> progress.accept(done / 2));
                writeEdges(
                        out,
                        "<edge source=\"",
                        "\" target=\"",
                        "\"/>\n",
                        0,
                        done -> progress.accept((tiles() + done) / 2));
                out.write("</graph>\n</graphml>\n");
            }
            case MTX -> {
                out.write("%%MatrixMarket matrix coordinate pattern symmetric\n% " + title + "\n");
                out.write(tiles() + " " + tiles() + " " + edges() + "\n");
                writeEdges(out, "", " ", "\n", 1, progress);
            }
        }
    }

    private void writeRows(Writer out, LongConsumer progress) throws IOException {
        out.write("id,address,ring,x,y");
        for (int side = 1; side <= tiling.p(); side++) {
            out.write(",n" + side);
        }
        out.write('\n');
        Iterator<Tile> tiles = tiling.centre().disc(radius).iterator();
        forEachTile(progress, (number, ring, walk) -> {
            Tile tile = tiles.next();
            Point point = tile.point();
            out.write(number + "," + tile.address() + "," + ring + "," + point.x() + "," + point.y());
            for (int side = 1; side <= tiling.p(); side++) {
                long other = numbering.neighbour(ring, walk, side);
                out.write("," + other);
            }
            out.write('\n');
        });
    }

    private void writeNodes(Writer out, LongConsumer progress) throws IOException {
        Iterator<Tile> tiles = tiling.centre().disc(radius).iterator();
        for (long number = 0; tiles.hasNext(); number++) {
            Tile tile = tiles.next();
            Point point = tile.point();
            out.write("<node id=\"" + number + "\"><data key=\"address\">" + tile.address()
                    + "</data><data key=\"ring\">" + tile.depth() + "</data><data key=\"x\">" + point.x()
                    + "</data><data key=\"y\">" + point.y() + "</data></node>\n");
            progress.accept(number + 1);
        }
    }

    /** Each edge comes once, larger number first, as Matrix Market's lower triangle needs. */
    private void writeEdges(Writer out, String before, String between, String after, int base, LongConsumer progress)
            throws IOException {
        forEachTile(progress, (number, ring, walk) -> {
            for (int side = 1; side <= tiling.p(); side++) {
                long other = numbering.neighbour(ring, walk, side);
                if (other >= 0 && other < number) {
                    out.write(before + (number + base) + between + (other + base) + after);
                }
            }
        });
    }

    private void forEachTile(LongConsumer progress, Visitor visitor) throws IOException {
        long number = 0;
        for (int ring = 0; ring <= radius; ring++) {
            RingWalk walk = new RingWalk(numbering.tree(), Tree.CENTRE, ring);
            do {
                visitor.visit(number++, ring, walk);
                progress.accept(number);
            } while (walk.next());
        }
    }
}
