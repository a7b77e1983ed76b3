/** The addresses of all nodes as one tree: codes, the padding that guarantees delivery, distances and joins. */
package org.horogrid.networks.internal.address;
