/** Splits a pattern into objects, and finds how each repeats up to a symmetry of the tiling. */
package org.horogrid.automata.internal.orbit;
