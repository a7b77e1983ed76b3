package org.horogrid.formats.internal.network;

import java.util.List;

/**
 * Where the links of an edge list stand.
 *
 * @param firstLine the number of the line at which the links begin
 * @param headings the headings, or none
 * @param width the usual number of cells in a row
 * @param from the position, from 0, of one end
 * @param to that of the other
 * @param bipartite whether the two columns number their nodes apart
 * @param mayBeLog whether the reader of traces might read it otherwise
 */
record EdgeLayout(
        long firstLine,
        char delimiter,
        List<String> headings,
        int width,
        int from,
        int to,
        boolean bipartite,
        boolean mayBeLog) {}
