package org.horogrid.formats.internal.network;

import java.util.LinkedHashMap;
import java.util.Map;
import org.horogrid.formats.internal.text.Fields;
import org.horogrid.formats.internal.text.Names;
import org.horogrid.formats.internal.text.Problems;
import org.horogrid.grid.BadInputException;

/** The nodes of a format in which each is declared once, before or after the links that name it. */
final class DeclaredNodes {
    private record Mention(String id, long line) {}

    private final GraphDraft draft;
    private final Map<Integer, Mention> awaited = new LinkedHashMap<>();

    DeclaredNodes(GraphDraft draft) {
        this.draft = draft;
    }

    int declare(String id) {
        int known = draft.builder.nodes();
        int node = node(id);
        if (node < known && awaited.remove(node) == null) {
            throw new BadInputException("the node " + Problems.quote(id) + " is given twice");
        }
        return node;
    }

    int mention(String id, long line) {
        int known = draft.builder.nodes();
        int node = node(id);
        if (node == known) {
            awaited.put(node, new Mention(id, line));
        }
        return node;
    }

    private int node(String id) {
        if (Fields.trim(id).isEmpty()) {
            throw new BadInputException("a node's id is empty");
        }
        return draft.builder.node(Names.normal(id));
    }

    void requireAll(String file) {
        if (!awaited.isEmpty()) {
            Mention first = awaited.values().iterator().next();
            throw Problems.at(
                    file,
                    first.line(),
                    "a link names the node " + Problems.quote(first.id()) + ", which the file does not have");
        }
    }
}
