/** The dense engine with its disc split over machines, and what it needs of a cluster's software. */
package org.horogrid.automata.internal.cluster;
