package org.horogrid.render;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.horogrid.grid.BadInputException;
import org.horogrid.grid.TooLargeException;
import org.horogrid.networks.Navigator;
import org.horogrid.networks.Network;
import org.horogrid.networks.NetworkMap;
import org.horogrid.render.internal.canvas.RasterCanvas;
import org.horogrid.render.internal.canvas.SvgCanvas;
import org.horogrid.render.internal.look.Theme;
import org.horogrid.render.internal.network.NetworkPainter;
import org.horogrid.render.internal.network.NetworkScene;
import org.horogrid.render.internal.network.ShownRoute;
import org.jspecify.annotations.Nullable;

/**
 * A picture of a network's map, with its hubs named, a legend and a caption, as SVG or PNG.
 *
 * <pre>{@code
 * NetworkPicture.of(network, map).title("Our backbone").route("Oslo", "Lisbon").writeSvg(out);
 * }</pre>
 *
 * <p>Places are rescaled so that they can be told apart, and the caption says how. Of a large network a sample is drawn,
 * so the file's size is bounded. Each setter changes this picture and returns it. A picture is not thread-safe.
 */
public final class NetworkPicture {
    private final Navigator navigator;
    private Theme theme = Theme.LIGHT;
    private int size = 1200;
    private String title = "";
    private int centre = -1;
    private @Nullable ShownRoute route;

    private NetworkPicture(Navigator navigator) {
        this.navigator = navigator;
    }

    /**
     * The whole map, 1,200 pixels wide, on white.
     *
     * @throws BadInputException if the map lacks a node of the network
     */
    public static NetworkPicture of(Network network, NetworkMap map) {
        return of(new Navigator(network, map));
    }

    /** The same for a navigator's map, without the links that have failed. */
    public static NetworkPicture of(Navigator navigator) {
        return new NetworkPicture(navigator);
    }

    /**
     * Shows the route that a message takes between two named nodes, whether or not it arrives.
     *
     * @throws BadInputException if the network lacks either
     */
    public NetworkPicture route(String from, String to) {
        route = ShownRoute.of(navigator, from, to);
        return this;
    }

    /**
     * Puts a named node in the middle, and magnifies its surroundings.
     *
     * @throws BadInputException if the network lacks it
     */
    public NetworkPicture centre(String name) {
        centre = navigator.network().node(name);
        return this;
    }

    /** Sets the width in pixels, from 16 to 16,000. The picture is a little higher than wide. */
    public NetworkPicture size(int pixels) {
        size = Picture.checkSize(pixels);
        return this;
    }

    /** Chooses dark or light colours. */
    public NetworkPicture dark(boolean dark) {
        theme = dark ? Theme.DARK : Theme.LIGHT;
        return this;
    }

    /** Sets the heading, which is also the file's title. */
    public NetworkPicture title(String text) {
        title = text;
        return this;
    }

    /** Writes SVG without scripts or outside references, and returns the number of nodes drawn. Use UTF-8. */
    public int writeSvg(Writer out) throws IOException {
        NetworkScene scene = scene();
        SvgCanvas canvas = new SvgCanvas(size, NetworkPainter.height(size), title, scene.summary());
        new NetworkPainter(scene, canvas, theme, size, centre).paint(title, route);
        canvas.write(out);
        return scene.nodes.length;
    }

    /**
     * Writes PNG, and returns the number of nodes drawn. It needs no display.
     *
     * @throws TooLargeException if the pixels cannot fit in memory
     * @throws BadInputException if Java finds no font
     */
    public int writePng(OutputStream out) throws IOException {
        RasterCanvas canvas = new RasterCanvas(size, NetworkPainter.height(size));
        NetworkScene scene = scene();
        new NetworkPainter(scene, canvas, theme, size, centre).paint(title, route);
        canvas.writePng(title, scene.summary(), out);
        return scene.nodes.length;
    }

    private NetworkScene scene() {
        List<Integer> pinned = new ArrayList<>(route == null ? List.of() : route.nodes());
        if (centre >= 0) {
            pinned.add(centre);
        }
        return new NetworkScene(navigator, pinned);
    }
}
