/** Graphs of numbered nodes: their links, components and searches, and the names of the nodes. */
package org.horogrid.networks.internal.graph;
