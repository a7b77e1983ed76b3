/**
 * Users' own networks: tiles as addresses for their nodes, and greedy routing over their links. An {@link Embedder}
 * makes the {@link NetworkMap} of a {@link Network}, and a {@link Navigator} routes by it.
 */
package org.horogrid.networks;
