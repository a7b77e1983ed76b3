package org.horogrid.explorer;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.horogrid.formats.RuleFile;
import org.horogrid.grid.Tile;
import org.horogrid.grid.Tiling;
import org.horogrid.render.internal.Patch;

/** All that the server keeps. Each tiling has its own cells and messages, so changing the tiling loses nothing. */
final class Workspace {
    /** About twice the tiles that a large screen can show, which leaves room to drag. */
    private static final int PATCH_TILES = 7000;

    private final Map<Tiling, Patch> patches = new ConcurrentHashMap<>();
    private final Map<Tiling, Lab> labs = new ConcurrentHashMap<>();
    private final Map<Tiling, Post> posts = new ConcurrentHashMap<>();

    private final Map<String, RuleFile> rules = new ConcurrentHashMap<>();

    /** How the page writes a tiling. */
    static String key(Tiling tiling) {
        return tiling.p() + "," + tiling.q();
    }

    Patch patch(Tiling tiling) {
        return patches.computeIfAbsent(tiling, key -> new Patch(tiling, PATCH_TILES));
    }

    Lab lab(Tiling tiling) {
        return labs.computeIfAbsent(tiling, Lab::new);
    }

    /** The rule files that have been opened, by name. */
    Map<String, RuleFile> rules() {
        return rules;
    }

    Post post(Tiling tiling) {
        return posts.computeIfAbsent(tiling, Post::new);
    }

    /** The tile that a request names: its {@code tile}, or the one with the patch's number {@code index} round that. */
    Tile tile(Tiling tiling, Question place) {
        Tile tile = Question.tile(tiling, place.text("tile"));
        Patch patch = patch(tiling);
        return place.has("index") ? tile.resolve(patch.relative(place.count("index", 0, patch.size() - 1))) : tile;
    }

    void cancel() {
        labs.values().forEach(Lab::cancel);
        posts.values().forEach(Post::cancel);
    }
}
