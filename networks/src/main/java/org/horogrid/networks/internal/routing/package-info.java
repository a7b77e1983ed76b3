/** Greedy routing from all nodes to one target, and what is counted about it. */
package org.horogrid.networks.internal.routing;
